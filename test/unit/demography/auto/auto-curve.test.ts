import { expect, test } from "vitest";
import { range } from "d3-array";
import { groupsOfCounts } from "../../../../src/demography/auto/age-groups.js";
import { curveOf } from "../../../../src/demography/auto/auto-curve.js";
import { gompertz, lifeTable } from "../../../../src/demography/index.js";
import { coefficientsOf, logGompertz } from "../mode/spline-curves.js";
import { lawCounts } from "./made-up.js";

const law = gompertz({ M: 85, b: 0.1 });
const posterior = () => ({
  coefficients: coefficientsOf(logGompertz(85)),
  error: (first) => first,
});

test.each([0, 65])(
  "the curve of data from age %s is on the scale of their own survivors",
  (start) => {
    const counts = lawCounts(85, { ages: range(start, 101) });
    for (const source of [counts, lifeTable(counts)]) {
      const curve = curveOf(posterior(), groupsOfCounts(counts), source);
      expect(curve.spline).toMatchObject({
        firstAge: Math.max(30, start),
        lastAge: 100,
        points: [Math.max(30, start), 110],
      });
      expect(curve.spline.knots.start + 4 * curve.spline.knots.segments).toBe(110);
      expect(curve.hazard(85)).toBeCloseTo(0.1, 12);
      expect(curve.survival(85)).toBeCloseTo(law.survival(85) / law.survival(start), 5);
      // The fourteenth B-spline is the first that covers age 85.
      expect(curve.published().logHazardError(85)).toBe(13);
    }
  },
);
