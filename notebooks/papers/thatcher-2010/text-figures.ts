// The figures that the paper's text draws from its Table 3.
import { average, required, rowsWith, type Result } from "modal-age";
import { changesIn, sexes, type PeriodKey } from "./periods.js";

/** A row of Table 3. */
export type Row = PeriodKey & Record<"mode" | "sd" | "predictedSd" | "b", number | null>;

/** By how many years the predicted SD(M+) misses the observed one. */
export const miss = ({ sd, predictedSd }: Row): number =>
  Math.abs(required(sd, "SD(M+)") - required(predictedSd, "The predicted SD(M+)"));

/** The per cent of predictions that miss by less than 0.6 year. */
export const shareClose = (rows: readonly Row[]): number =>
  100 * average(rows, (row) => Number(miss(row) < 0.6));

const since1950 = (rows: readonly Row[]): Row[] => rows.filter(({ start }) => start >= 1950);
const before1950 = (rows: readonly Row[]): Row[] => rows.filter(({ start }) => start < 1950);

/** That share for each sex, before 1950 and from then on. */
export function sharesClose(rows: readonly Row[]): { group: string; share: number }[] {
  return sexes.flatMap((sex) => [
    { group: `${sex}s before 1950`, share: shareClose(before1950(rowsWith(rows, { sex }))) },
    { group: `${sex}s from 1950`, share: shareClose(since1950(rowsWith(rows, { sex }))) },
  ]);
}

/** The fall in women's observed SD(M+) since 1950-54, in one country or on average. */
export function womensFall(rows: readonly Row[], code?: string): number {
  const women = rowsWith(since1950(rows), { sex: "female", ...(code && { code }) });
  return -average(changesIn(women, "sd"), Number);
}

/** The rows whose slope lies outside the paper's Table 1. */
export const unusualSlopes = (rows: readonly Row[]): Row[] =>
  rows.filter(({ b }) => b !== null && (b < 0.09 || b > 0.15));

/** Section 4.2: the means of the five countries whose data go back to 1900. */
export function fiveCountryMeans(rows: readonly Row[]): object[] {
  const five = rows.filter(({ code }) => code !== "JPN");
  return sexes.flatMap((sex) =>
    ["1900-04", "1950-54", "2000-04"].map((period) => {
      const own = rowsWith(five, { sex, period });
      return { sex, period, mode: average(own, "mode"), sd: average(own, "sd") };
    }),
  );
}

/** Sections 2.2, 4.3 and 5. */
export function otherFigures(rows: readonly Row[]): Result[] {
  const lateWomen = rowsWith(since1950(rows), { sex: "female" });
  const figures = {
    "section-2.2/all/b-exceptions": unusualSlopes(rows).length,
    "section-4.3/all/1900-49/largest-gap": Math.max(...before1950(rows).map(miss)),
    "section-4.3/all/1950-2004/largest-gap": Math.max(...since1950(rows).map(miss)),
    "section-4.3/all/share-close": shareClose(rows),
    "section-4.3/all/female/1950-2004/share-close": shareClose(lateWomen),
    "section-5/all/female/1950-2004/sdMplus-fall": womensFall(rows),
    "section-5/SWE/female/1950-2004/sdMplus-fall": womensFall(rows, "SWE"),
    "section-5/JPN/female/1950-2004/sdMplus-fall": womensFall(rows, "JPN"),
  };
  return Object.entries(figures).map(([id, computed]) => ({ id, computed }));
}
