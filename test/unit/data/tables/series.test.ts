import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { ABRIDGED, csv, measured, women } from "./made-up.js";

const E0 = women()[0].e;
const rowOf = async (header, rows, options?) => {
  const { rows: found, refusal } = await measured(csv(header, rows), options);
  return found[0] ?? refusal.message;
};
const upTo = (last, ages) => ages.filter((age) => age <= last);

describe.each([
  ["groups", upTo(85, ABRIDGED)],
  ["single ages", range(86)],
])("in %s, a last age without a plus", (_, ages) => {
  const open = women(ages);
  const closed = women([...ages, 85 + ages.at(-1) - ages.at(-2)]).slice(0, -1);
  const asCounts = (rows, options?) =>
    rowOf(
      "age,deaths,population",
      rows.map((r) => [r.age, r.deaths, r.people]),
      options,
    );
  const asRates = (rows) =>
    rowOf(
      "age,mx",
      rows.map((r) => [r.age, r.m]),
    );

  test.each([asCounts, asRates])("is open or closed as its numbers show (%#)", async (read) => {
    const found = await read(open);
    expect(found.e0).toBeCloseTo(E0, 1);
    expect(found.notes).toContain(
      "Age 85 is read as 85 and over. If it is not, add --last-age closed.",
    );
    expect((await read(closed)).flags).toContain("not-closed");
  });

  test("is what the user says", async () => {
    expect((await asCounts(open, { lastAge: "closed" })).e0).toBeNull();
    expect((await asCounts(closed, { lastAge: "open" })).e0).toBeGreaterThan(E0);
  });
});

test("a table that stops at 100 with few alive is closed, and one that stops at 99 is not", async () => {
  const stopping = (end) =>
    rowOf(
      "age,qx",
      women(range(111))
        .slice(0, end)
        .map((r) => [r.age, r.q]),
    );
  expect((await stopping(100)).e0).toBeCloseTo(E0, 1);
  expect((await stopping(99)).e0).toBeNull();
});

test("deaths beyond the last population close the table, under a flag", async () => {
  const row = await rowOf(
    "age,deaths,population",
    women().map((r) => [r.label, r.deaths, r.age < 85 ? r.people : "Not Applicable"]),
  );
  expect(row.e0).toBeCloseTo(E0, 1);
  expect(row.flags).toContain("open-age-estimated");
});

test("a dash among deaths is zero, and a suppressed count is an error", async () => {
  const withCell = (cell) =>
    rowOf(
      "age,deaths,population",
      women().map((r) => [r.label, r.age === 7 ? cell : r.deaths, r.people]),
    );
  expect(await withCell("-")).toMatchObject({
    e0: (await withCell(0)).e0,
    notes: expect.arrayContaining(['A dash in "deaths" is read as zero.']),
  });
  expect(await withCell("Suppressed")).toMatch(
    't.csv:9: The table: "deaths" has no value at age 7.',
  );
});

test("among more than six tables, one with a gap is skipped and named", async () => {
  const years = (count) =>
    measured(
      csv(
        "year,age,mx",
        range(2000, 2000 + count).flatMap((year) =>
          women(ABRIDGED).map((r) => [year, r.label, year === 2001 && r.age === 10 ? ":" : r.m]),
        ),
      ),
    );
  expect((await years(6)).refusal.message).toContain('2001: "mx" has no value at age 10');
  const { rows, warnings } = await years(7);
  expect([rows.length, warnings]).toEqual([
    6,
    ['t.csv:27: 2001: "mx" has no value at age 10. That table is skipped.'],
  ]);
});

test("life expectancy alone gives the table, flagged where its rounding hides the peak", async () => {
  const fromE = (decimals) =>
    rowOf(
      "age,ex",
      women().map((r) => [r.label, (r.T / r.l).toFixed(decimals)]),
    );
  expect(await fromE(4)).toMatchObject({
    e0: expect.closeTo(E0, 1),
    mode: expect.closeTo(88, 0),
    flags: [],
  });
  expect((await fromE(1)).flags).toContain("rounded");
});

test("an a(x) that is a share of its group is not taken for years", async () => {
  const row = await rowOf(
    "age,mx,ax",
    women(ABRIDGED).map((r) => [r.label, r.m, 0.5]),
  );
  expect(row.table.a[10]).toBe(2.5);
});

test("the file's own person-years are used only where our e0 would miss its own by over a tenth", async () => {
  const notesWith = async (ages) => {
    const row = await rowOf(
      "age,qx,lx,Lx,Tx",
      women(ages).map((r) => [r.label, r.q, r.l, r.L, r.T]),
    );
    expect(row.e0).toBeCloseTo(E0, 1);
    return row.notes;
  };
  const note = "a(x) is taken from the file's own person-years.";
  expect(await notesWith(upTo(85, ABRIDGED))).toContain(note);
  expect(await notesWith(ABRIDGED)).not.toContain(note);
});
