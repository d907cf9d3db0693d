import { expect, test } from "vitest";
import { cellsIn } from "../../../../src/demography/smoothing/count-cells.js";
import { near } from "../../expectations.js";

/** Four cells: one of weight 2, one without deaths, one without weight and one without exposure. */
const fourCells = () =>
  cellsIn(
    { offset: 1, points: [1, 2, 3, 4] },
    { deaths: [9, 4, 0, 5, 1, 9], exposures: [9, 10, 10, 10, 0, 9] },
    [1, 2, 1, 0, 1, 1],
  );

test("only cells with weight and exposure are observations", () => {
  expect(fourCells()).toMatchObject({ observations: 2, withDeaths: 1 });
});

test("an expansion gives the weighted expected deaths, residuals and Poisson deviance", () => {
  const cells = fourCells();
  expect(cells.expand(Float64Array.of(Math.log(0.2), Math.log(0.1), 1, 1000))).toBeCloseTo(
    2 * (8 * Math.LN2 - 4 + 1),
    12,
  );
  expect([[...cells.expected], [...cells.residuals]]).toEqual(
    near([
      [4, 1, 0, 0],
      [4, -1, 0, 0],
    ]),
  );
});

test("the first expansion weighs the observed log rates by their deaths", () => {
  const cells = fourCells();
  expect(cells.expandAboutObserved()).toBe(Infinity);
  expect([[...cells.expected], [...cells.residuals]]).toEqual(
    near([
      [8, 0, 0, 0],
      [8 * Math.log(0.4), 0, 0, 0],
    ]),
  );
});
