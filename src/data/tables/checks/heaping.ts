// Age heaping: deaths reported at round ages that belong to the ages around them.
import type { LifeTable } from "../../../demography/demography-types.js";
import type { Caveat } from "./caveat.js";

const FROM_AGE = 40;
const TO_AGE = 90;
/** The least mean excess at round ages, in logs, and its least ratio to its standard error. */
const LEAST_EXCESS = 0.1;
const LEAST_Z = 4;

/** The log of each age's rate over the mean of its four neighbours' rates, where all are observed. */
function excessesOf({
  ages,
  widths,
  m,
  modelledFrom,
}: LifeTable): { age: number; excess: number }[] {
  const found = [];
  for (let row = 2; row < ages.length - 2; row++) {
    const age = ages[row];
    if (age < FROM_AGE || age > TO_AGE || age + 2 >= (modelledFrom ?? Infinity)) continue;
    if (ages[row + 2] - ages[row - 2] !== 4 || widths[row + 2] !== 1) continue;
    const excess = Math.log((4 * m[row]) / (m[row - 2] + m[row - 1] + m[row + 1] + m[row + 2]));
    if (Number.isFinite(excess)) found.push({ age, excess });
  }
  return found;
}

/** The mean excess at the multiples of a step, if it stands out from the scatter of single ages. */
function excessAt(
  excesses: readonly { age: number; excess: number }[],
  step: number,
): number | undefined {
  const round = excesses.filter(({ age }) => age % step === 0).map(({ excess }) => excess);
  if (round.length < 3) return undefined;
  const mean = round.reduce((total, excess) => total + excess, 0) / round.length;
  if (mean < LEAST_EXCESS) return undefined;
  // Heaping lowers all the neighbours of a round age alike, so their differences show only chance.
  const others = excesses.filter(({ age }) => age % 5 !== 0);
  const steps = others
    .slice(1)
    .flatMap(({ age, excess }, at) =>
      age === others[at].age + 1 ? (excess - others[at].excess) ** 2 : [],
    );
  const scatter = Math.sqrt(steps.reduce((total, square) => total + square, 0) / steps.length / 2);
  return mean > (LEAST_Z * scatter) / Math.sqrt(round.length) ? mean : undefined;
}

export function heaping(table: LifeTable): Caveat | undefined {
  const excesses = excessesOf(table);
  for (const step of [10, 5]) {
    const excess = excessAt(excesses, step);
    if (excess === undefined) continue;
    const note = `Death rates at multiples of ${step} years are ${Math.round(100 * Math.expm1(excess))}% above those of the ages around them, so ages were rounded, and a peak may be false.`;
    return { flag: "heaped", note };
  }
  return undefined;
}
