// Tables whose mode is known: real years with all their deaths, and thinned or grouped copies.
import { cross, range, sum } from "d3-array";
import { randomBinomial, randomLcg } from "d3-random";
import { pool } from "../../dist/demography/hmd/select-years.js";
import { modalAge } from "../../dist/index.js";

/** Each sex in these years of some populations added up. The truth is the P-spline's mode. */
export function yearsWithTruth(populations, years) {
  return cross(years, ["female", "male"]).flatMap(([year, sex]) => {
    const parts = populations.map(({ periods }) => periods.find((one) => one.year === year)?.[sex]);
    if (parts.includes(undefined)) return [];
    const counts = pool(parts);
    const truth = modalAge(counts, { method: "pspline" }).mode;
    return truth === null ? [] : [{ code: populations[0].code, sex, year, counts, truth }];
  });
}

/** Makes a function that keeps each death with one probability, and scales exposures alike. */
export function thinning(seed) {
  const binomial = randomBinomial.source(randomLcg(seed));
  return (counts, size) => {
    const share = size / sum(counts.deaths);
    return {
      ...counts,
      deaths: counts.deaths.map((deaths) => binomial(Math.round(deaths), share)()),
      exposures: counts.exposures.map((years) => share * years),
    };
  };
}

/** Counts by single age, added up into ages 0, 1-4, 5-9 and so on, to an open group. */
export function inFives(counts, openAge) {
  const ages = [0, 1, ...range(5, openAge + 1, 5)];
  const added = (column) => ages.map((age, i) => sum(column.slice(age, ages[i + 1])));
  return { ages, deaths: added(counts.deaths), exposures: added(counts.exposures), open: true };
}
