import { randomLcg, randomPoisson } from "d3-random";
import { InputError } from "../errors.js";

/** Neighbouring seeds would start a linear congruential generator on nearly the same number. */
function scramble(seed: number): number {
  const once = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
}

/** Draws Poisson counts of any mean. The same seed gives the same sequence. */
export function poissonDraws(seed: number): (mean: number) => number {
  if (!(Number.isInteger(seed) && seed >= 0 && seed < 2 ** 32)) {
    throw new InputError(`The seed must be a whole number from 0 to ${2 ** 32 - 1}, not ${seed}.`);
  }
  const poisson = randomPoisson.source(randomLcg(scramble(seed)));
  return (mean) => (mean > 0 ? poisson(mean)() : 0);
}
