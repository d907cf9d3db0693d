import { describe, expect, test } from "vitest";
import { childYearsLived, infantYearsLived } from "../../../../src/demography/life-table/infant.js";

// Each value is the published rule worked out by hand. A threshold belongs to the branch above it.

describe("Coale and Demeny's rule, in terms of m(0) (Preston et al. 2001, table 3.3)", () => {
  test.each([
    ["female", 0, 0.053, 1.522],
    ["female", 0.05, 0.193, 1.4461],
    ["female", 0.1069, 0.35232, 1.3597258],
    ["female", 0.107, 0.35, 1.361],
    ["female", 0.3, 0.35, 1.361],
    ["male", 0, 0.045, 1.651],
    ["male", 0.05, 0.1792, 1.5102],
    ["male", 0.1069, 0.3319196, 1.3499696],
    ["male", 0.107, 0.33, 1.352],
    ["male", 0.3, 0.33, 1.352],
    ["total", 0.05, 0.1861, 1.47815],
  ])("gives a %s m(0) of %d an a(0) of %d and an a(1-4) of %d", (sex, m0, infant, child) => {
    expect(infantYearsLived(m0, sex, "v5")).toBeCloseTo(infant, 12);
    expect(childYearsLived(m0, sex)).toBeCloseTo(child, 12);
  });
});

describe("Andreev and Kingkade's rule, in terms of m(0) (HMD's protocol v6)", () => {
  test.each([
    ["female", 0, 0.14903],
    ["female", 0.01, 0.1284773],
    ["female", 0.01723, 0.1136176979],
    ["female", 0.01724, 0.1135765436],
    ["female", 0.05, 0.2407145],
    ["female", 0.0689, 0.314063321],
    ["female", 0.06891, 0.31411],
    ["female", 0.3, 0.31411],
    ["male", 0, 0.14929],
    ["male", 0.01, 0.1293355],
    ["male", 0.02299, 0.1034146045],
    ["male", 0.023, 0.10330483],
    ["male", 0.05, 0.1913305],
    ["male", 0.08306, 0.2991130426],
    ["male", 0.08307, 0.29915],
    ["male", 0.3, 0.29915],
    ["total", 0.01, 0.1289064],
  ])("gives a %s m(0) of %d an a(0) of %d", (sex, m0, years) => {
    expect(infantYearsLived(m0, sex, "v6")).toBeCloseTo(years, 12);
  });

  // Some transcriptions have 3.26201 for the males' 3.26021, which would leave a step of 0.00015.
  test.each([
    ["female", 0.06891],
    ["male", 0.08307],
  ])("has a %s line that meets its ceiling", (sex, m0) => {
    expect(infantYearsLived(m0 - 1e-12, sex, "v6")).toBeCloseTo(infantYearsLived(m0, sex, "v6"), 4);
  });
});
