import { expect, test } from "vitest";
import { curvesOf, learnFamilies } from "../../../../scripts/prior/families.js";
import * as hmd from "../../../../scripts/prior/populations.js";
import { learntFamilies } from "../../../../src/demography/auto/learnt-prior.js";
import { describeWith } from "../../../support/needs.js";

test("no test population, nor any part or relative of one, is learnt from or tuned on", () => {
  const isRelated = (code) => hmd.testCodes.some((one) => one.slice(0, 3) === code.slice(0, 3));
  expect([...hmd.trainingCodes, ...hmd.tuningFolds.flat(2)].filter(isRelated)).toEqual([]);
});

describeWith(["data"], "the committed prior", () => {
  test("is what its script learns", async () => {
    const learnt = learnFamilies(curvesOf(await hmd.readPopulations(hmd.trainingCodes)));
    const numbersOf = ({ share, mean, factor }) =>
      `${share} ${mean} ${factor}`.split(/\s+/).map(Number);
    expect(learnt.map(({ name }) => name)).toEqual(learntFamilies.map(({ name }) => name));
    // The last decimal may differ from one machine to another.
    const committed = learntFamilies.flatMap(numbersOf).map((value) => expect.closeTo(value, 3));
    expect(learnt.flatMap(numbersOf)).toEqual(committed);
  }, 120_000);
});
