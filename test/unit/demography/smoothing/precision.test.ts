import { expect, test } from "vitest";
import { Precision } from "../../../../src/demography/smoothing/precision.js";
import { factorise } from "../../../../src/numerics/banded.js";
import { near } from "../../expectations.js";

/** A solver whose information is the identity and whose penalised information is [[2, 1], [1, 2]]. */
function precisionWith(...rest) {
  const matrix = (...values) => ({ size: 2, width: 1, values: Float64Array.from(values) });
  const factors = matrix(2, 1, 2, 0);
  factorise(factors);
  return new Precision(
    { factors, information: matrix(1, 0, 1, 0), covariance: matrix(2 / 3, -1 / 3, 2 / 3, 0) },
    ...rest,
  );
}
const bothErrors = (precision, ...sum) => [
  precision.error(...sum),
  precision.samplingError(...sum),
];

test("the error is √(cᵀVc), and the sampling error √(cᵀV·I·Vc), each widened by the dispersion", () => {
  expect(bothErrors(precisionWith(4), 0, [2, 4])).toEqual(near([2 * Math.sqrt(8), 4]));
  expect(bothErrors(precisionWith(1), 1, [3])).toEqual(near([Math.sqrt(6), Math.sqrt(5)]));
});

test("a lift says which of the fitted coefficients a sum is made of", () => {
  const lift = () => ({ indices: [1, 0], weights: [4, 2] });
  expect(bothErrors(precisionWith(1, lift), 7, [1])).toEqual(near([Math.sqrt(8), 2]));
});
