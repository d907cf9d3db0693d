import { range, sum } from "d3-array";
import { describe, expect, test } from "vitest";
import {
  firstModelledAge,
  fitFemaleShare,
  fitOldAge,
} from "../../../../src/demography/hmd/old-age.js";
import { near } from "../../expectations.js";
import { countsUnder, logitLine, periodOf, withRows } from "./protocol-periods.js";

const OLD = range(80, 111);

describe("the first modelled age", () => {
  const plenty = countsUnder(() => 0.1);

  test("is the first from 80 at which either sex has 100 deaths or fewer", () => {
    const few = withRows(plenty, { 79: [5], 85: [100.5], 88: [100], 90: [3] });
    expect([periodOf(few, plenty), periodOf(plenty, few)].map(firstModelledAge)).toEqual([88, 88]);
    expect(firstModelledAge(periodOf(withRows(plenty, { 80: [0] })))).toBe(80);
  });

  test("is 95 at the latest", () => {
    const fewAt = (age) => firstModelledAge(periodOf(withRows(plenty, { [age]: [1] })));
    expect([94, 95, 96].map(fewAt)).toEqual([94, 95, 95]);
  });
});

describe("the old-age curve", () => {
  test.each([
    [-3, 0.13],
    [-1, 0.02],
    [-9, 0.3],
    [2, 0.05],
  ])("recovers the logit line %d + %d (x + ½ − 80)", (level, slope) => {
    const rate = logitLine(level, slope);
    expect(OLD.map(fitOldAge(countsUnder(rate)))).toEqual(near(OLD.map(rate), 7));
  });

  test("ignores ages below 80, and deaths without exposure", () => {
    const rate = logitLine(-3, 0.13);
    expect(fitOldAge(withRows(countsUnder(rate), { 79: [9000], 109: [2, 0] }))(90)).toBeCloseTo(
      rate(90),
      7,
    );
    expect(fitOldAge(withRows(countsUnder(rate), { 80: [9000] }))(90)).not.toBeCloseTo(rate(90), 2);
  });

  test("solves the equations of Poisson likelihood for rough counts", () => {
    const counts = countsUnder(
      (age) => logitLine(-2.5, 0.12)(age) * (1 + Math.sin(age) / 2),
      (age) => 500 * 0.8 ** (age - 80),
    );
    const rate = fitOldAge(counts);
    const residual = (age) =>
      (counts.deaths[age] - counts.exposures[age] * rate(age)) * (1 - rate(age));
    expect([sum(OLD, residual), sum(OLD, (age) => residual(age) * (age - 80))]).toEqual(
      near([0, 0], 3),
    );
  });

  test("is level, at the pooled rate, where the rates fall with age", () => {
    const rate = logitLine(-1, -0.05);
    const pooled = sum(OLD, rate) / OLD.length;
    expect([80, 110].map(fitOldAge(countsUnder(rate)))).toEqual(near([pooled, pooled], 7));
  });

  test("passes through the only age that has exposure", () => {
    expect(
      fitOldAge(
        countsUnder(
          () => 0.3,
          (age) => (age === 80 ? 10 : 0),
        ),
      )(80),
    ).toBeCloseTo(0.3, 5);
  });
});

describe("the female share of exposure", () => {
  const shareOf = (women, men) =>
    fitFemaleShare(
      periodOf(
        countsUnder(() => 0.1, women),
        countsUnder(() => 0.1, men),
      ),
    );
  const upTo = (last, exposure) => (age) => (age <= last ? exposure(age) : 0);

  test("is a quadratic on the logit scale, fitted from 80 wherever both sexes lived", () => {
    const odds = (age) => Math.exp(0.5 + 0.02 * (age - 80) + 0.001 * (age - 80) ** 2);
    const share = shareOf(
      upTo(105, (age) => (age < 80 || age === 90 ? 0.01 : odds(age))),
      (age) => (age === 90 ? 0 : 1),
    );
    expect([80, 90, 110].map(share)).toEqual(
      near([80, 90, 110].map((age) => odds(age) / (1 + odds(age)))),
    );
  });

  test("weighs each age by its exposure", () => {
    const speck = (exposure) => (age) => (age === 100 ? exposure : 1e6);
    expect(shareOf(speck(0.9), speck(0.1))(100)).toBeCloseTo(0.5, 6);
  });

  test("has no more terms than ages, and is a half without any", () => {
    expect(
      shareOf(
        upTo(80, () => 3),
        () => 1,
      )(100),
    ).toBeCloseTo(0.75, 12);
    expect(
      shareOf(
        upTo(79, () => 3),
        () => 1,
      )(100),
    ).toBe(0.5);
  });
});
