// Sorts a block's rows into sets of one population, sex, period and quantity.
import { group, rollup } from "d3-array";
import type { Sex } from "../../../demography/demography-types.js";
import { InputError } from "../../../errors.js";
import { plural } from "../../../text.js";
import { quote } from "../../encoding.js";
import { plain, remembered, wordsOf } from "../../plain-text.js";
import type { Reading } from "../reading.js";
import type { BlockStore, RowGroup } from "../values/block-store.js";
import { indicatorOf, type Indicator } from "./indicators.js";
import { keyRolesOf, type KeyRoles } from "./key-roles.js";
import { readLabel } from "./read-label.js";
import { isSexNumber, isUnknownSex, sexesOf } from "./sex-labels.js";
import { ALL_CAUSES } from "./vocabulary.js";

export interface RowSet {
  readonly groups: readonly RowGroup[];
  readonly section: number;
  /** What the columns of labels call the population, if anything. */
  readonly name: string | undefined;
  readonly sex: Sex | undefined;
  /** Whether the sex was written as a number that we took by convention. */
  readonly isSexCoded: boolean;
  readonly period: string | undefined;
  readonly indicator: Indicator | undefined;
  /** The one cause of death that it is of. */
  readonly cause: string | undefined;
}

export interface SortedRows {
  readonly sets: RowSet[];
  readonly indicators: Indicator[];
  /** What was left out, in words. */
  readonly leftOut: string[];
  /** A fault that counts only if the block is used. */
  readonly fault?: InputError;
}

const labelIn = ({ labels }: RowGroup, at: number | undefined): string | undefined =>
  at === undefined || labels[at] === "" ? undefined : labels[at];

const isAllCauses = remembered(
  (label: string): boolean => label === "" || ALL_CAUSES.test(wordsOf(plain(label))),
);

/** Names each population, adding only the other keys that vary within it. */
function namer(
  store: BlockStore,
  roles: KeyRoles,
  others: readonly number[],
): (group: RowGroup) => string | undefined {
  const varying = rollup(
    others.length > 0 ? store.groups : [],
    (own) => others.filter((at) => own.some(({ labels }) => labels[at] !== own[0].labels[at])),
    (one) => labelIn(one, roles.population),
  );
  const describe = (label: string, at: number): string =>
    /^[\d.]+$/.test(label) ? `${store.plan.keys[at].explanation.name} ${label}` : label;
  // One name can be typed in several ways, of which the first is kept.
  const spellings = new Map<string, string>();
  const firstSpelling = remembered((name: string): string => {
    const key = name.normalize("NFKC").toLowerCase().replace(/\.$/, "");
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) ?? name;
  });
  return (one) => {
    const population = labelIn(one, roles.population);
    const extras = (varying.get(population) ?? []).map((at) => describe(one.labels[at], at));
    return (
      [population && firstSpelling(population), ...extras].filter(Boolean).join(", ") || undefined
    );
  };
}

function periodOf(one: RowGroup, { year, lastYear }: KeyRoles): string | undefined {
  // A spreadsheet may write a year as 2,018.
  const [first, last] = [year, lastYear].map((at) =>
    labelIn(one, at)?.replace(/^([12])[,.\s](\d{3})$/, "$1$2"),
  );
  return first === undefined || last === undefined || last === first ? first : `${first}-${last}`;
}

/** SDMX writes a unit as a power of ten, and Statistics Canada in words. */
function unitText(label: string | undefined): string[] {
  const text = { 3: "thousands", 6: "millions" }[parseInt(label ?? "")] ?? label ?? "";
  return readLabel(text).per === undefined ? [] : [text];
}

function indicatorFinder(
  roles: KeyRoles,
  { overrides }: Reading,
  found: Map<string, Indicator>,
): (group: RowGroup) => Indicator | undefined {
  const naming = roles.indicators.map((at) =>
    roles.labels[at].some((label) => readLabel(label).quantity),
  );
  return (one) => {
    const texts = [
      ...roles.indicators.map((at) => one.labels[at]),
      ...unitText(labelIn(one, roles.multiplier)),
    ];
    if (texts.length === 0) return undefined;
    const key = texts.join("\0");
    const indicator = found.get(key) ?? indicatorOf(texts, naming, overrides);
    found.set(key, indicator);
    return indicator;
  };
}

function sexFault(store: BlockStore, at: number, label: string): InputError {
  const row = store.groups.find(({ labels }) => labels[at] === label)?.runs[0] ?? 0;
  return new InputError(`${quote(label)} is not a sex that is known.`, {
    file: store.grid.file,
    line: store.lineAt(row),
    hint: "Write female, male or total, or say what the codes mean, as in --sex-codes 0=male,1=female.",
  });
}

export function sortRows(store: BlockStore, hasNamedValues: boolean, reading: Reading): SortedRows {
  const roles = keyRolesOf(store, hasNamedValues, reading.overrides);
  const labelsOf = (at: number | undefined): readonly string[] =>
    at === undefined ? [] : roles.labels[at];
  const { sexCodes } = reading.options;
  const sexes = sexesOf(labelsOf(roles.sex).filter(Boolean), sexCodes);
  const unknownSexes = [...sexes.keys()].filter((label) => !sexes.get(label));
  const badSex = unknownSexes.find((label) => !isUnknownSex(label));
  const causes = labelsOf(roles.cause).filter((label) => !isAllCauses(label));
  const hasAllCauses = causes.length < labelsOf(roles.cause).length;
  const leftOut: string[] = [];
  if (unknownSexes.length > 0) leftOut.push("Rows of unknown sex are left out.");
  if (hasAllCauses && causes.length > 0)
    leftOut.push(
      `Only all causes together are measured. The rows of ${quote(causes[0])}${causes.length > 1 ? ` and ${plural(causes.length - 1, "other cause")}` : ""} are left out.`,
    );

  const keepsCauses = roles.cause !== undefined && !hasAllCauses;
  const nameOf = namer(store, roles, keepsCauses ? [...roles.others, roles.cause] : roles.others);
  const indicators = new Map<string, Indicator>();
  const indicatorIn = indicatorFinder(roles, reading, indicators);
  const wanted = store.groups.filter(
    (one) =>
      !unknownSexes.includes(labelIn(one, roles.sex) ?? "") &&
      (keepsCauses || isAllCauses(labelIn(one, roles.cause) ?? "")),
  );
  const heeded = [
    roles.population,
    roles.sex,
    roles.year,
    roles.lastYear,
    roles.cause,
    roles.multiplier,
    ...roles.indicators,
    ...roles.others,
  ];
  const alike = group(
    wanted,
    (one) => `${one.section}\0${heeded.map((at) => labelIn(one, at)).join("\0")}`,
  );
  const sets = [...alike.values()].map((groups): RowSet => {
    const [first] = groups;
    const sex = labelIn(first, roles.sex) ?? "";
    return {
      groups,
      section: first.section,
      name: nameOf(first),
      sex: sexes.get(sex),
      isSexCoded: isSexNumber(sex) && !sexCodes,
      period: periodOf(first, roles),
      indicator: indicatorIn(first),
      cause: keepsCauses ? labelIn(first, roles.cause) : undefined,
    };
  });
  const fault = badSex === undefined ? undefined : sexFault(store, roles.sex ?? 0, badSex);
  return {
    sets: sets.filter(({ indicator }) => indicator?.isUsed ?? true),
    indicators: [...indicators.values()],
    leftOut,
    fault,
  };
}
