import { expect, test } from "vitest";
import { lifeTable } from "../../../src/demography/index.js";
import { chooseRow } from "../../../src/measure-page/choose-row.js";
import {
  hasCorrections,
  withoutCorrections,
  withRole,
  withUnit,
} from "../../../src/measure-page/corrections.js";
import { fittedDeathsChart, withDeathsAsSteps } from "../../../src/measure-page/deaths-chart.js";
import { madeUpExample } from "../../../src/measure-page/made-up-example.js";
import { measureFiles } from "../../../src/measure/measure-files.js";

const rows = [
  { population: "A", sex: "female", period: "2010" },
  { population: "A", sex: "female", period: "990" },
  { population: "A", sex: "male", period: "2000" },
  { population: "B", sex: null, period: null },
];

test("the first row shown is the first population and sex in its latest period", () => {
  expect(chooseRow(rows, {})).toEqual({
    row: rows[0],
    offered: { population: ["A", "B"], sex: ["female", "male"], period: ["990", "2010"] },
  });
});

test("a wish is followed where the table exists, and passed over where it does not", () => {
  expect(chooseRow(rows, { period: "990" }).row).toBe(rows[1]);
  expect(chooseRow(rows, { sex: "male", period: "990" }).row).toBe(rows[2]);
  expect(chooseRow(rows, { population: "B", sex: "male" }).row).toBe(rows[3]);
});

test("a column has only the last role that it was given, and two columns can share one", () => {
  const corrected = withRole(withRole(withRole({}, "a", "m"), "b", "q"), "a", "q");
  expect(corrected.columns).toEqual({ q: ["b", "a"] });
});

test("a new file keeps the method and none of the corrections", () => {
  const options = withUnit({ method: "pspline", interval: true }, "a", "percent");
  expect(hasCorrections(options)).toBe(true);
  expect(withoutCorrections(options)).toEqual({ method: "pspline", interval: true });
  expect(hasCorrections({ method: "auto", sex: undefined })).toBe(false);
});

test("deaths are drawn as a step over each closed interval, per year of age", () => {
  const table = lifeTable({ ages: [60, 65, 70], m: [0.021, 0.08, 0.1], open: true });
  const row = withDeathsAsSteps({ table });
  const yearly = [table.d[0] / 5, table.d[1] / 5];
  expect(row).toEqual({
    curve: { ages: [60, 64.999, 65, 69.999], deaths: [yearly[0], yearly[0], yearly[1], yearly[1]] },
  });
});

test("a row that is withheld has no chart", () => {
  expect(fittedDeathsChart(withDeathsAsSteps({}))).toBeUndefined();
});

test("the made-up example is read as it is, and gives about the modes that it was made with", async () => {
  const bytes = new TextEncoder().encode(madeUpExample());
  const measured = await measureFiles([{ name: "example.csv", bytes }], { method: "auto" });
  expect(measured.rows).toHaveLength(10);
  for (const { sex, period, mode } of measured.rows) {
    const made = (sex === "female" ? 82 : 76) + 0.16 * (Number(period) - 1980);
    expect(Math.abs(mode - made)).toBeLessThan(1);
  }
});
