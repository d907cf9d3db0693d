import { range, sum } from "d3-array";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lifeTable } from "../../../../src/demography/life-table/life-table.js";
import { lifeExpectancy } from "../../../../src/demography/measures/survival.js";
import { near, refusalOf } from "../../expectations.js";
import { warningsOf } from "../../warned.js";

const ages = range(111);

test("under a constant rate, life expectancy is its inverse", () => {
  expect(
    lifeExpectancy(
      lifeTable({ ages: range(20, 111), m: range(91).map(() => 0.05), open: true }),
      20,
    ),
  ).toBeCloseTo(20, 9);
});

test("a table rebuilt from any of its own columns is the same table", () => {
  const law = fc.record({
    M: fc.integer({ min: 65, max: 92 }),
    b: fc.integer({ min: 70, max: 130 }),
    infant: fc.integer({ min: 1, max: 250 }),
  });
  const property = fc.property(
    law,
    fc.constantFrom("m", "q", "l", "d"),
    ({ M, b, infant }, column) => {
      const m = ages.map((age) =>
        age === 0
          ? infant / 1000
          : 0.0002 + 1 / (1 + Math.exp((b / 1000) * (M - age)) / (b / 1000)),
      );
      const table = lifeTable({ ages, m, open: true }, { sex: "female" });
      const rebuilt = lifeTable({ ages, [column]: table[column], open: true }, { sex: "female" });
      for (const age of [0, 1, 50, 100]) expect(rebuilt.l[age]).toBeCloseTo(table.l[age], 9);
      // Only m tells how long the last survivors live.
      expect(rebuilt.e[0]).toBeCloseTo(table.e[0], column === "m" ? 9 : 1);
      expect(sum(table.d)).toBeCloseTo(1, 12);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("infants who die live about 0.14 of a year, and the rule is stated", () => {
  const table = lifeTable({ ages: [0, 1], m: [0.00439, 0.02], open: true });
  expect(table.a[0]).toBeCloseTo(0.14, 2);
  expect(table.notes.join()).toContain("Andreev-Kingkade");
  expect(
    lifeTable({ ages: [0, 1], m: [0.01, 0.02], open: true }, { sex: "male", protocol: "v5" }).a[0],
  ).toBeCloseTo(0.045 + 0.02684, 9);
});

test("a rate too high for the usual formula is held constant, with a note", () => {
  const table = lifeTable({ ages: [95, 100, 105], m: [0.3, 0.6045, 0.8], open: true });
  expect(table.q[1]).toBeCloseTo(0.951, 3);
  expect(table.notes.join()).toMatch(/constant/);
});

describe("an open last interval", () => {
  test("lasts 1/m years, or else the a(x) that was given", () => {
    const frame = { ages: [80, 81], open: true, a: [null, 3] };
    expect(lifeTable({ ...frame, m: [0.1, 0.25] })).toMatchObject({
      a: [0.5, 4],
      modelledFrom: null,
      notes: [],
    });
    expect(lifeTable({ ...frame, m: [0.1, 0] }).a).toEqual([0.5, 3]);
    expect(lifeTable({ ...frame, q: [0.1, 0.2] }).a).toEqual([0.5, 3]);
  });

  test("without either is closed by a logistic curve, unless a closure is named", () => {
    const input = { ages: [80, 81, 82], q: [0.1, 0.2, 1], open: true };
    expect(lifeTable(input)).toMatchObject({
      widths: [1, 1, Infinity],
      modelledFrom: 82,
      notes: ["The table is closed at age 82 by a logistic curve through the last rates."],
    });
    expect(lifeTable(input, { closure: "constant" }).e[2]).toBeCloseTo(0.9 / 0.2, 12);
    expect(lifeTable(input, { closure: { lifeExpectancy: 7 } })).toMatchObject({
      a: [0.5, 0.5, 7],
      modelledFrom: null,
    });
  });

  test("may hold an a(x) longer than the interval before it", () => {
    expect(lifeTable({ ages: [84, 85], q: [0.1, 1], a: [0.5, 6] }).e[1]).toBe(6);
    expect(
      lifeTable({ ages: [1, 2, 3], q: [0.9, 1, 1], a: [0.5, 0.5, 6], open: true }).ages,
    ).toEqual([1, 2]);
    expect(refusalOf(() => lifeTable({ ages: [84, 85], q: [0.1, 0.2], a: [0.5, 6] }))).toContain(
      "a(85) is 6",
    );
  });
});

describe("a closed last interval", () => {
  test("in which all die ends the table", () => {
    expect(lifeTable({ ages: [1, 2], q: [0.5, 1] })).toMatchObject({
      ages: [1, 2],
      e: [1, 0.5],
      notes: [],
    });
  });

  test("with people alive leaves the table without a life expectancy, and says so", () => {
    expect(lifeTable({ ages: [80, 81], q: [0.5, 0.25] })).toMatchObject({
      e: null,
      modelledFrom: null,
      notes: ["The table stops at age 82 with 37.5% alive, so it has no life expectancy."],
    });
  });

  test("is closed unasked only if fewer than one in 10,000 are alive", () => {
    const withAlive = (share) => lifeTable({ ages: [80, 81], q: [0.5, 1 - 2 * share] });
    expect(withAlive(1.01e-4).e).toBeNull();
    expect(withAlive(0.99e-4)).toMatchObject({ ages: [80, 81, 82], modelledFrom: 82 });
  });

  test("is followed by an open one when a closure is named, and keeps its notes", () => {
    expect(lifeTable({ ages: [80, 81, 82], l: [4, 2, 1] }, { closure: "constant" })).toMatchObject({
      a: near([0.5, 0.5, 1.5]),
      notes: [
        expect.stringContaining("l(x) says nothing"),
        expect.stringContaining("closed at age 82"),
      ],
    });
  });
});

describe("the options", () => {
  const input = { ages: [0, 1], m: [0.01, 0.02], open: true };

  test.each([
    [{ sex: "f" }, "The sex must be one of"],
    [{ protocol: "v7" }, "The protocol must be one of"],
    [{ closure: "flat" }, "The closure must be one of logistic, constant, not flat."],
  ])("%j is refused", (options, message) => {
    expect(refusalOf(() => lifeTable(input, options))).toContain(message);
  });

  test.each([
    ["sex", "male"],
    ["protocol", "v5"],
    ["closure", "constant"],
  ])("%s among the input gets a warning, unless it is an option too", (name, value) => {
    expect(warningsOf(() => lifeTable({ ...input, [name]: value }, { [name]: value }))).toEqual([]);
    expect(warningsOf(() => lifeTable({ ...input, [name]: value }))).toEqual([
      {
        problem: `lifeTable ignores "${name}" in its first argument.`,
        hint: `Pass it in the second argument: lifeTable(input, { ${name}: … }).`,
      },
    ]);
  });
});
