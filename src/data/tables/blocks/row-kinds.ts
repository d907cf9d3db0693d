// What a row is likely to be, judged by itself: data, a header, or a line of text.
import {
  parseAge,
  parseNotAnAge,
  REMAINING_AGES,
  type AgeLabel,
  type NotAnAge,
} from "../../ages.js";
import { remembered } from "../../plain-text.js";
import type { Cell, Row } from "../grids/grid.js";
import { keyNamed, namesAge } from "../roles/read-label.js";
import { isDash, isMissing, isNumeric } from "../values/numbers.js";

const ageOfText = remembered(parseAge);
const WHOLE_AGES = Array.from({ length: 201 }, (_, start): AgeLabel => ({ start }));

/** The age in a cell. The same label always gives the same object. */
export function ageIn(cell: Cell | undefined = ""): AgeLabel | undefined {
  if (typeof cell === "number") return WHOLE_AGES[cell];
  return cell === "" ? undefined : ageOfText(cell);
}

const notAnAgeOfText = remembered(parseNotAnAge);

export const notAnAgeIn = (cell: Cell | undefined = ""): NotAnAge | undefined =>
  typeof cell === "string" ? notAnAgeOfText(cell) : undefined;

export const isYear = (cell: Cell): boolean => /^(1[5-9]|2[01])\d\d([.,]0)?$/.test(String(cell));

/** Whether a cell is a number, or a mark that stands in for one. */
export function isValue(cell: Cell | undefined = ""): boolean {
  if (typeof cell === "number") return true;
  // A lone x heads a column of ages far more often than it hides a value.
  return (
    cell !== "" && (isNumeric(cell) || (isMissing(cell) && !/^x$/i.test(cell)) || isDash(cell))
  );
}

export const isWords = (cell: Cell): cell is string => cell !== "" && !isValue(cell);

/** Whether a row numbers the columns, as `1, 2, 3, 4` does under many headers. */
export function isNumbering({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== "");
  const numbers = filled.map((cell) => Math.abs(Number(String(cell).replace(/^\((\d+)\)$/, "$1"))));
  const counted = Number.isNaN(numbers[0]) && !ageIn(filled[0]) ? numbers.slice(1) : numbers;
  return (
    counted.length >= 3 &&
    counted[0] <= 2 &&
    counted.every((number, at) => number === counted[0] + at)
  );
}

const FEWEST_AGES_ACROSS = 5;
/** Durations and the numbers of columns stop short of this age. */
const OLD_ENOUGH = 40;

/** Whether these starts could be the ages of a table, in any order. */
export function areSteps(ages: readonly AgeLabel[]): boolean {
  const known = ages.filter((age) => age !== REMAINING_AGES);
  const starts = [...new Set(known.map(({ start }) => start))].sort((a, b) => a - b);
  const isStep = (start: number, at: number): boolean => {
    const step = start - starts[at];
    return step === 1 || (start % 5 === 0 && step <= 10);
  };
  return starts.slice(1).filter(isStep).length >= 0.9 * (starts.length - 1);
}

/** Whether a row is a header whose cells are ages. */
export function hasAgesAcross({ cells }: Row): boolean {
  if (cells.length < FEWEST_AGES_ACROSS) return false;
  const ages = cells.flatMap((cell) => ageIn(cell) ?? []);
  const starts = new Set(ages.map(({ start }) => start));
  if (starts.size < FEWEST_AGES_ACROSS || !areSteps(ages)) return false;
  if (cells.some((cell) => isValue(cell) && !ageIn(cell) && !isYear(cell))) return false;
  if (cells.filter((cell) => !isNumeric(cell) && ageIn(cell)).length >= FEWEST_AGES_ACROSS)
    return true;
  // Bare numbers must rise, or a row of small counts could pass for ages.
  const rises = ages.slice(1).filter(({ start }, at) => start > ages[at].start).length;
  if (rises < starts.size - 1 || rises < 0.8 * ages.length - 1) return false;
  const namesOtherKey = cells.some((cell) => isWords(cell) && (keyNamed(cell) ?? "age") !== "age");
  return Math.max(...starts) >= OLD_ENOUGH || namesOtherKey;
}

/** Whether a row has an age, and a value beside it. */
export function hasAgeAndValue({ cells }: Row): boolean {
  const age = cells.findIndex((cell) => ageIn(cell));
  return age >= 0 && cells.some((cell, at) => at !== age && isValue(cell));
}

/** Whether a row has a number that is no year, and so cannot be a header. */
export const hasNumbers = ({ cells }: Row): boolean =>
  cells.some((cell) => isNumeric(cell) && !isYear(cell));

export const namesAges = ({ cells }: Row): boolean =>
  cells.some((cell) => typeof cell === "string" && cell.length < 80 && namesAge(cell));

/** A corner such as `Row\Column` or `Age\Year` names the rows and the columns at once. */
export const isCorner = (cell: Cell): boolean => /^\p{L}+ ?\\ ?\p{L}+$/u.test(String(cell));

/** Whether a row could be one of a header's: several labels, or the name of the ages and years. */
export function couldBeHeader(row: Row): boolean {
  const filled = row.cells.filter((cell) => cell !== "");
  if (filled.length < 2) return false;
  if (isCorner(filled[0])) return true;
  if (filled.some((cell) => /^(:|\.\.+|…)$/.test(String(cell)))) return false;
  return (
    !hasNumbers(row) ||
    (namesAges(row) &&
      !ageIn(filled[0]) &&
      isWords(filled[0]) &&
      filled.slice(1).every(isNumeric)) ||
    hasAgesAcross(row)
  );
}
