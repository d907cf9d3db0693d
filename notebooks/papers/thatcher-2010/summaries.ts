// The figures that the paper's text draws from its Table 3.
import { deviation, groups, pairs } from "d3-array";
import type { Result } from "modal-age";
import { average, sexes } from "./estimates.js";
import { resultsAt, type Row } from "./layout.js";

const error = ({ sd, predictedSd }: Row): number => Math.abs(sd - predictedSd);

/** The per cent of predictions of SD(M+) that miss by less than 0.6 year. */
export const shareClose = (rows: readonly Row[]): number =>
  100 * average(rows, (row) => Number(error(row) < 0.6));

/** The rows of each country and sex, in order of time. */
export function seriesOf<Some extends { code: string; sex: string }>(
  rows: readonly Some[],
): Some[][] {
  return groups(rows, ({ code, sex }) => code + sex).map(([, series]) => series);
}

/** The change in a quantity between the periods that start in two years, over these rows. */
export function change<Some extends { start: number }>(
  rows: readonly Some[],
  value: (row: Some) => number,
  [from, to]: readonly [number, number],
): number {
  const at = (year: number): number =>
    average(
      rows.filter(({ start }) => start === year),
      value,
    );
  return at(to) - at(from);
}

/** How erratic the series are: the mean standard deviation of their steps from period to period. */
export function roughness<Some extends { code: string; sex: string }>(
  rows: readonly Some[],
  value: (row: Some) => number,
): number {
  const steps = (series: Some[]): number[] => pairs(series, (a, b) => value(b) - value(a));
  return average(seriesOf(rows), (series) => deviation(steps(series)) ?? NaN);
}

/** Sections 2.2 to 5. A figure that these rows cannot give is left out. */
export function textResults(rows: readonly Row[]): Result[] {
  const [early, late] = [
    rows.filter(({ start }) => start < 1950),
    rows.filter(({ start }) => start >= 1950),
  ];
  const women = late.filter(({ sex }) => sex === "female");
  const fall = (some: Row[]): number => -change(some, ({ sd }) => sd, [1950, 2000]);
  const means = sexes.flatMap((sex) =>
    ["1900-04", "1950-54", "2000-04"].flatMap((period) => {
      const five = rows.filter(
        (row) => row.code !== "JPN" && row.sex === sex && row.period === period,
      );
      return resultsAt(`section-4.2/five-countries/${sex}/${period}`, {
        "M-observed": average(five, ({ mode }) => mode),
        "sdMplus-observed": average(five, ({ sd }) => sd),
      });
    }),
  );
  const others = {
    "section-2.2/all/b-exceptions": rows.filter(({ b }) => b < 0.09 || b > 0.15).length,
    "section-4.3/all/1900-49/largest-gap": Math.max(...early.map(error)),
    "section-4.3/all/1950-2004/largest-gap": Math.max(...late.map(error)),
    "section-4.3/all/share-close": shareClose(rows),
    "section-4.3/all/female/1950-2004/share-close": shareClose(women),
    "section-5/all/female/1950-2004/sdMplus-fall": fall(women),
    "section-5/SWE/female/1950-2004/sdMplus-fall": fall(women.filter(({ code }) => code === "SWE")),
    "section-5/JPN/female/1950-2004/sdMplus-fall": fall(women.filter(({ code }) => code === "JPN")),
  };
  return [...means, ...Object.entries(others).map(([id, computed]) => ({ id, computed }))].filter(
    ({ computed }) => Number.isFinite(computed),
  );
}
