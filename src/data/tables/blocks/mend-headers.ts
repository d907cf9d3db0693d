// Two kinds of header that are put into the usual form before a block is read.
import type { Row } from "../grids/grid.js";
import { readLabel } from "../roles/read-label.js";
import { ageIn, hasAgesAcross } from "./row-kinds.js";

/** R writes no header over its row names, which leaves every header one column to the left. */
export function overRowNames(above: readonly Row[], sample: readonly Row[]): readonly Row[] {
  const header = above.at(-1);
  const isShifted = ({ cells }: Row, at: number): boolean =>
    cells.length === (header?.cells.length ?? 0) + 1 && cells[0] === String(at + 1);
  if (!header || header.cells.length < 2 || !sample.every(isShifted)) return above;
  return [...above.slice(0, -1), { ...header, cells: ["", ...header.cells] }];
}

/** Numbers after a name that stop short of this are more likely codes than ages. */
const OLD_ENOUGH = 60;

function splitName(cell: string): [string, string] | undefined {
  const [, name = "", age = ""] = /^(\D{1,40}?)[ _.]*((?:<|lt|under)? ?\d.*)$/i.exec(cell) ?? [];
  const { quantity, sex, rest } = readLabel(name);
  return (quantity ?? sex) !== undefined && rest === "" && ageIn(age) ? [name, age] : undefined;
}

/** A header such as `mx_0, mx_1_4, mx_5_9` as two rows: the names, and the ages under them. */
export function splitAgesFromNames({ cells, line }: Row): [Row, Row] | undefined {
  if (cells.length < 10) return undefined;
  const parts = cells.map((cell) => (typeof cell === "string" ? splitName(cell) : undefined));
  const names = { cells: parts.map((part) => part?.[0] ?? ""), line };
  const ages = { cells: parts.map((part, at) => part?.[1] ?? cells[at]), line };
  const isOld = parts.some((part) => (ageIn(part?.[1])?.start ?? 0) >= OLD_ENOUGH);
  return isOld && hasAgesAcross(ages) ? [names, ages] : undefined;
}
