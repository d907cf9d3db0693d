import { readFileSync } from "node:fs";
import path from "node:path";
import { deviation, mean } from "d3-array";
import { describe, expect, test } from "vitest";
import { readHmd } from "../../../../src/data/index.js";
import { modalAge } from "../../../../src/demography/mode/index.js";
import { hazards, populations, sizes, truthOf } from "../../../bench/coverage-cases.js";
import { dataFolder, describeWith } from "../../../support/needs.js";

const truth = truthOf(hazards["logistic-Makeham"]);
const pspline = (source, interval, smoothing = {}) =>
  modalAge(source, { method: "pspline", interval, smoothing });

describe("the delta interval of a P-spline", () => {
  const cases = ["logistic-Makeham", "Weibull"].flatMap((law) =>
    Object.keys(sizes).map((size) => [law, size]),
  );
  test.each(cases)(
    "covers the mode of a %s law in 92 to 98 per cent of 1,000 populations like %s",
    (law, size) => {
      const known = truthOf(hazards[law]);
      const found = populations(known, { size: sizes[size], count: 1000, seed: 1 }).map((one) =>
        pspline(one, true),
      );
      const covered = mean(found, ({ low, high }) =>
        Number(low !== null && low <= known.mode && known.mode <= high),
      );
      expect(covered).toBeGreaterThanOrEqual(0.92);
      expect(covered).toBeLessThanOrEqual(0.98);
    },
  );

  test("has a standard error that is the spread of the estimate", () => {
    const found = populations(truth, { size: 300_000, count: 500, seed: 2 }).map((one) =>
      pspline(one, true, { lambda: 10 }),
    );
    expect(
      mean(found, (one) => one.standardError) / deviation(found, (one) => one.mode),
    ).toBeCloseTo(1, 1);
  });
});

describeWith(["data"], "in Iceland's early years", () => {
  test("a flat top gets no interval, rather than one that is no range of ages", async () => {
    const data = {
      bytes: async (file) => readFileSync(path.join(dataFolder, file)),
      describe() {},
    };
    const found = (await readHmd(data, "ISL")).periods.map(({ male }) =>
      modalAge(male, { method: "pspline", interval: true }),
    );
    expect(found.filter(({ low, high }) => low < 0 || high > 110)).toEqual([]);
    expect(found.some(({ notes }) => notes.join().includes("too uncertain"))).toBe(true);
  });
});
