import { readFileSync } from "node:fs";
import path from "node:path";
import { range, sum } from "d3-array";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fitOldAge } from "../../../../src/demography/hmd/old-age.js";
import {
  countsOf,
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  logit,
  parseHmd,
  readHmd,
} from "../../../../src/index.js";
import { dataFolder, describeWith, fixtures } from "../../../support/needs.js";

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

describeWith(["data", "fixtures"], "beside HMD's own life tables", () => {
  const data = { bytes: async (file) => readFileSync(path.join(dataFolder, file)), describe() {} };
  const theirs = (code, sex) =>
    parseHmd(
      readFileSync(
        path.join(
          fixtures,
          `reference/hmd-life-tables/${code}.${sex === "total" ? "b" : sex[0]}ltper_1x1.txt`,
        ),
      ),
    ).populations[0].periods;

  test.each(["SWE", "FRACNP", "JPN"])(
    "e0 and e65 are within 0.006 in every year and sex of %s",
    async (code) => {
      const population = await readHmd(data, code);
      const gaps = (["female", "male", "total"] as const).flatMap((sex) =>
        theirs(code, sex).flatMap(({ label, values }) => {
          const { e } = hmdLifeTable(population, { sex, years: label });
          return [0, 65].map((age) => Math.abs(e[age] - values.ex[age]));
        }),
      );
      expect(gaps).toHaveLength(6 * population.periods.length);
      expect(Math.max(...gaps)).toBeLessThan(0.006);
    },
  );

  test("in Iceland, our old-age curve is at least as likely as HMD's", async () => {
    const iceland = await readHmd(data, "ISL");
    for (const { label, values } of theirs("ISL", "male")) {
      const counts = countsOf(iceland, { sex: "male", years: label });
      const likelihood = (rate) =>
        sum(range(80, 111), (age) =>
          counts.exposures[age] > 0
            ? counts.deaths[age] * Math.log(rate(age)) - counts.exposures[age] * rate(age)
            : 0,
        );
      const slope = (logit(values.mx[105]) - logit(values.mx[95])) / 10;
      const hmd = (age) => 1 / (1 + Math.exp(-logit(values.mx[95]) - slope * (age - 95)));
      expect(likelihood(fitOldAge(counts)), label).toBeGreaterThanOrEqual(likelihood(hmd) - 1e-6);
    }
  });
});
