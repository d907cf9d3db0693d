import { expect, test } from "vitest";
import { records } from "../../../../src/demography/series/records.js";
import { refusalOf } from "../../expectations.js";
import { columns } from "./yearly-rows.js";

const rows = [
  [2, "a", 3],
  [1, "a", 5],
  [1, "b", 5],
  [1, "c", 4],
  [1, "d", null],
].map(([year, who, value]) => ({ year, who, value }));
const options = { ...columns, holder: "who" };

test("a tied record has all its holders, a missing value does not compete, and a record can fall", () => {
  expect(records(rows, options)).toEqual([
    { x: 1, value: 5, holders: ["a", "b"], contenders: 3 },
    { x: 2, value: 3, holders: ["a"], contenders: 1 },
  ]);
  expect(records([], options)).toEqual([]);
});

test("the record may be the lowest value", () => {
  expect(records(rows, { ...options, lowest: true })[0]).toMatchObject({
    value: 4,
    holders: ["c"],
  });
});

test("the column of holders must exist", () => {
  expect(refusalOf(() => records(rows, { ...columns, holder: "whom" }))).toContain(
    'no column "whom"',
  );
});
