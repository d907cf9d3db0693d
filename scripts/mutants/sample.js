import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { sort } from "d3-array";

const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

function sourcesIn(place) {
  const found = statSync(place, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [place] : [];
  return readdirSync(place, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
    .map((name) => path.join(place, name));
}

/** Every mutant that Stryker makes of a folder or a file. */
export async function mutantsIn(place) {
  const files = sourcesIn(place).map((name) => ({
    name,
    content: readFileSync(name, "utf8"),
    mutate: true,
  }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  const { mutants } = await new Instrumenter(silent).instrument(files, options);
  return mutants;
}

/** A mutant's stretch of code, as Stryker's option `mutate` takes it. */
export function rangeOf({ fileName, location: { start, end } }) {
  const file = path.relative(process.cwd(), fileName).replaceAll(path.sep, "/");
  return `${file}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
}

/** What tells a mutant from every other, in any run. */
export const keyOf = (mutant) => `${rangeOf(mutant)} ${mutant.replacement}`;

/** A simple random sample: every mutant has the same chance, and a seed always draws the same. */
export function drawSample(mutants, size, seed) {
  const lot = (mutant) =>
    createHash("sha256")
      .update(`${seed} ${keyOf(mutant)}`)
      .digest("hex");
  return sort(mutants, lot).slice(0, size);
}
