export const gompertz =
  (M, b = 0.1) =>
  (age) =>
    b * Math.exp(b * (age - M));

/** Deaths that follow a hazard exactly, with the same exposure in every interval. */
export function exactCounts(hazard, { from = 0, to = 105, width = 1, exposure = 1e5 } = {}) {
  const ages = Array.from({ length: (to - from) / width }, (_, i) => from + i * width);
  const deaths = ages.map((age) => exposure * hazard(age + width / 2));
  return { ages, deaths, exposures: ages.map(() => exposure), open: false };
}

/** The same counts with some deaths changed. */
export const withDeaths = (counts, change) => ({
  ...counts,
  deaths: counts.deaths.map((deaths, i) => change(deaths, counts.ages[i])),
});
