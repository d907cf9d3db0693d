import { expect, test } from "vitest";
import { lifeTable } from "../../../src/demography/life-table/life-table.js";
import { TABLE, TEXT } from "../../../src/display/mime.js";
import { describeValue } from "../../../src/display/value.js";

test("a life table that ends a cell is shown with its age groups", () => {
  const { rows } = describeValue(
    lifeTable({ ages: [0, 1, 5], m: [0.01, 0.001, 0.02], open: true }),
  )[TABLE].model;
  expect(rows.map(({ cells }) => cells[0])).toEqual(["0", "1–4", "5+"]);
  expect(rows[0].cells[4]).toBe("100,000");
});

test("a chart and a claim are shown, a trial is not shown again, and other values are left", () => {
  const chart = {
    description: "Dots",
    data: { values: [{}] },
    layer: [{ mark: "point", encoding: {} }],
  };
  expect(describeValue(chart)[TEXT]).toBe("Figure: Dots (0 rows)");
  expect(describeValue({ id: "M", printed: "80", shown: "81", verdict: "close" })[TEXT]).toContain(
    "81 ≈ 80",
  );
  expect(describeValue({ [Symbol.for("modal-age.shown")]: true })[TEXT]).toBe("");
  expect([[], { mark: 7 }, "text"].map(describeValue)).toEqual([undefined, undefined, undefined]);
});
