import { expect, test } from "vitest";
import { ABRIDGED, csv, measured, men, women, workbook } from "../made-up.js";

const block = (rows) => [["age", "mx"], ...rows.map((r) => [r.label, r.m])];
const first = block(men(ABRIDGED));
const second = block(women(ABRIDGED));
const namesIn = async (files) => (await measured(files)).rows.map(({ population }) => population);

test("blocks that would clash are named by the words in which their titles differ", async () => {
  expect(
    await namesIn(csv("Life table for Norland", first, "Life table for Sudland", second)),
  ).toEqual(["Norland", "Sudland"]);
});

test("blocks without titles are named by their lines", async () => {
  expect(await namesIn(csv(first, second))).toEqual(["table at line 2", "table at line 25"]);
});

test("columns of one quantity are named by their headers, and share the one population", async () => {
  const rows = men(ABRIDGED).map((r) => [r.label, r.deaths, 2 * r.deaths, r.people]);
  expect(await namesIn(csv("age,deaths observed,deaths corrected,population", rows))).toEqual([
    "observed",
    "corrected",
  ]);
});

test("sheets name their tables, and one with a table of something else is reported", async () => {
  const heights = [["age", "height"], ...men(ABRIDGED).map((r) => [r.label, 170 + r.m])];
  const { rows, warnings } = await measured({
    "t.xlsx": await workbook({ North: first, South: second, Heights: heights }),
  });
  expect(rows.map(({ population }) => population)).toEqual(["North", "South"]);
  expect(warnings).toEqual(['t.xlsx: No mortality was found in the sheet "Heights".']);
});
