// Figure 3.
import { colors, linearTrend, rowsWith, twoPhaseTrend, type ChartSpec, type Sex } from "modal-age";
import { nameOf } from "./counts.js";
import { measureNames, measures, type RecordRow } from "./measures.js";
import { columns, fittedYears } from "./trends.js";

const named = ["NOR", "NZL_NM", "ISL", "SWE", "JPN", "DNK", "NLD"];

/** Each year's three records, marked by holder, with the fitted lines. */
export function recordChart(rows: readonly RecordRow[], sex: Sex): ChartSpec {
  const points = rowsWith(rows, { sex }).map(({ year, measure, value, holder }) => ({
    year,
    age: value,
    measure: measureNames[measure],
    holder: nameOf(holder),
    group: named.includes(holder) ? nameOf(holder) : "Other",
  }));
  const lines = measures.flatMap((measure) => {
    const series = fittedYears(rows, sex, measure);
    const { at } = measure === "M" ? twoPhaseTrend(series, columns) : linearTrend(series, columns);
    return series.map(({ year }) => ({ year, age: at(year), measure: measureNames[measure] }));
  });
  // Clear of the points of the 1840s.
  const lift = { M: 11, Md: 13, e0: -4 };
  const labels = measures.map((measure) => {
    const [{ year, value }] = rowsWith(rows, { sex, measure });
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
  const domain = [...named.map(nameOf), "Other"];
  const byHolder = (range: string[]): object => ({
    field: "group",
    title: null,
    scale: { domain, range },
    legend: { columns: 4 },
  });
  const { blue, red, green, purple, orange, sky, ink, grey } = colors;
  return {
    width: 600,
    height: 360,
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
