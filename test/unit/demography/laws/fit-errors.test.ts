import { expect, test } from "vitest";
import { standardErrorsOf } from "../../../../src/demography/laws/fit-errors.js";
import { near } from "../../expectations.js";

const estimates = {
  parameters: [3, 2, 0],
  covariance: [
    [4, 1, 0],
    [1, 9, 0],
    [0, 0, 0],
  ],
  variance: 4,
};

test("the delta method carries the covariance to any function of the parameters", () => {
  const lawAt = ([x, y, c]) => ({ parameters: { x, y, c, product: x * y }, mode: x - y });
  expect(standardErrorsOf(lawAt, estimates)).toEqual(
    near(
      {
        standardErrors: { x: 4, y: 6, product: 2 * Math.sqrt(16 + 12 + 81) },
        modeStandardError: 2 * Math.sqrt(11),
      },
      7,
    ),
  );
});

test("a mode that vanishes nearby has no standard error", () => {
  const lawAt = ([x]) => ({ parameters: {}, mode: x > 3 ? null : x });
  expect(standardErrorsOf(lawAt, estimates).modeStandardError).toBeNull();
});
