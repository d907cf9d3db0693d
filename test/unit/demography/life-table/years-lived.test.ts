import { describe, expect, test } from "vitest";
import { widthsOf } from "../../../../src/demography/life-table/input.js";
import {
  completeIntervals,
  probabilityOf,
} from "../../../../src/demography/life-table/years-lived.js";
import { near } from "../../expectations.js";

function complete(ages, { m, q }, rules = {}) {
  const schedule = {
    ages,
    widths: widthsOf(ages, false),
    column: m ? "m" : "q",
    values: m ?? q,
    notes: [],
  };
  return completeIntervals(schedule, { sex: "female", protocol: "v5", given: [], ...rules });
}

/** The mean of a density that falls like e^(−z t / n) over n years. */
const meanOfDecay = (n, z) => n * (1 / z - 1 / Math.expm1(z));
const dyingUnder = (levels) => levels.map((level) => -Math.expm1(-level));
const GROUPS = "In age groups, a(x) follows the level and slope of mortality.";

test("q is n·m / (1 + (n − a)·m), and at most 1", () => {
  expect([probabilityOf(0.1, 2, 5), probabilityOf(3, 0.5, 1)]).toEqual(near([5 / 13, 1]));
});

describe("the first ages", () => {
  test("0 and 1-4 follow their rules, which the notes name", () => {
    expect(complete([0, 1, 5, 6], { m: [0.05, 0.01, 0.001, 0.001] })).toMatchObject({
      a: near([0.193, 1.4461, 0.5, 0.5]),
      notes: [
        "a(0) follows the Coale-Demeny rule, for females.",
        "a(1-4) follows the Coale-Demeny rule, for females.",
      ],
    });
    expect(complete([0], { m: [0.01] }, { sex: "total", protocol: "v6" }).notes).toEqual([
      "a(0) follows the Andreev-Kingkade rule, averaged over the sexes.",
    ]);
  });

  test("give from q the m that would have given that q", () => {
    expect(complete([0], { q: [0.05 / (1 + 0.807 * 0.05)] })).toMatchObject(
      near({ m: [0.05], a: [0.193] }, 11),
    );
  });

  test("in a wide first group are lived for a fifth of it", () => {
    expect(complete([0, 5, 6], { m: [0.01, 0.001, 0.001] })).toMatchObject({
      a: near([1, 0.5, 0.5]),
      notes: ["Those who die in the first group live a fifth of it."],
    });
  });

  test.each([[[0, 0.5, 1]], [[0, 1, 4]], [[0, 2, 6]], [[0.5, 1, 5]], [[1, 5, 9]]])(
    "%j have no group 1-4",
    (ages) => {
      expect(complete(ages, { m: [0.01, 0.01, 0.01] }).notes.join()).not.toContain("a(1-4)");
    },
  );

  test("shorter than a year are lived for half", () => {
    expect(complete([0, 0.5], { m: [0.1, 0.01] })).toMatchObject({ a: [0.25, 0.25], notes: [] });
  });
});

test("a given a(x) is kept, and only the others follow a rule", () => {
  expect(complete([0, 1], { m: [0.05, 0.5] }, { given: [0, null] })).toMatchObject({
    a: [0, 0.5],
    q: near([0.05 / 1.05, 0.4]),
    notes: [],
  });
});

describe("in an age group", () => {
  const ages = [60, 65, 70];
  const rising = (level) => ({
    q: dyingUnder([level / Math.exp(0.5), level, level * Math.exp(0.5)]),
  });

  test("a(x) is close to Greville's n/2 − n²/12 · (m − k), for a slope k", () => {
    const { a, m, notes } = complete(ages, rising(0.1));
    expect(a).toEqual(
      near(
        m.map((rate) => 2.5 - (25 / 12) * (rate - 0.1)),
        2,
      ),
    );
    expect(notes).toEqual([GROUPS]);
  });

  test.each([
    [1.4, 1],
    [1.75, 0.5],
    [2.1, 0],
  ])("at a cumulated hazard of %d, the slope counts %d times", (level, share) => {
    expect(complete(ages, rising(level)).a[1]).toBeCloseTo(meanOfDecay(5, level - share * 0.5), 10);
  });

  test("the slope is taken between the midpoints of the two neighbours", () => {
    const { a } = complete([50, 60, 65, 67], { q: dyingUnder([0.1, 0.3, 0.04, 0.9]) });
    expect(a[1]).toBeCloseTo(meanOfDecay(5, 0.3 - (5 * Math.LN2) / 11), 10);
  });

  test("birth, and a neighbour in which none or all die, give no slope", () => {
    expect(complete(ages, { q: [0, -Math.expm1(-0.3), 1] }).a).toEqual(
      near([2.5, meanOfDecay(5, 0.3), 2.5], 10),
    );
    expect(complete([0, 5], { q: dyingUnder([0.9, 0.3]) }).a[1]).toBeCloseTo(
      meanOfDecay(5, 0.3),
      10,
    );
  });

  test("a tiny hazard takes z/12 off the middle, on both sides of the switch to a series", () => {
    for (const z of [1e-9, 0.9e-4, 1.1e-4]) {
      expect(complete([60, 65], { q: dyingUnder([z, z]) }).a[0]).toBeCloseTo(
        5 * (0.5 - z / 12),
        10,
      );
    }
  });
});

test("a constant hazard takes over just where the usual formula would give q > 1", () => {
  expect(complete([100, 101, 102], { m: [2, 2.01, 3] })).toMatchObject({
    q: near([1, ...dyingUnder([2.01, 3])]),
    notes: [
      "A constant hazard is assumed from age 101, 102 to the next, where the usual formula gives q > 1.",
    ],
  });
  expect(complete([100], { m: [3] }, { given: [0.25] })).toMatchObject({ a: [0.25], notes: [] });
  expect(complete([90, 95], { m: [0.5, 0.5] }).q).toEqual(near(dyingUnder([2.5, 2.5])));
});

test("wide groups with high mortality settle on the a(x) that their own q gives", () => {
  const fromRates = complete([60, 70, 80, 90], { m: [0.02, 0.06, 0.15, 0.19] });
  expect(complete(fromRates.ages, { q: fromRates.q }).a).toEqual(near(fromRates.a, 10));
});
