import { expect, test } from "vitest";
import { parseAge } from "../../../../../src/data/ages.js";
import { inChain } from "../../../../../src/data/tables/values/age-chain.js";
import { columnOf } from "../made-up.js";

function chained(labels, widths?) {
  const ages = labels.split(" ").map(parseAge);
  const notes = [];
  const [column] = inChain(
    [
      columnOf(
        ages,
        ages.map(() => 1),
      ),
    ],
    { widths },
    notes,
  );
  return [column.ages.map(({ start }) => start).join(" "), ...notes];
}

test.each([
  ["0 1 5 10 15", "0 1 5 10 15"],
  ["3 4 5 10 15 20 30 40", "3 4 5 10 15 20 30 40"],
  ["0-1 1-5 5-10 10+", "0 1 5 10"],
  ["<5 5-9 10+", "0 5 10"],
  ["Y2 Y_OPEN Y1 Y_LT1", "0 1 2 3"],
])("the ages %s follow on each other", (labels, starts) =>
  expect(chained(labels)).toEqual([starts]),
);

test.each([
  ["0 1 2 4 5", "t.csv:5: Age 3 is missing"],
  ["0 5 10 20 25", "t.csv:5: Age 15 is missing"],
  ["0 5 10 15 25", "t.csv:6: Age 20 is missing"],
  ["0 1 1 2", "t.csv:4: Age 1 is repeated"],
  ["0-4 5 5-9 6 8 9 10+", "Age 5 is repeated"],
])("the ages %s are refused", (labels, message) => expect(() => chained(labels)).toThrow(message));

test("a lone wide step is accepted where a column of widths states it", () => {
  expect(chained("0 5 10 20 25", new Set(["10+10"]))).toEqual(["0 5 10 20 25"]);
});

test("subtotals give way to the finest groups, and are named", () => {
  expect(chained("0-4 0 1-4 5+ 5-9 10+")).toEqual([
    "0 1 5 10",
    "Age groups that overlap others are left out: 0-4, 5+.",
  ]);
});
