// The penalised composite link model of Rizzi, Gampe and Eilers (2015, American Journal of
// Epidemiology 182, 138-147), as a peer for grouped ages. The counts y of the groups are Poisson
// with mean Cγ, where C adds up single ages and log γ = Bβ is smooth. Second differences of β are
// penalised, with the weight that gives the least AIC. For rates, the exposures are ungrouped
// first, and then stand in C in place of its ones.
import { range, sum } from "d3-array";
import { basisAt, equalKnots } from "../../dist/numerics/b-spline.js";
import * as matrices from "../../dist/numerics/banded.js";

const FIRST_AGE = 30;
const END = 111;
const ages = range(FIRST_AGE, END);
const knots = equalKnots(FIRST_AGE, END, 27);
const size = knots.segments + 3;
const rows = ages.map((age) => basisAt(knots, age + 0.5));
const lambdas = range(6, -2.1, -0.5).map((power) => 10 ** power);

const full = () => matrices.banded(size, size - 1);
const place = (i, j) => i * (size - 1) + j;

const penalty = full();
for (let first = 0; first + 2 < size; first++) {
  const difference = [1, -2, 1];
  for (let i = 0; i < 3; i++) {
    for (let j = i; j < 3; j++) {
      penalty.values[place(first + i, first + j)] += difference[i] * difference[j];
    }
  }
}

const latent = (beta) =>
  rows.map(({ first, weights }) => Math.exp(sum(weights, (weight, k) => weight * beta[first + k])));

/** The deviance, score and information of the groups at β. */
function expand(groups, offsets, beta) {
  const gamma = latent(beta);
  const score = new Float64Array(size);
  const information = full();
  let deviance = 0;
  for (const { from, to, count } of groups) {
    const gradient = new Float64Array(size);
    let mean = 0;
    for (let x = from; x < to; x++) {
      const part = offsets[x] * gamma[x];
      mean += part;
      for (let k = 0; k < 4; k++) gradient[rows[x].first + k] += part * rows[x].weights[k];
    }
    deviance += 2 * ((count > 0 ? count * Math.log(count / mean) : 0) - count + mean);
    const end = rows[to - 1].first + 4;
    for (let i = rows[from].first; i < end; i++) {
      score[i] += (gradient[i] * (count - mean)) / mean;
      for (let j = i; j < end; j++) {
        information.values[place(i, j)] += (gradient[i] * gradient[j]) / mean;
      }
    }
  }
  return { deviance, score, information };
}

/** Iteratively reweighted least squares at one λ; null if it does not settle. */
function fit(groups, offsets, lambda, start) {
  let beta = start;
  for (let round = 0; round < 100; round++) {
    const { deviance, score, information } = expand(groups, offsets, beta);
    const values = information.values.map((value, i) => value + lambda * penalty.values[i]);
    const factors = { ...information, values };
    if (!matrices.factorise(factors)) return null;
    const roughness = new Float64Array(size);
    matrices.multiply(penalty, beta, roughness);
    const step = score.map((value, i) => value - lambda * roughness[i]);
    matrices.solve(factors, step);
    const longest = Math.max(...step.map(Math.abs));
    beta = beta.map((value, i) => value + step[i] / Math.max(1, longest));
    if (longest < 1e-3) {
      const inverse = full();
      matrices.invertBand(factors, inverse);
      return { beta, aic: deviance + 2 * matrices.traceOfProduct(inverse, information) };
    }
  }
  return null;
}

/** γ at each single age, by the λ with the least AIC. */
function ungroup(groupAges, counts, offsets) {
  const groups = groupAges
    .map((age, i) => ({
      from: age - FIRST_AGE,
      to: (groupAges[i + 1] ?? END) - FIRST_AGE,
      count: counts[i],
    }))
    .filter(({ from }) => from >= 0);
  let beta = new Float64Array(size).fill(
    Math.log(sum(groups, ({ count }) => count) / sum(offsets)),
  );
  let best = { beta, aic: Infinity };
  for (const lambda of lambdas) {
    const found = fit(groups, offsets, lambda, beta);
    if (!found) continue;
    beta = found.beta;
    if (found.aic < best.aic) best = found;
  }
  return latent(best.beta);
}

/** Death rates by single age from 30 to 110, from counts in groups that end in an open one. */
export function ungroupedRates(counts) {
  const ones = ages.map(() => 1);
  const exposures = ungroup(counts.ages, counts.exposures, ones);
  return { ages, m: ungroup(counts.ages, counts.deaths, exposures) };
}
