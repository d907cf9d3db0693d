// Measures the unit tests: how many small changes to src/ do they notice? Stryker runs a seeded
// sample of each folder's mutants, since there are thousands and each takes a second or two.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { Stryker } from "@stryker-mutator/core";
import { InvalidArgumentError, program } from "commander";
import { printScores, printSurvivors, scoreOf } from "./mutants/report.js";
import { drawSample, keyOf, mutantsIn, rangeOf } from "./mutants/sample.js";

const FOLDERS = ["numerics", "demography", "replication", "notebook/step"];
const TARGET = 85;

function wholeNumber(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above zero.");
  return Number(text);
}

const sizeOrAll = (text) => (text === "all" ? Infinity : wholeNumber(text));

/** Runs the unit tests against each of these mutants, and gives Stryker's results for them. */
async function run(mutants, { workers, timeout }) {
  const scratch = mkdtempSync(path.join(tmpdir(), "modal-age-mutants-"));
  const sampleFile = path.join(scratch, "sample.json");
  writeFileSync(sampleFile, JSON.stringify(mutants.map(keyOf)));
  process.env.MUTANT_SAMPLE = sampleFile;
  try {
    const results = await new Stryker({
      mutate: [...new Set(mutants.map(rangeOf))],
      testRunner: "vitest",
      vitest: { configFile: "scripts/mutants/vitest.config.js" },
      plugins: ["@stryker-mutator/vitest-runner", "./scripts/mutants/sample-checker.js"],
      checkers: ["sample"],
      ignorePatterns: ["/dist", "/data", "/coverage", "/reports/site", ".modal-age-*"],
      disableTypeChecks: false,
      concurrency: workers,
      timeoutMS: timeout * 1000,
      timeoutFactor: 2,
      dryRunTimeoutMinutes: 15,
      cleanTempDir: "always",
      reporters: ["progress"],
      logLevel: "error",
    }).runMutationTest();
    return results.filter(({ status }) => status !== "CompileError");
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

program
  .name("npm run test:mutants --")
  .argument("[place...]", "folders or files of src/", FOLDERS)
  .option("--sample <count>", 'the mutants drawn from each place, or "all"', sizeOrAll, 60)
  .option("--seed <number>", "which sample is drawn", wholeNumber, 1)
  .option("--workers <count>", "the test runs at a time", wholeNumber, availableParallelism())
  .option("--timeout <seconds>", "the slack before a run counts as endless", wholeNumber, 20)
  .parse();

const options = program.opts();
process.chdir(path.join(import.meta.dirname, ".."));
const places = [];
for (const name of program.processedArgs[0]) {
  const all = await mutantsIn(path.resolve("src", name.replace(/^src\//, "")));
  if (all.length === 0) program.error(`src/ has no code to mutate at ${name}.`);
  places.push({ name, total: all.length, sample: drawSample(all, options.sample, options.seed) });
}

const sample = places.flatMap((place) => place.sample);
console.log(`Running the unit tests against ${sample.length} mutants, with seed ${options.seed}.`);
const results = await run(sample, options);
const scores = places.map((place) => scoreOf(place, results));
printSurvivors(results);
printScores(scores);
const short = scores.filter(({ score }) => !(score >= TARGET)).map(({ name }) => name);
if (short.length > 0) {
  console.log(`Below the target of ${TARGET}%: ${short.join(", ")}.`);
  process.exitCode = 1;
}
