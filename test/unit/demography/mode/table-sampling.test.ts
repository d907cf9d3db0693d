import { expect, test } from "vitest";
import { tableSampling } from "../../../../src/demography/mode/table-sampling.js";

const ages = [80, 81, 82, 83];
const counts = { ages, deaths: [10, 20, 10, 5], exposures: [100, 50, 25, 10], open: true };
const table = { ages, widths: [1, 1, 1, Infinity], q: [0.1, 0.3, 0.2, 1], modelledFrom: null };
const modeWith = (drawn, changes = {}, source = counts) =>
  tableSampling({ ...table, ...changes }, source, "kannisto", {}).modeWith(drawn);

/** Kannisto's mode for these probabilities of dying at 80, 81 and 82. */
function modeOf(q0, q1, q2) {
  const middle = (1 - q0) * q1;
  const last = (1 - q0) * (1 - q1) * q2;
  return 81 + (middle - q0) / (2 * middle - q0 - last);
}

test("the observed deaths give back the table's mode", () => {
  expect(modeWith(counts.deaths)).toBeCloseTo(modeOf(0.1, 0.3, 0.2), 12);
  expect(tableSampling(table, counts, "kannisto", {})).toMatchObject({
    deaths: counts.deaths,
    dispersion: 1,
  });
});

test("twice the deaths double an interval's hazard", () => {
  expect(modeWith([10, 40, 10, 0])).toBeCloseTo(modeOf(0.1, 1 - 0.7 ** 2, 0.2), 12);
});

test("modelled rates, and an age without deaths, give way to deaths over exposure", () => {
  const expected = modeOf(0.1, 0.3, 1 - Math.exp(-10 / 25));
  expect(modeWith(counts.deaths, { modelledFrom: 82 })).toBeCloseTo(expected, 12);
  expect(modeWith(counts.deaths, {}, { ...counts, deaths: [10, 20, 0, 5] })).toBeCloseTo(
    expected,
    12,
  );
});

test("an age without exposure keeps its probability", () => {
  const unexposed = { ...counts, exposures: [100, 50, 0, 10] };
  expect(modeWith([10, 20, 99, 5], {}, unexposed)).toBeCloseTo(modeOf(0.1, 0.3, 0.2), 12);
});

test("the counts must have the table's ages, though they may go on beyond them", () => {
  expect(() => modeWith([], { ages: [79, 81, 82, 83] })).toThrow(
    "The counts have age 80 where the life table has 79.",
  );
  expect(() => modeWith(counts.deaths, { ages: [80, 81, 82] })).not.toThrow();
  expect(() => modeWith([], {}, { ...counts, deaths: [-1, 0, 0, 0] })).toThrow("is -1");
});
