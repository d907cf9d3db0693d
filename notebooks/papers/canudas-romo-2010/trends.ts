// The lines through the records, and Figure 3.
import { mean, variance } from "d3-array";
import {
  colors,
  linearTrend,
  twoPhaseTrend,
  type ChartSpec,
  type Result,
  type TwoPhaseTrend,
} from "modal-age";
import { holderNames } from "./counts.js";
import { measureNames, measures, type Measure, type RecordRow } from "./measures.js";

/** The paper fits men's records from 1900 only. */
export const firstYear = (sex: string): number => (sex === "male" ? 1900 : 1840);

export const seriesOf = (
  rows: readonly RecordRow[],
  sex: string,
  measure: Measure,
  from = firstYear(sex),
): RecordRow[] =>
  rows.filter((row) => row.sex === sex && row.measure === measure && row.year >= from);

export const columns = { x: "year", y: "value" } as const;

type Phases = Pick<TwoPhaseTrend, "breakpoint" | "before" | "after" | "rSquared">;

/** Two separate lines, the second from a given year. */
export function brokenAt(series: readonly RecordRow[], breakpoint: number): Phases {
  const before = linearTrend(
    series.filter(({ year }) => year < breakpoint),
    columns,
  );
  const after = linearTrend(
    series.filter(({ year }) => year >= breakpoint),
    columns,
  );
  const residuals = series.map(
    ({ year, value }) => value - (year < breakpoint ? before : after).at(year),
  );
  const rSquared =
    1 - (variance(residuals) ?? NaN) / (variance(series, ({ value }) => value) ?? NaN);
  return { breakpoint, before, after, rSquared };
}

export function modeResults(sex: string, { before, after, rSquared }: Phases): Result[] {
  const stem = `figure-3/record/${sex}/${firstYear(sex)}-2005/M-`;
  return [
    { id: `${stem}slope-before`, computed: 10 * before.slope },
    { id: `${stem}slope-after`, computed: 10 * after.slope },
    { id: `${stem}r-squared`, computed: rSquared },
  ];
}

/** The levels, gaps and slopes that the text reads off Figure 3. */
export function trendResults(rows: readonly RecordRow[]): Result[] {
  const level = (sex: string, measure: Measure, from: number, to = from): number =>
    mean(
      seriesOf(rows, sex, measure, from).filter(({ year }) => year <= to),
      ({ value }) => value,
    ) ?? NaN;
  const result = (id: string, computed: number): Result => ({
    id: `figure-3/record/${id}`,
    computed,
  });
  return [
    ...measures.map((measure) => result(`female/1842/${measure}`, level("female", measure, 1842))),
    ...(["Md", "e0"] as const).flatMap((measure) => [
      result(`female/1840/${measure}`, level("female", measure, 1840)),
      result(`male/1840/${measure}`, level("male", measure, 1840)),
      result(`female/mid-1940s/${measure}`, level("female", measure, 1944, 1946)),
      result(`male/late-1970s/${measure}`, level("male", measure, 1977, 1979)),
    ]),
    ...["female", "male"].flatMap((sex) => {
      const [M, Md, e0] = measures.map((measure) => level(sex, measure, 1990, 2005));
      return [
        result(`${sex}/1990-2005/M-minus-Md`, M - Md),
        result(`${sex}/1990-2005/Md-minus-e0`, Md - e0),
        ...(["Md", "e0"] as const).map((measure) =>
          result(
            `${sex}/${firstYear(sex)}-2005/${measure}-slope`,
            linearTrend(seriesOf(rows, sex, measure), columns).slope,
          ),
        ),
        ...modeResults(sex, twoPhaseTrend(seriesOf(rows, sex, "M"), columns)),
      ];
    }),
  ];
}

const named = ["NOR", "NZL_NM", "ISL", "SWE", "JPN", "DNK", "NLD"];

/** Each year's three records, marked by holder, with the fitted lines. */
export function recordChart(rows: readonly RecordRow[], sex: string): ChartSpec {
  const points = rows
    .filter((row) => row.sex === sex)
    .map(({ year, measure, value, holder }) => ({
      year,
      age: value,
      measure: measureNames[measure],
      holder: holderNames[holder] ?? holder,
      group: named.includes(holder) ? holderNames[holder] : "Other",
    }));
  const lines = measures.flatMap((measure) => {
    const series = seriesOf(rows, sex, measure);
    const { at } = measure === "M" ? twoPhaseTrend(series, columns) : linearTrend(series, columns);
    return series.map(({ year }) => ({ year, age: at(year), measure: measureNames[measure] }));
  });
  // Clear of the points of the 1840s.
  const lift = { M: 11, Md: 13, e0: -4 };
  const labels = measures.map((measure) => {
    const [{ year, value }] = seriesOf(rows, sex, measure, 1840);
    return { year, age: value + lift[measure], measure: measureNames[measure] };
  });
  const x = {
    field: "year",
    type: "quantitative",
    title: "Year",
    scale: { nice: false, zero: false },
    axis: { format: "d" },
  };
  const y = { field: "age", type: "quantitative", title: "Age", scale: { zero: false } };
  const domain = [...named.map((code) => holderNames[code]), "Other"];
  const byHolder = (range: string[]): object => ({
    field: "group",
    title: null,
    scale: { domain, range },
    legend: { columns: 4 },
  });
  const { blue, red, green, purple, orange, sky, ink, grey } = colors;
  return {
    width: 600,
    height: 400,
    layer: [
      {
        data: { values: points },
        mark: { type: "point", size: 30, opacity: 0.9 },
        encoding: {
          x,
          y,
          color: byHolder([blue, red, green, orange, purple, sky, ink, grey]),
          shape: byHolder([
            "circle",
            "triangle-up",
            "square",
            "diamond",
            "cross",
            "triangle-down",
            "triangle-right",
            "triangle-left",
          ]),
          tooltip: ["holder", "measure", "year", "age"].map((field) => ({ field })),
        },
      },
      {
        data: { values: lines },
        mark: { type: "line", color: ink, strokeWidth: 1, tooltip: null },
        encoding: { x, y, detail: { field: "measure" } },
      },
      {
        usermeta: { data: "labels" },
        data: { values: labels },
        mark: { type: "text", align: "left", dx: 4, fontWeight: "bold" },
        encoding: { x, y, text: { field: "measure" } },
      },
    ],
  };
}
