import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { countsOf } from "../../../../src/demography/index.js";
import { fitPspline, lastSmoothedAge, modalAge } from "../../../../src/demography/mode/index.js";
import { LAMBDA_GRID } from "../../../../src/demography/smoothing/choose-lambda.js";
import { describeWith, fixtures } from "../../../support/needs.js";
import { population } from "./populations.js";

async function referenceFits() {
  const text = readFileSync(path.join(fixtures, "reference/pspline.csv"), "utf8");
  const { data } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(data.length).toBeGreaterThan(100);
  return Promise.all(
    data.map(async (row) => ({
      ...row,
      name: `${row.population} ${row.sex} ${row.year}`,
      counts: countsOf(await population(row.population), { sex: row.sex, years: row.year }),
    })),
  );
}

describeWith(["data", "fixtures"], "P-splines beside R's MortalitySmooth", () => {
  test("at R's λ, the rates, dimension, deviance, BIC and M are R's", async () => {
    for (const { name, counts, ...row } of await referenceFits()) {
      const smoothing = { lambda: 10 ** row.log10_lambda };
      const fit = fitPspline(counts, { ...smoothing, ageOrigin: "start" });
      const { mode } = modalAge(counts, { method: "pspline", smoothing, ageOrigin: "start" });
      expect(lastSmoothedAge(counts), name).toBe(row.last_age);
      expect(Math.log(fit.hazard(50)), name).toBeCloseTo(row.log_mu_50, 5);
      expect(Math.log(fit.hazard(80)), name).toBeCloseTo(row.log_mu_80, 5);
      expect(fit.effectiveDimension, name).toBeCloseTo(row.df, 3);
      expect(fit.deviance, name).toBeCloseTo(row.deviance, 3);
      expect(fit.bic, name).toBeCloseTo(row.bic, 3);
      expect(mode, name).toBeCloseTo(row.M, 2);
    }
  });

  test("the automatic λ has the least BIC on the whole grid", async () => {
    for (const { name, counts, best_log10_lambda } of await referenceFits()) {
      expect(Math.log10(fitPspline(counts).lambda), name).toBeCloseTo(best_log10_lambda, 9);
    }
  });
});

describeWith(["data"], "P-splines on small populations and war years", () => {
  test.each(["ISL", "LUX", "NZL_MA"])(
    "in %s, the quick search finds the λ that trying each finds",
    async (code) => {
      for (const { label, male } of (await population(code)).periods) {
        const least = Math.min(...LAMBDA_GRID.map((lambda) => fitPspline(male, { lambda }).bic));
        expect(fitPspline(male).bic, label).toBeCloseTo(least, 3);
      }
    },
  );

  test.each(["ISL", "LUX", "NZL_MA", "FRATNP", "FIN"])(
    "in %s, every mode is an old age or is flagged",
    async (code) => {
      for (const period of (await population(code)).periods) {
        for (const sex of ["female", "male", "total"]) {
          const { mode, flags } = modalAge(countsOf(period, { sex }), { method: "pspline" });
          expect(mode, period.label).toBeGreaterThan(flags.includes("young") ? 45 : 50);
          expect(mode, period.label).toBeLessThan(93);
        }
      }
    },
  );
});
