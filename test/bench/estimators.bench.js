// How well each method finds the mode from few deaths or from age groups, against the targets of
// "auto". With --tuning it leaves the test populations alone, and tries other populations with a
// prior that was learnt without them. Settings are to be chosen only so.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { cross, groups, max, mean, median, range } from "d3-array";
import { autoMode } from "../../dist/demography/auto/auto-mode.js";
import { familyOf } from "../../dist/demography/auto/prior.js";
import { lifeTable, modalAge } from "../../dist/index.js";
import { curvesOf, learnFamilies } from "../../scripts/prior/families.js";
import * as hmd from "../../scripts/prior/populations.js";
import { populations as simulated, truthOf } from "./coverage-cases.js";
import { inFives, thinning, yearsWithTruth } from "./estimators-cases.js";
import { ungroupedRates } from "./estimators-pclm.js";

const SIZES = [300, 1000, 5000, 20_000];
const OPEN_AGES = [75, 80, 85, 90, 100];
const isTuning = process.argv.includes("--tuning");
const thinningsOfAYear = isTuning ? 1 : 4;

const methods = {
  Kannisto: (counts) => modalAge(counts),
  "P-spline": (counts) => modalAge(counts, { method: "pspline", interval: true }),
  PCLM(counts) {
    // Beyond the data its rates can pass any bound, which a life table refuses.
    const { ages, m } = ungroupedRates(counts);
    return modalAge(lifeTable({ ages, q: m.map((rate) => -Math.expm1(-rate)) }));
  },
  auto(source, prior) {
    if (!prior) return modalAge(source, { method: "auto", interval: true });
    const { mode, limits } = autoMode(source, {}, prior);
    return { mode, ...limits?.(1.96) };
  },
  "auto, rates alone": (counts, prior) => methods.auto(lifeTable(counts), prior),
};

async function testCases() {
  const all = await hmd.readPopulations(hmd.testCodes);
  return all.flatMap((population) => yearsWithTruth([population], range(1962, 2015, 4)));
}

async function tuningCases() {
  const all = await hmd.readPopulations(hmd.trainingCodes);
  const curves = curvesOf(all);
  return hmd.tuningFolds.flatMap((fold) => {
    const others = curves.filter(({ code }) => !fold.flat().includes(code));
    const prior = learnFamilies(others).map(familyOf);
    return fold.flatMap((codes) => {
      const parts = codes.map((wanted) => all.find(({ code }) => code === wanted));
      return yearsWithTruth(parts, range(1960, 2018)).map((one) => ({ ...one, prior }));
    });
  });
}

