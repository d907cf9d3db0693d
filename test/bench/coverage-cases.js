// Populations whose modal age is known. Nothing here comes from the library, so that a fault in
// its laws cannot hide one in its intervals.
import { randomLcg, randomPoisson } from "d3-random";

const senescent = (age, M, b) => b * Math.exp(b * (age - M));
const levelling = (age, M, b) => senescent(age, M, b) / (1 + senescent(age, M, b));
const bell = (age, centre, spread) => Math.exp(-(((age - centre) / spread) ** 2) / 2);

/** True forces of mortality. Only the first is a straight line, which the penalty leaves alone. */
export const hazards = {
  Gompertz: (age) => senescent(age, 85, 0.1),
  "logistic-Makeham": (age) => 0.0004 + levelling(age, 87, 0.125),
  Weibull: (age) => 0.0002 + (8 / 84) * (age / 84) ** 8,
  Siler: (age) => 0.15 * Math.exp(-age) + 0.004 + senescent(age, 76, 0.095),
  // As in rich countries today: accidents in youth, a shoulder of cancers, then faster ageing.
  "hump and shoulder": (age) =>
    0.0001 + 0.0004 * bell(age, 22, 5) + 0.003 * bell(age, 64, 12) + levelling(age, 90, 0.15),
};

/** Deaths in a year, of one sex. */
export const sizes = { Iceland: 1_000, Norway: 20_000, France: 300_000 };

const STEPS_A_YEAR = 1000;
const ages = Array.from({ length: 111 }, (_, age) => age);

/** The true mode, and the deaths and years lived at each age by one birth, on a fine grid. */
export function truthOf(hazard) {
  const [deaths, exposures] = [ages.map(() => 0), ages.map(() => 0)];
  let [alive, most, mode] = [1, 0, NaN];
  for (let step = 0; step < 130 * STEPS_A_YEAR; step++) {
    const age = (step + 0.5) / STEPS_A_YEAR;
    const dying = -alive * Math.expm1(-hazard(age) / STEPS_A_YEAR);
    const row = Math.min(110, Math.floor(age));
    deaths[row] += dying;
    exposures[row] += (alive - dying / 2) / STEPS_A_YEAR;
    alive -= dying;
    if (age > 50 && dying > most) [most, mode] = [dying, age];
  }
  return { mode, deaths, exposures };
}

/** Years of a stationary population with so many deaths a year, each with its own Poisson noise. */
export function populations(truth, { size, count, seed }) {
  const poisson = randomPoisson.source(randomLcg(seed));
  const draws = truth.deaths.map((share) => poisson(size * share));
  const exposures = truth.exposures.map((years) => size * years);
  return Array.from({ length: count }, () => ({
    ages,
    deaths: draws.map((draw) => draw()),
    exposures,
    open: true,
  }));
}

/** Forty years in which the schedule moves to older ages: slowly, then fast, then slowly again. */
export function driftingTruths(hazard) {
  return Array.from({ length: 40 }, (_, year) => {
    const shift = year / 10 + Math.tanh((year - 20) / 8) - 2;
    return truthOf((age) => hazard(Math.max(0, age - shift)));
  });
}

/** One history of a population that follows those truths. */
export function driftingPopulation(truths, { size, seed }) {
  const random = randomLcg(seed);
  const periods = truths.map((truth, i) => {
    const [counts] = populations(truth, { size, count: 1, seed: random() });
    return { label: `${1980 + i}`, year: 1980 + i, female: counts, male: counts };
  });
  return { code: "SIM", name: "Simulated", protocol: "v6", periods };
}
