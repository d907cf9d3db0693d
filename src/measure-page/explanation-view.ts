// How the files were understood, with lists to put it right.
import { groups } from "d3-array";
import { element } from "../browser/dom.js";
import type {
  BlockExplanation,
  ColumnExplanation,
  FileExplanation,
} from "../data/tables/explanation.js";
import { isQuantity, roles, roleWords, type Role } from "../data/tables/roles/vocabulary.js";
import { describeUnit, unitNames, units, type Unit } from "../data/tables/values/units.js";
import { describeRole } from "../measure/explain-text.js";
import type { MeasureOptions } from "../measure/measure-options.js";
import { plural } from "../text.js";
import { hasCorrections, withoutCorrections, withRole, withUnit } from "./corrections.js";
import { bulletList, button, list, type Choice } from "./form-parts.js";
import { readingLists, type ChangeOptions } from "./settings-view.js";

interface Correcting {
  options: MeasureOptions;
  change: ChangeOptions;
  /** Starts the ids of one block's lists. */
  place: string;
  /** HMD's own files have one layout, which cannot be overridden. */
  isFixed: boolean;
}

const ROLE_CHOICES = roles.map((role): Choice => [role, roleWords[role]]);
const UNIT_CHOICES = unitNames.map((unit): Choice => [unit, describeUnit(units[unit])]);
/** A sheet with a column for each year would fill many screens. */
const MOST_COLUMNS = 300;

function roleCell(
  column: ColumnExplanation,
  id: string,
  { options, change, isFixed }: Correcting,
): Node[] {
  const { name, role, unit } = column;
  if (isFixed) return [new Text(describeRole(column))];
  const roleList = list({
    id: `role-${id}`,
    choices: role === "value" ? [["value", "values"], ...ROLE_CHOICES] : ROLE_CHOICES,
    chosen: role,
    onChoose: (value) => change(withRole(options, name, value as Role)),
  });
  roleList.ariaLabel = `Role of ${name}`;
  if (role !== "value" && !isQuantity(role)) return [roleList];
  const unitList = list({
    id: `unit-${id}`,
    choices: UNIT_CHOICES,
    chosen: unit ?? "one",
    onChoose: (value) => change(withUnit(options, name, value as Unit)),
  });
  unitList.ariaLabel = `Unit of ${name}`;
  return [roleList, unitList];
}

function columnItem(column: ColumnExplanation, index: number, correcting: Correcting): HTMLElement {
  const { number, header, why } = column;
  const place = number === null ? "Rows" : `Column ${number}`;
  return element(
    "li",
    {},
    element(
      "p",
      { className: "column-name" },
      `${place}: `,
      element("b", {}, header || "no header"),
    ),
    element(
      "div",
      { className: "column-lists" },
      ...roleCell(column, `${correcting.place}-${index}`, correcting),
    ),
    element("p", { className: "remark" }, why),
  );
}

function blockView([block, ...alike]: BlockExplanation[], correcting: Correcting): HTMLElement[] {
  const { sheet, firstLine, lastLine, ages, columns } = block;
  const lines = `${firstLine} to ${lastLine ?? "the end"}`;
  const place =
    sheet === ""
      ? `The table is on lines ${lines}.`
      : `The table is on the sheet "${sheet}", in rows ${lines}.`;
  const others =
    alike.length > 0 ? ` The file has ${plural(alike.length, "other table")} like it.` : "";
  const items = columns
    .slice(0, MOST_COLUMNS)
    .map((column, index) => columnItem(column, index, correcting));
  const unlisted = columns.length - items.length;
  return [
    element("p", {}, `${place} ${ages}${others}`),
    element("ul", { className: "columns" }, ...items),
    ...(unlisted > 0
      ? [element("p", {}, `The list leaves out ${plural(unlisted, "further column")}.`)]
      : []),
  ];
}

function fileView(
  { file, format, blocks, ignored }: FileExplanation,
  correcting: Correcting,
): HTMLElement[] {
  const layoutOf = ({ columns }: BlockExplanation): string =>
    columns.map((column) => `${column.name} ${describeRole(column)}`).join();
  const layouts = groups(blocks, layoutOf).flatMap(([, alike], index) =>
    blockView(alike, { ...correcting, place: `${correcting.place}-${index}` }),
  );
  return [
    element("h3", {}, file),
    element(
      "p",
      {},
      `It is ${format}.${blocks.length === 0 ? " No table of ages and numbers was found in it." : ""}`,
    ),
    ...layouts,
    ...(ignored.length > 0 ? [element("p", {}, "These parts were not used.")] : []),
    ...bulletList([...new Set(ignored)]),
  ];
}

export function explanationView(
  files: readonly FileExplanation[],
  options: MeasureOptions,
  change: ChangeOptions,
): HTMLElement[] {
  const undo = button("Undo my corrections", () => change(withoutCorrections(options)));
  return [
    ...files.flatMap((file, index) =>
      fileView(file, {
        options,
        change,
        place: String(index),
        isFixed: file.format.includes("Human Mortality Database"),
      }),
    ),
    element("h3", {}, "Other settings"),
    element("div", { className: "fields" }, ...readingLists(options, change)),
    ...(hasCorrections(options) ? [element("p", {}, undo)] : []),
  ];
}
