// Stryker makes every mutant within a range of code, so a block that was drawn brings along all
// those inside it. This plugin turns them away, or the sample would not be a fair one.
import { readFileSync } from "node:fs";
import { keyOf } from "./sample.js";

function createChecker() {
  const drawn = new Set(JSON.parse(readFileSync(process.env.MUTANT_SAMPLE, "utf8")));
  const verdictOn = (mutant) =>
    drawn.has(keyOf(mutant))
      ? { status: "passed" }
      : { status: "compileError", reason: "It is not in the sample." };
  return {
    init: async () => {},
    group: async (mutants) => [mutants.map(({ id }) => id)],
    check: async (mutants) => Object.fromEntries(mutants.map((one) => [one.id, verdictOn(one)])),
  };
}

export const strykerPlugins = [{ kind: "Checker", name: "sample", factory: createChecker }];
