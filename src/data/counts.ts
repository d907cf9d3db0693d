/**
 * Where exposure is the mean of two New Year counts, as under HMD's protocol v5, one of the last
 * survivors can enter an age and die between them. Only so few deaths, so late, may lack exposure.
 */
const isLastSurvivor = (age: number, deaths: number): boolean => age >= 90 && deaths <= 10;

/** The index of the first age with deaths that nobody was exposed to, or -1. */
export function deathsWithoutExposure(
  ages: readonly number[],
  deaths: readonly number[],
  exposures: readonly number[],
): number {
  return exposures.findIndex(
    (exposure, i) => exposure === 0 && deaths[i] > 0 && !isLastSurvivor(ages[i], deaths[i]),
  );
}
