import { expect, test } from "vitest";
import { failedFit, groupedCaveats, toModalAge } from "../../../../src/demography/mode/estimate.js";

test("a result has each flag once, and every caveat's note before the rules", () => {
  const caveats = ["A.", "B."].map((note) => ({ flag: "tie", note }));
  expect(toModalAge({ mode: 85, height: 0.04, caveats, rules: ["C."] }, "discrete")).toEqual({
    mode: 85,
    height: 0.04,
    method: "discrete",
    flags: ["tie"],
    notes: ["A.", "B.", "C."],
  });
});

test("a failed fit has no mode, and says why", () => {
  expect(toModalAge(failedFit("Why."), "pspline")).toEqual({
    mode: null,
    height: null,
    method: "pspline",
    flags: ["not-converged"],
    notes: ["Why."],
  });
});

test("only an interval wider than a year, beyond rounding, is a group", () => {
  expect(groupedCaveats(1 + 1e-12)).toEqual([]);
  expect(groupedCaveats(2)).toEqual([
    { flag: "grouped", note: "The mode is interpolated from 2-year age groups." },
  ]);
});
