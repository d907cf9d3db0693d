// The families of curves that make up the prior of the method "auto".
import { cross, range } from "d3-array";
import { groupsOfCounts } from "../../dist/demography/auto/age-groups.js";
import { KNOTS, SIZE } from "../../dist/demography/auto/basis.js";
import { newtonStep } from "../../dist/demography/auto/family-fit.js";
import { growthOfCounts } from "../../dist/demography/auto/growth.js";
import { Likelihood } from "../../dist/demography/auto/likelihood.js";
import { scatterOf, weightsOf } from "../../dist/demography/auto/noise.js";
import { fitFamilies } from "../../dist/demography/auto/posterior.js";
import { familyOf } from "../../dist/demography/auto/prior.js";
import { splineAt } from "../../dist/numerics/b-spline.js";
import { banded, entry, invertBand } from "../../dist/numerics/banded.js";
import * as normals from "./normals.js";
import { easternCodes } from "./populations.js";

const { addMatrices, bends, centres, coefficientsOf, jitter, matrixOf, momentsOf, storedFamily } =
  normals;

const EM_ROUNDS = 15;
const MODERN_FROM = 1960;
/** A dozen countries understate a region's variety, so its covariance takes this much from all. */
const POOLING = 0.3;
/** The quirks of single cohorts are about this large, and should not be learnt as shapes. */
const COHORT_SCATTER = 0.02;
/** Bends that a new population may have, though none of these has them. */
const unseenBends = bends(0.02, 5);

/** Any smooth curve: a line of nearly any level and slope, with long and short bends. */
const anySmoothCurve = {
  mean: centres.map((age) => Math.log(0.09) + 0.085 * (age - 80)),
  covariance: addMatrices(
    matrixOf((i, j) => 2 ** 2 + 0.03 ** 2 * (centres[i] - 80) * (centres[j] - 80)),
    bends(0.6, 25),
    bends(0.15, 8),
    jitter(0.03),
  ),
};

/** Laws with M from 62 to 104. A levelling of 0 is Gompertz's law, and 1 the logistic. */
function laws({ levellings, withConstant = false }) {
  // The constant equals the senescent hazard of so many years before the mode.
  const yearsBack = withConstant ? [35, 45, 55, 70] : [Infinity];
  const grid = cross(range(62, 105, 3), range(0.07, 0.151, 0.01), yearsBack, levellings);
  const { mean, covariance } = momentsOf(
    grid.map(([M, b, years, levelling]) =>
      coefficientsOf((age) => {
        const senescent = b * Math.exp(b * (age - M));
        return Math.log(b * Math.exp(-b * years) + senescent / (1 + levelling * senescent));
      }),
    ),
  );
  return { mean, covariance: addMatrices(covariance, jitter(0.002)) };
}

/** Each year and sex of some populations, with its likelihood expanded about a free fit. */
export function curvesOf(populations) {
  const prior = [familyOf(storedFamily("", 1, anySmoothCurve))];
  return populations.flatMap(({ code, periods }) =>
    cross(periods, ["female", "male"]).flatMap(([period, sex]) => {
      const groups = groupsOfCounts(period[sex]);
      const likelihood = new Likelihood(groups, growthOfCounts(groups));
      const fitWith = (scatter, expected) =>
        fitFamilies(likelihood, weightsOf(groups, { scatter, dispersion: 1 }, expected), prior)
          ?.unaided;
      const expected = fitWith(COHORT_SCATTER)?.expansion.expected;
      if (!expected) return [];
      // A curve with misreported ages counts for less.
      const scatter = Math.max(COHORT_SCATTER, scatterOf(groups, expected, true));
      const fit = fitWith(scatter, expected);
      return fit ? [{ code, sex, year: period.year, fit }] : [];
    }),
  );
}

/** The distribution of the true curves behind some noisy ones, by the EM algorithm. */
function learn(curves) {
  let vectors = curves.map(({ fit }) => fit.coefficients);
  let uncertainty = jitter(0.001);
  const inverse = banded(SIZE, SIZE - 1);
  const distribution = () => {
    const { mean, covariance } = momentsOf(vectors);
    return { mean, covariance: addMatrices(covariance, uncertainty) };
  };
  for (let round = 0; round < EM_ROUNDS; round++) {
    const family = familyOf(storedFamily("", 1, distribution()));
    const total = banded(SIZE, SIZE - 1);
    vectors = curves.map(({ fit }) => {
      const { coefficients, factors } = newtonStep(family, fit.expansion);
      invertBand(factors, inverse);
      for (let i = 0; i < total.values.length; i++) total.values[i] += inverse.values[i];
      return coefficients;
    });
    uncertainty = matrixOf((i, j) => entry(total, i, j) / curves.length);
  }
  uncertainty = addMatrices(uncertainty, unseenBends);
  return { ...distribution(), vectors, uncertainty };
}

/** The same curves, moved to older ages by up to twelve years, as if mortality went on falling. */
function postponed({ vectors, uncertainty }) {
  const moved = cross(vectors, [0, 4, 8, 12], (vector, years) =>
    coefficientsOf((age) => splineAt(KNOTS, vector, age - years)),
  );
  const { mean, covariance } = momentsOf(moved);
  return { mean, covariance: addMatrices(covariance, uncertainty) };
}

/** The prior that some curves teach, as the library stores it. */
export function learnFamilies(curves) {
  const modern = curves.filter(({ year }) => year >= MODERN_FROM);
  const earlier = curves.filter(({ year }) => year < MODERN_FROM);
  const all = learn(modern);
  const regional = (isEastern, wanted) => {
    const isOwn = ({ code, sex }) => easternCodes.includes(code) === isEastern && sex === wanted;
    const { mean, covariance } = learn(modern.filter(isOwn));
    const blended = (i, j) => (1 - POOLING) * covariance[i][j] + POOLING * all.covariance[i][j];
    return { mean, covariance: matrixOf(blended) };
  };
  return [
    storedFamily("any smooth curve", 0.005, anySmoothCurve),
    storedFamily("since 1960", 0.27, all),
    storedFamily("women of central and eastern Europe", 0.1, regional(true, "female")),
    storedFamily("men of central and eastern Europe", 0.1, regional(true, "male")),
    storedFamily("other women", 0.15, regional(false, "female")),
    storedFamily("other men", 0.15, regional(false, "male")),
    storedFamily("before 1960", 0.075, learn(earlier)),
    storedFamily("postponed", 0.06, postponed(all)),
    storedFamily("Gompertz", 0.03, laws({ levellings: [0] })),
    storedFamily("logistic", 0.03, laws({ levellings: [1] })),
    storedFamily("laws with a constant", 0.03, laws({ levellings: [0, 1], withConstant: true })),
  ];
}
