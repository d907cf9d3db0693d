import { expect, test } from "vitest";
import { range } from "d3-array";
import { familyOf } from "../../../../src/demography/auto/prior.js";
import { entry } from "../../../../src/numerics/banded.js";

test("a stored family gives its mean, its precision and its normalised weight", () => {
  // A random walk with steps of 0.5, whose precision is tridiagonal.
  const factor = range(23).map((i) =>
    range(i + 1)
      .map(() => 0.5)
      .join(" "),
  );
  const family = familyOf({
    name: "walk",
    share: 0.25,
    mean: range(23).join(" "),
    factor: `\n${factor.join("\n  ")}`,
  });
  expect(family.name).toBe("walk");
  expect([...family.mean]).toEqual(range(23));
  const entries = [
    [0, 0],
    [5, 6],
    [5, 7],
    [22, 22],
  ].map(([i, j]) => entry(family.precision, i, j));
  expect(entries).toEqual([8, -4, 0, 4].map((value) => expect.closeTo(value, 9)));
  expect(family.logWeight).toBeCloseTo(Math.log(0.25) - 23 * Math.log(0.5), 9);
});

test("the factor is read row by row", () => {
  // Only the last coefficient depends on another: it is twice the second, plus its own noise.
  const rowOf = (i) => range(i + 1).map((j) => (j === i ? 1 : i === 22 && j === 1 ? 2 : 0));
  const factor = range(23).flatMap(rowOf).join(" ");
  const { precision } = familyOf({ name: "", share: 1, mean: "0", factor });
  expect(entry(precision, 1, 22)).toBeCloseTo(-2, 9);
  expect(entry(precision, 1, 1)).toBeCloseTo(5, 9);
});
