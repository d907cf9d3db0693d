import { readFileSync } from "node:fs";
import path from "node:path";
import { range, sum } from "d3-array";
import { expect, test } from "vitest";
import { fitOldAge } from "../../../../src/demography/hmd/old-age.js";
import { countsOf, hmdLifeTable, logit, parseHmd, readHmd } from "../../../../src/index.js";
import { dataFolder, describeWith, fixtures } from "../../../support/needs.js";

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
