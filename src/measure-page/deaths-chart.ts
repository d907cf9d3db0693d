import { max } from "d3-array";
import { lineChart } from "../display/line-chart.js";
import type { ChartSpec } from "../display/spec.js";
import type { DeathCurve, Row } from "../measure/row.js";

/** The deaths of childhood would flatten the adult peak, so they may run off the scale. */
const FIRST_ADULT_AGE = 10;
const HEADROOM = 1.15;

/** Puts the deaths of each closed interval at both of its ends, and drops the bulky life table. */
export function withDeathsAsSteps({ table, ...row }: Row): Row {
  if (!table) return row;
  const curve: DeathCurve = { ages: [], deaths: [] };
  table.ages.forEach((age, index) => {
    const width = table.widths[index];
    if (width === Infinity) return;
    const yearly = table.d[index] / width;
    // Ends that coincided would be drawn in no certain order.
    curve.ages.push(age, age + width - 0.001);
    curve.deaths.push(yearly, yearly);
  });
  return { ...row, curve };
}

function pointsOf(
  curve: DeathCurve | undefined,
  line: string,
): { line: string; age: number; share: number }[] {
  return curve ? curve.ages.map((age, index) => ({ line, age, share: curve.deaths[index] })) : [];
}

/** One table's deaths by age, with the fitted curve. Undefined if the row is withheld. */
export function fittedDeathsChart({ curve, fitted }: Row): ChartSpec | undefined {
  const points = [...pointsOf(fitted, "Fitted curve"), ...pointsOf(curve, "Your data")];
  if (points.length === 0) return undefined;
  const adults = points.filter(({ age }) => age >= FIRST_ADULT_AGE);
  const highest = max(adults.length > 0 ? adults : points, ({ share }) => share) ?? 0;
  return lineChart(points, {
    x: "age",
    y: "share",
    series: "line",
    xTitle: "Age",
    yTitle: "Share of deaths in a year of age",
    yFormat: ".1%",
    yDomain: [0, HEADROOM * highest],
    legend: true,
  });
}
