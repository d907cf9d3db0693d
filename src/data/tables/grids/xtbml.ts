// XTbML, the format of the Society of Actuaries' table database.
import { InputError } from "../../../errors.js";
import { quote } from "../../encoding.js";
import type { Grid, OpenedFile, Row } from "./grid.js";
import { tagsOf, type Tag } from "./xml-tags.js";

interface XtbmlTable {
  line: number;
  description: string;
  /** The values are multiplied by ten to this power. */
  scaling: number;
  axes: string[];
  rows: Row[];
}

interface XtbmlFile {
  name: string;
  content: string;
  tables: XtbmlTable[];
  isWhole: boolean;
}

/** The database also holds tables of these, which rise with age as mortality does. */
const NOT_MORTALITY =
  /projection|scale|improvement|lapse|terminat|persisten|incidence|claim|recover|remarriage|selection|withdraw|accident|\badb\b/i;

export const isXtbml = (top: string): boolean => /<XTbML[\s>]/i.test(top);

function addTo(table: XtbmlTable, { name, attributes, text, line }: Tag): void {
  if (name === "TableDescription") table.description = text;
  if (name === "ScalingFactor") table.scaling = Number(text) || 0;
  if (name === "AxisDef") table.axes.push(attributes.id ?? "");
  if (name === "Y") table.rows.push({ cells: [attributes.t ?? "", text], line });
}

function parse(xml: string): XtbmlFile {
  const found: XtbmlFile = { name: "", content: "", tables: [], isWhole: false };
  for (const tag of tagsOf(xml)) {
    const { name, text, line } = tag;
    const table = found.tables.at(-1);
    if (tag.kind === "closing") found.isWhole = /^xtbml$/i.test(name);
    else if (name === "TableName") found.name = text;
    else if (name === "ContentType") found.content = text;
    else if (name === "Table") {
      found.tables.push({ line, description: "", scaling: 0, axes: [], rows: [] });
    } else if (table) addTo(table, tag);
  }
  return found;
}

const isByAgeAlone = ({ axes }: XtbmlTable): boolean =>
  axes.length === 1 && /\bage\b/i.test(axes[0]);

export function openXtbml(xml: string, file: string): OpenedFile {
  const { name, content, tables, isWhole } = parse(xml);
  if (!isWhole) {
    throw new InputError("The XTbML file is cut short.", { file, hint: "Download it again." });
  }
  if (NOT_MORTALITY.test(content)) {
    const problem = `The file holds no all-cause mortality: its content is ${quote(content)}.`;
    throw new InputError(problem, { file, hint: "Choose a table of mortality by age." });
  }
  const leftOut = tables
    .filter((table) => !isByAgeAlone(table))
    .map(({ line, axes }) => {
      const by = axes.join(" and ").toLowerCase() || "no axis";
      return `The table at line ${line} is by ${by}, and not by age alone, so it is left out.`;
    });
  const usable = tables.filter(isByAgeAlone);
  if (usable.length === 0) {
    throw new InputError(
      ["The file has no table by age alone.", ...leftOut.slice(0, 1)].join(" "),
      {
        file,
        hint: "Choose an ultimate or an aggregate table.",
      },
    );
  }
  const grids = usable.map(({ line, description, scaling, rows }, index): Grid => {
    const titles = usable.length > 1 ? [name, description] : [name];
    const header = scaling > 0 ? `qx per ${10 ** scaling}` : "qx";
    const above = [
      ...titles.map((title) => ({ cells: [title], line })),
      { cells: ["Age", header], line },
    ];
    const sheet = usable.length > 1 ? `Table ${index + 1}` : "";
    return { sheet, file, delimiter: ",", rows: () => [...above, ...rows] };
  });
  return { format: "XTbML", grids, leftOut };
}
