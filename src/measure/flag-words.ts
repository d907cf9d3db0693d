// The flags of a row in words, and what to try about them.
import type { TableFlag } from "../data/tables/checks/caveat.js";
import type { ModeFlag, ModeMethod } from "../demography/mode/mode-types.js";
import type { Row } from "./row.js";

type RowFlag = ModeFlag | TableFlag | "no-counts" | "conditional" | "not-closed";

const WORDS: Readonly<Record<RowFlag, string>> = {
  "no-interior-mode": "Deaths have no peak within the table's ages, so this method finds no mode.",
  edge: "Deaths at an end of the table are as many as at the peak.",
  tie: "Several ages share the peak.",
  rival: "Another peak is nearly as high.",
  young: "There is no peak in old age, and the mode is below age 50.",
  modelled: "The peak lies at ages whose rates come from a model.",
  grouped: "The mode is interpolated from age groups.",
  "not-converged": "The fit failed.",
  "open-group": "The mode lies inside the open age group, where the data do not show it.",
  "mostly-prior": "The mode rests more on other populations than on these data.",
  "poor-fit": "The model does not fit these data well.",
  "no-counts": "This needs deaths and exposures, which the file lacks.",
  conditional: "The table starts above age 0, so it has no life expectancy at birth.",
  "not-closed": "The table stops with people alive, so it has no life expectancy.",
  implausible: "No human population has these rates, so the measures are withheld.",
  heaped: "Ages were rounded to multiples of five or ten, so a peak may be false.",
  "near-open-age": "The true peak may lie inside the open age group, or beyond the last age.",
  "few-deaths": "There are too few deaths for this method.",
  "e0-gap": "Our life expectancy differs from the one that the file prints.",
  inconsistent: "The file's columns disagree with each other.",
  assumed: "The file leaves a quantity or a unit open, and the likeliest was taken.",
  "one-cause": "The file names a single cause of death.",
  "part-year": "The deaths are those of part of a year.",
  rounded: "The file's values have too few digits to show the peak well.",
  "open-age-estimated":
    "The oldest ages have no population, which was estimated from their deaths.",
};

/** A flag as one sentence. The notes of a row give its particulars. */
export const describeFlag = (flag: string): string =>
  Object.hasOwn(WORDS, flag) ? WORDS[flag as RowFlag] : flag;

/** With these, another method has no mode or a poor one, and `auto` does better. */
const HELPED_BY_AUTO: ReadonlySet<string> = new Set<RowFlag>([
  "no-interior-mode",
  "edge",
  "tie",
  "rival",
  "grouped",
  "not-converged",
  "no-counts",
  "heaped",
  "near-open-age",
  "few-deaths",
  "rounded",
]);

/** What to try next, given the flags of all the rows. */
export function hintsFor(rows: readonly Row[], method: ModeMethod = "kannisto"): string[] {
  const hints: string[] = [];
  const has = (flag: RowFlag): boolean => rows.some(({ flags }) => flags.includes(flag));
  const poor =
    method === "auto"
      ? 0
      : rows.filter(({ flags }) => flags.some((flag) => HELPED_BY_AUTO.has(flag))).length;
  if (poor > 0) {
    const which =
      rows.length === 1
        ? "this table"
        : `${poor.toLocaleString("en")} of these ${rows.length.toLocaleString("en")} tables`;
    hints.push(
      `The method "${method}" gives no mode or a poor one for ${which}. Try --method auto, which is made for age groups, open ages and few deaths.`,
    );
  }
  if (has("not-closed"))
    hints.push("To close such a table, use --closure logistic or --closure constant.");
  if (has("implausible") || has("e0-gap") || has("inconsistent"))
    hints.push("To see how each column was read, add --explain.");
  return hints;
}