/** A table without a mode is counted, and is left out of the errors. One without limits is a miss. */
function score(cases, method) {
  const results = cases.map(({ counts, prior, truth }) => ({
    truth,
    ...methods[method](counts, prior),
  }));
  const found = results.filter(({ mode }) => mode !== null);
  const covers = ({ low, high, truth }) => Number(low !== null && low <= truth && truth <= high);
  return {
    missing: 1 - found.length / results.length,
    bias: mean(found, ({ mode, truth }) => mode - truth),
    rmse: Math.sqrt(mean(found, ({ mode, truth }) => (mode - truth) ** 2)),
    coverage: results.some(({ low }) => low !== undefined) ? mean(results, covers) : undefined,
  };
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;

function describe({ missing, rmse, coverage }) {
  if (missing === 1) return "no mode";
  const covered = coverage === undefined ? "" : ` (${percent(coverage)})`;
  return `${rmse.toFixed(3)}${covered}${missing > 0 ? `, no mode in ${percent(missing)}` : ""}`;
}

/** Prints a row for each set of cases, and returns the scores. */
function compare(sets, names) {
  const scores = sets.map(([, cases]) =>
    Object.fromEntries(names.map((name) => [name, score(cases, name)])),
  );
  const rows = scores.map((row, i) => [
    sets[i][0],
    Object.fromEntries(names.map((name) => [name, describe(row[name])])),
  ]);
  console.table(Object.fromEntries(rows));
  return scores;
}

const report = (isMet, text) => console.log(`${isMet ? "Met" : "MISSED"}: ${text}`);

function fewDeaths(cases) {
  const thinned = thinning(0.1);
  const sets = SIZES.map((size) => [
    `${size} deaths`,
    cross(cases, range(thinningsOfAYear), (one) => ({ ...one, counts: thinned(one.counts, size) })),
  ]);
  const scores = compare(sets, ["Kannisto", "P-spline", "auto"]);
  const gain = 1 - mean(scores, (row) => row.auto.rmse / row["P-spline"].rmse);
  report(gain >= 0.1, `the error is ${percent(gain)} below the P-spline's (target: 10%).`);
  const isCalibrated = scores.every(({ auto }) => auto.coverage >= 0.93 && auto.coverage <= 0.98);
  report(isCalibrated, "the interval covers 93 to 98% at every size.");
}

function groupedAges(cases) {
  const sets = OPEN_AGES.map((age) => [
    `Fives to ${age}+`,
    cases.map((one) => ({ ...one, counts: inFives(one.counts, age) })),
  ]);
  const scores = compare(sets, Object.keys(methods));
  const targeted = scores.filter((_, i) => OPEN_AGES[i] >= 80).map(({ auto }) => auto);
  const isComplete = targeted.every(({ missing }) => missing === 0);
  report(isComplete, "every table to 80+ or beyond has a mode.");
  const worst = max(targeted, ({ rmse }) => rmse);
  report(worst <= 0.45, `their error is at most ${worst.toFixed(3)} (target: 0.45).`);
  const isCovered = targeted.every(({ coverage }) => coverage >= 0.9);
  report(isCovered, "their intervals cover at least 90%.");
}

function allDeaths(cases) {
  const { bias, rmse } = score(cases, "auto");
  report(
    Math.abs(bias) < 0.05 && rmse <= 0.2,
    `with all deaths, auto less the P-spline is ${bias.toFixed(3)} on average, and ${rmse.toFixed(3)} as a root mean square (target: 0.2).`,
  );
}

function byPopulation(cases) {
  const rows = groups(cases, ({ code }) => code).map(([code, own]) => {
    const errors = ["female", "male"].flatMap((sex) => {
      const whole = own.filter((one) => one.sex === sex);
      const grouped = whole.map((one) => ({ ...one, counts: inFives(one.counts, 85) }));
      return [
        [`${sex}, all deaths`, score(whole, "auto").rmse.toFixed(2)],
        [`${sex}, to 85+`, score(grouped, "auto").rmse.toFixed(2)],
      ];
    });
    return [code, Object.fromEntries(errors)];
  });
  console.log("\nThe error of auto in each population:");
  console.table(Object.fromEntries(rows));
}

function laws() {
  const senescent = (age, M, b) => b * Math.exp(b * (age - M));
  const shapes = { Gompertz: (hazard) => hazard, logistic: (hazard) => hazard / (1 + hazard) };
  const biases = [];
  const rows = cross(Object.keys(shapes), [0.08, 0.1, 0.13]).map(([name, b]) => {
    const cells = range(70, 101, 5).map((M) => {
      const truth = truthOf((age) => shapes[name](senescent(age, M, b)));
      const draws = simulated(truth, { size: 20_000, count: 100, seed: (M + b) / 101 });
      const bias = mean(draws, (counts) => modalAge(counts, { method: "auto" }).mode - M);
      biases.push(Math.abs(bias));
      return [`M = ${M}`, bias.toFixed(2)];
    });
    return [`${name}, b = ${b}`, Object.fromEntries(cells)];
  });
  console.log("\nThe bias of auto under a law, in 100 populations of 20,000 deaths:");
  console.table(Object.fromEntries(rows));
  report(max(biases) <= 0.2, `the bias is at most ${max(biases).toFixed(2)} (target: 0.2).`);
}

async function speed() {
  const codes = isTuning ? hmd.trainingCodes : readdirSync(path.join(hmd.dataFolder, "hmd"));
  const all = await hmd.readPopulations(codes);
  const curves = all.flatMap(({ periods }) =>
    periods.flatMap(({ female, male }) => [female, male]),
  );
  const seconds = (options) => {
    const before = process.cpuUsage();
    for (const counts of curves) modalAge(counts, options);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
  console.log(`\nProcessor time for ${curves.length} curves, the median of three rounds:`);
  for (const interval of [false, true]) {
    const rounds = range(3).map(() =>
      ["auto", "pspline"].map((method) => seconds({ method, interval })),
    );
    const [auto, pspline] = [0, 1].map((i) => median(rounds, (round) => round[i]));
    const times = `auto takes ${auto.toFixed(2)} s and the P-spline ${pspline.toFixed(2)} s`;
    report(
      auto <= 2 * pspline,
      `${interval ? "with" : "without"} intervals, ${times} (target: twice).`,
    );
  }
}

if (hmd.testCodes.every((code) => existsSync(path.join(hmd.dataFolder, "hmd", code)))) {
  const cases = isTuning ? await tuningCases() : await testCases();
  console.log(
    `${cases.length} years and sexes of the ${isTuning ? "tuning" : "test"} populations.`,
  );
  console.log("Root mean square errors in years (and the coverage of the 95% interval).");
  fewDeaths(cases);
  groupedAges(cases);
  allDeaths(cases);
  byPopulation(cases);
  await speed();
} else {
  console.log(`There are no HMD files in ${hmd.dataFolder}, so only the laws are tried.`);
}
laws();
