// The recorded tables of the world's page, against the UN's own figures and against the atlas.
import { readFileSync } from "node:fs";
import path from "node:path";
import { group, max, mean } from "d3-array";
import { expect, test } from "vitest";
import { describeWith, fixtures } from "../../support/needs.js";

/** The rows of a CSV file that has no quoted cells. */
function rowsOf(file) {
  const [header, ...lines] = readFileSync(file, "utf8").trim().split(/\r?\n/);
  const columns = header.split(",");
  return lines.map((line) =>
    Object.fromEntries(line.split(",").map((cell, i) => [columns[i], cell])),
  );
}
const recorded = (name) => rowsOf(new URL(`../../../reports/${name}.csv`, import.meta.url));

test("estimates end with 2015–20, and projections start after it", () => {
  expect(max(recorded("world/tables/estimates"), ({ year }) => Number(year))).toBe(2015);
  expect(recorded("world/tables/projections").filter(({ year }) => year < 2020)).toEqual([]);
});

test("the modes that the page takes for the atlas's are the means of the atlas's own", () => {
  const keyOf = ({ code, sex, year }) => `${code} ${sex} ${year - (year % 5)}`;
  const atlas = group(recorded("atlas/tables/atlas"), keyOf);
  const means = recorded("world/tables/atlas-means");
  const gaps = means.map((row) =>
    Math.abs(row.mode - mean(atlas.get(keyOf(row)), ({ mode }) => Number(mode))),
  );
  expect(gaps.length).toBeGreaterThan(900);
  expect(max(gaps)).toBeLessThan(0.011);
});

describeWith(["fixtures"], "the world's life expectancies", () => {
  test("are all within 0.02 of the UN's, as the page says", () => {
    const reference = rowsOf(path.join(fixtures, "reference/wpp-2024-e0.csv"));
    const theirs = new Map(
      reference.map((row) => [`${row.m49} ${row.sex} ${parseInt(row.period)}`, row.e0]),
    );
    const ours = [...recorded("world/tables/estimates"), ...recorded("world/tables/projections")];
    const gaps = ours.map(({ m49, sex, year, e0 }) =>
      Math.abs(e0 - theirs.get(`${m49} ${sex} ${year}`)),
    );
    expect(gaps.filter(Number.isNaN)).toEqual([]);
    expect(max(gaps)).toBeLessThan(0.02);
    expect(Number(theirs.get("900 female 2015")).toFixed(2)).toBe("74.80");
  });
});
