// Vega-Lite leaves out, without a word, each row whose quantity is text such as "80,5".
import { objectOr } from "../objects.js";
import { warn } from "../warnings.js";
import { distinctValues, unitsOf } from "./chart-units.js";
import { allViews, columnOf, objectsIn, type ChartSpec } from "./spec.js";
import { textsIn } from "./transform-columns.js";

/** These count rows or pick one, so the field need not be a number. */
const COUNTING = ["count", "distinct", "valid", "missing"];

/** The columns that the chart itself parses or overwrites before it draws them. */
function rewrittenColumns(chart: ChartSpec): Set<string> {
  const names = allViews(chart).flatMap(({ data, transform }) => [
    ...Object.keys(objectOr(objectOr(objectOr(data).format).parse)),
    ...objectsIn(transform).flatMap(({ as }) => textsIn(as)),
  ]);
  return new Set(names);
}

/** A word such as "NA" among numbers is a missing value. Text with digits in it is a lost one. */
function lostValue(values: unknown[]): unknown {
  const texts = values.filter((value) => typeof value === "string" && Number.isNaN(Number(value)));
  return texts.length === values.length
    ? texts[0]
    : texts.find((text) => /\p{Nd}/u.test(String(text)));
}

/** Warns once of each quantitative field that holds text which is no number. */
export function checkNumbers(chart: ChartSpec): void {
  const skipped = rewrittenColumns(chart);
  for (const { encoding, rows } of unitsOf(chart)) {
    for (const channel of [encoding.x, encoding.y, encoding.theta, encoding.size, encoding.color]) {
      const { field, type, aggregate } = objectOr(channel);
      if (typeof field !== "string" || type !== "quantitative") continue;
      const column = columnOf(field);
      if (skipped.has(column) || COUNTING.includes(String(aggregate))) continue;
      skipped.add(column);
      const lost = lostValue(distinctValues(rows, channel));
      if (lost === undefined) continue;
      warn(
        `The figure leaves out ${JSON.stringify(lost)} in the field "${column}", which is not a number.`,
        {
          hint: 'Write numbers as 1234.5. Dates need the type "temporal", and categories "nominal".',
        },
      );
    }
  }
}
