import { expect, test } from "vitest";
import { plainSpec } from "../../../src/display/plain-spec.js";
import { showDatesInUtc } from "../../../src/display/utc-dates.js";
import { utcExpression } from "../../../src/display/utc-expression.js";
import { warningsOf } from "../warned.js";

function inUtc(chart) {
  showDatesInUtc(chart);
  return chart;
}
const dated = (...dates) => ({
  data: { values: dates.map((d) => ({ d })) },
  encoding: { x: { field: "d", type: "temporal" } },
});

test.each([
  ["year(datum.d) + datum.year", "utcyear(datum.d) + datum.year"],
  ["timeFormat(datum.d, 'year(%Y)')", "utcFormat(datum.d, 'year(%Y)')"],
  ["datetime(max(a, b))", "datetime(max(a, b))"],
  [
    "datetime(datum['y'], min(a, b)) + utcyear(c)",
    "datetime(utc(datum['y'], min(a, b))) + utcyear(c)",
  ],
])("the expression %s becomes %s", (local, utc) => {
  expect(utcExpression(local)).toBe(utc);
});

test("a time without a zone is read in UTC, and any other text is left alone", () => {
  const { values } = inUtc(
    dated("2000-01-01 06:30", "2000-01", "2000-01-01T00:00+02:00", "soon"),
  ).data;
  expect(values.map(({ d }) => d)).toEqual([
    "2000-01-01T06:30:00.000Z",
    "2000-01",
    "2000-01-01T00:00+02:00",
    "soon",
  ]);
});

test("every form of time unit becomes its twin in UTC", () => {
  const units = ["year", "utcyear", "binnedyearmonth", { unit: "year", step: 5 }];
  const { layer } = inUtc({
    layer: units.map((timeUnit) => ({ encoding: { x: { field: "d", timeUnit } } })),
  });
  expect(layer.map(({ encoding }) => encoding.x.timeUnit)).toEqual([
    "utcyear",
    "utcyear",
    "binnedutcyearmonth",
    { unit: "year", step: 5, utc: true },
  ]);
});

test("a chart without dates is left as it is, even if its rows look like options", () => {
  const chart = {
    data: { values: [{ timeUnit: "year", filter: "year(x)" }] },
    encoding: { x: { field: "year" } },
  };
  expect(inUtc(structuredClone(chart))).toEqual(chart);
});

test("years given as numbers to an axis of time get a warning, and timestamps do not", () => {
  expect(warningsOf(() => inUtc(dated(1950, 2000)))[0].problem).toMatch(
    /years in "d" as milliseconds/,
  );
  expect(warningsOf(() => inUtc(dated(2000, 946684800000)))).toEqual([]);
});

test("a copy holds local midnights as their calendar days, and typed arrays as lists", () => {
  expect(
    plainSpec({ days: [new Date(1850, 0, 1), new Date(NaN)], ages: Float64Array.of(1, 2) }),
  ).toEqual({
    days: ["1850-01-01T00:00:00.000Z", null],
    ages: [1, 2],
  });
});
