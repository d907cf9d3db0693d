import { describe, expect, test } from "vitest";
import { scheduleOf } from "../../../../src/demography/life-table/schedule.js";
import { near, refusalOf } from "../../expectations.js";

const ages = [70, 71, 72, 73];
const of = (columns) => scheduleOf({ ages, ...columns });
const refusal = (columns) => refusalOf(() => of(columns));
const whole = { ages, widths: [1, 1, 1, 1], notes: [] };
const open = { ...whole, widths: [1, 1, 1, Infinity] };

test("counts come before m, m before q, q before l, and l before d", () => {
  const same = (value) => ages.map(() => value);
  const columns = {
    exposures: same(10),
    m: same(0.2),
    q: same(0.3),
    l: [10, 6, 3, 1],
    d: [5, 3, 1, 1],
  };
  const firstValues = ["exposures", "m", "q", "l", "d"].map((name) => {
    const [first] = of({ deaths: same(1), ...columns }).values;
    delete columns[name];
    return first;
  });
  expect(firstValues).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(refusal({ deaths: same(1) })).toBe(
    "A life table needs one of m, q, l and d, or both deaths and exposures.",
  );
});

test.each([
  ["deaths", { deaths: [1], exposures: [1, 1, 1, 1] }],
  ["exposures", { deaths: [1, 1, 1, 1], exposures: [1] }],
  ["m", { m: [1] }],
  ["q", { q: [1] }],
  ["l", { l: [1] }],
  ["d", { d: [1] }],
])("the column %s is checked", (name, columns) => {
  expect(refusal(columns)).toBe(`There are 4 ages but 1 values of ${name}.`);
});

describe("counts", () => {
  const pooledFrom = (age) => [
    `Ages ${age} and over are pooled, for want of exposure or deaths above that age.`,
  ];

  test("give rates, of which a closed last one may be zero", () => {
    const exposures = [10, 10, 10, 10];
    expect(of({ deaths: [1, 2, 3, 0], exposures })).toEqual({
      ...whole,
      column: "m",
      values: [0.1, 0.2, 0.3, 0],
    });
    expect(of({ deaths: [1, 0, 3, 4], exposures, open: true })).toEqual({
      ...open,
      column: "m",
      values: [0.1, 0, 0.3, 0.4],
    });
  });

  test("are pooled down to the last deaths when the open interval has none", () => {
    expect(of({ deaths: [1, 3, 0, 0], exposures: [10, 10, 3, 2], open: true })).toEqual({
      ages: [70, 71],
      widths: [1, Infinity],
      column: "m",
      values: [0.1, 0.2],
      notes: pooledFrom(71),
    });
    expect(of({ deaths: [1, 0, 0, 0], exposures: [1, 1, 1, 1], open: true }).values).toEqual([
      0.25,
    ]);
  });

  test("are pooled from the age before a gap, if at most 1% of the exposure lies beyond it", () => {
    const deaths = [9, 4, 0, 1];
    expect(of({ deaths, exposures: [90, 9, 0, 1] })).toMatchObject({
      values: [0.1, 0.5],
      notes: pooledFrom(71),
    });
    expect(refusal({ deaths, exposures: [90, 9, 0, 1.1] })).toBe(
      "Age 72 has no exposure, and so no death rate.\n  Pool years or ages, or start the table above that age.",
    );
  });

  test.each([
    [[1, 1, 1, 1], [0, 1, 1, 1], "There are 1 deaths at age 70 but no exposure."],
    [[0, 0, 0, 0], [0, 0, 0, 0], "Age 70 has no exposure"],
    [[0, 0, 0, 0], [1, 1, 1, 1], "There are no deaths at any age."],
  ])("%j over %j are refused", (deaths, exposures, message) => {
    expect(refusal({ deaths, exposures, open: true })).toContain(message);
  });
});

