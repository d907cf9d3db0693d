import { describe, expect, test } from "vitest";
import { fitFamilies, Posterior } from "../../../../src/demography/auto/posterior.js";
import { coefficientsOf, logGompertz } from "../mode/spline-curves.js";
import { familyAround, fitAt, fullWeights, lawCounts, likelihoodOf } from "./made-up.js";

const mixture = () =>
  new Posterior([
    fitAt(
      coefficientsOf(() => 0),
      1,
      -900,
    ),
    fitAt(
      coefficientsOf(() => 4),
      2,
      -900 + Math.log(3),
    ),
  ]);

test("fits are weighted by their evidence", () => {
  const { shares, best, fits, logEvidence, coefficients } = mixture();
  expect(shares).toEqual([expect.closeTo(0.25, 9), expect.closeTo(0.75, 9)]);
  expect(best).toBe(fits[1]);
  expect(new Posterior([fits[1], fits[0]]).best).toBe(fits[1]);
  expect(logEvidence).toBeCloseTo(-900 + Math.log(4), 9);
  expect([...coefficients]).toEqual(
    [...coefficientsOf(() => 3)].map((value) => expect.closeTo(value, 9)),
  );
});

test("an error adds the variance between the families to that within them", () => {
  const posterior = mixture();
  const within = 0.25 * 1 + 0.75 * 4;
  const between = 0.25 * 0.75 * 4 ** 2;
  expect(posterior.error(0, [1])).toBeCloseTo(Math.sqrt(within + between), 9);
  expect(posterior.error(21, [2, -1])).toBeCloseTo(Math.sqrt(5 * within + between), 9);
  expect(posterior.covariance).toBe(posterior.covariance);
});

describe("fitting a prior", () => {
  function fitWith(others, broad = familyAround(85, 1)) {
    const likelihood = likelihoodOf(lawCounts(85));
    return fitFamilies(likelihood, fullWeights(likelihood), [broad, ...others]);
  }
  const names = ({ posterior }) => posterior.fits.map(({ family }) => family.name);

  test("keeps the family that explains the data, and the unaided fit beside it", () => {
    const fits = fitWith([familyAround(70, 0.01), familyAround(85.001, 0.01)]);
    expect(names(fits)).toEqual(["M = 85.001"]);
    expect(fits.unaided.family.name).toBe("M = 85");
    expect(fits.unaided.coefficients[14]).toBeCloseTo(logGompertz(85)(82), 2);
  });

  test("drops a family once its log evidence is five behind", () => {
    const behind = (gap) => names(fitWith([familyAround(85, 1, Math.exp(-gap))]));
    expect([behind(4.9).length, behind(5.1).length]).toEqual([2, 1]);
  });

  test("gives nothing if the first family cannot be fitted", () => {
    const broken = familyAround(85, 1);
    broken.precision.values[0] = -1e9;
    expect(fitWith([], broken)).toBeNull();
    expect(names(fitWith([broken]))).toEqual(["M = 85"]);
  });
});
