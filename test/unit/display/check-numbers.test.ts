import { expect, test } from "vitest";
import { checkNumbers } from "../../../src/display/check-numbers.js";
import { warningsOf } from "../warned.js";

function lostOf(values, channel = {}, more = {}) {
  const encoding = { y: { field: "v", type: "quantitative", ...channel } };
  const chart = {
    data: { values: values.map((v) => ({ v })) },
    encoding,
    layer: [{ mark: "line" }, { mark: "point" }],
    ...more,
  };
  return warningsOf(() => checkNumbers(chart)).map(
    ({ problem }) => /leaves out "(.*?)"/.exec(problem)[1],
  );
}

test("a decimal comma, a date and a column of names each get one warning", () => {
  expect([lostOf([1, "80,5"]), lostOf(["2000-01-01"]), lostOf(["A", "B"])]).toEqual([
    ["80,5"],
    ["2000-01-01"],
    ["A"],
  ]);
});

test("missing values, counts and columns that the chart converts get none", () => {
  expect(lostOf(["1.5", "NA", null])).toEqual([]);
  expect(lostOf(["A"], { aggregate: "distinct" })).toEqual([]);
  expect(lostOf(["1,5"], {}, { transform: [{ calculate: "1", as: "v" }] })).toEqual([]);
});