describe("probabilities", () => {
  test("end at the first that is 1", () => {
    expect(of({ q: [0.5, 1, 0.3, 1] })).toEqual({
      ages: [70, 71],
      widths: [1, 1],
      column: "q",
      values: [0.5, 1],
      notes: ["No one reaches age 72, so the table ends there."],
    });
    expect(of({ q: [1, 1, 1, 1] }).values).toEqual([1]);
  });

  test("are 1 in an open interval, whatever was given", () => {
    expect(of({ q: [0.1, 0.2, 0.3, 0.4], open: true })).toEqual({
      ...open,
      column: "q",
      values: [0.1, 0.2, 0.3, 1],
    });
  });

  test("that leap to 1 from below 0.75, at 60 or over, show an open interval", () => {
    const leap = (age, before, last = 1) => scheduleOf({ ages: [age - 1, age], q: [before, last] });
    expect(leap(60, 0.74)).toEqual({
      ages: [59, 60],
      widths: [1, Infinity],
      column: "q",
      values: [0.74, 1],
      notes: ["q(60) is 1, so that age is read as 60 and over."],
    });
    for (const closed of [leap(59, 0.74), leap(60, 0.75), leap(60, 0.74, 0.99)]) {
      expect(closed).toMatchObject({ widths: [1, 1], column: "q", notes: [] });
    }
  });
});

describe("survivors", () => {
  test("say nothing of the last age, unless it is open or empty", () => {
    expect(of({ l: [8, 8, 4, 1] })).toEqual({
      ages: [70, 71, 72],
      widths: [1, 1, 1],
      column: "q",
      values: [0, 0.5, 0.75],
      notes: ["l(x) says nothing of deaths after age 73, so the table ends there."],
    });
    expect(of({ l: [8, 8, 4, 1], open: true })).toEqual({
      ...open,
      column: "q",
      values: [0, 0.5, 0.75, 1],
    });
    expect(of({ l: [8, 4, 0, 0] })).toMatchObject({
      values: [0.5, 1],
      notes: ["No one reaches age 72, so the table ends there."],
    });
  });

  test.each([
    [{ l: [0, 0, 0, 0] }, "l(70) is 0: no one is alive at the first age."],
    [{ l: [8, 9, 2, 1] }, "l(x) rises from 8 to 9 at age 71; survivors can only fall."],
    [{ ages: [70], l: [8] }, "A life table from l(x) needs at least two ages."],
  ])("%j are refused", (columns, message) => expect(refusal(columns)).toBe(message));
});

describe("deaths", () => {
  const d = [100, 200, 300, 200];

  test("that stop early take the next power of ten as their radix, and say so", () => {
    expect(of({ d })).toEqual({
      ...whole,
      column: "q",
      values: near([0.1, 2 / 9, 3 / 7, 0.5]),
      notes: ["d(x) stops early; its radix is taken to be 1000."],
    });
    expect(of({ d, radix: 2000 })).toMatchObject({
      values: near([0.05, 2 / 19, 3 / 17, 1 / 7]),
      notes: [],
    });
  });

  test.each([
    [998.9, false],
    [999.1, true],
    [1000.9, true],
    [1001.1, false],
  ])("that add up to %d are complete, to a thousandth of their radix: %s", (total, complete) => {
    expect(of({ d: [total - 3, 1, 1, 1] }).values[3] === 1).toBe(complete);
  });

  test("are complete in an open table, or when the last is under 1 in 10,000 and no radix is given", () => {
    expect(of({ d, open: true })).toMatchObject({
      values: near([1 / 8, 2 / 7, 0.6, 1]),
      notes: [],
    });
    expect(of({ d: [300, 100, 100, 0.049] }).values[3]).toBe(1);
    expect(of({ d: [300, 100, 100, 0.051] }).values[3]).toBeLessThan(0.001);
    expect(of({ d: [300, 100, 100, 0.049], radix: 1000 }).values[3]).toBeLessThan(0.001);
    expect(of({ d: [3, 1, 0, 0] }).values).toEqual([0.75, 1]);
  });

  test("are refused if there are none, or more than the radix", () => {
    expect(refusal({ d: [0, 0, 0, 0] })).toBe("There are no deaths at any age.");
    expect(refusal({ d, radix: 799 })).toBe("d(x) adds up to 800, more than the radix of 799.");
  });
});
