import { expect, test } from "vitest";
import { siler } from "../../../../src/demography/laws/siler.js";
import { simulateCounts } from "../../../../src/demography/laws/simulate.js";
import { lifeExpectancy } from "../../../../src/demography/measures/survival.js";
import { splitGain } from "../../../../src/demography/series/split-gain.js";
import { near, refusalOf } from "../../expectations.js";

const lawWith = (M) => siler({ a1: 0.02, b1: 1, c: 0.0005, M, b: 0.1 });

/** Its women follow a law that shifts by five years, and none of its men die. */
function utopia() {
  const periods = [
    [1980, 75],
    [2020, 80],
  ].map(([year, M]) => {
    const female = simulateCounts(lawWith(M), { noise: false });
    return {
      label: `${year}`,
      year,
      female,
      male: { ...female, deaths: female.deaths.map(() => 0) },
    };
  });
  return { name: "Utopia", protocol: "v6", periods };
}

test("a pure shift is found as one, and the life tables show the same gain", () => {
  const gain = lifeExpectancy(lawWith(80)) - lifeExpectancy(lawWith(75));
  expect(splitGain(utopia(), { sex: "female", from: 1980, to: 2020 })).toEqual(
    near({ observed: gain, total: gain, shift: gain, compression: 0, other: 0 }, 1),
  );
});

test("a fit that fails is refused with its population and year", () => {
  expect(refusalOf(() => splitGain(utopia(), { sex: "male", from: 1980, to: 2020 }))).toMatch(
    /^Utopia, 1980: The siler fit did not converge/,
  );
});
