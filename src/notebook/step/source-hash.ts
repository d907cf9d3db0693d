import type { AnyNode, CallExpression } from "acorn";
import { InputError } from "../../errors.js";
import { sha256 } from "../../hash.js";
import type { Source } from "../code/cell-error.js";
import type { ReadText } from "../code/module-paths.js";
import { createLibrary, findSteps } from "./library.js";
import { reach } from "./reach.js";

export interface StepContext {
  /** The code cells that have run, oldest first, with the one that is running. */
  sources: readonly Source[];
  readText: ReadText;
  /** The names of the notebook's parameters. Default: none. */
  parameters?: readonly string[];
}

/** The step and its rounding. Its inputs are left out, because they are compared by value. */
function hashedParts({ arguments: given }: CallExpression): AnyNode[] {
  const options = given.at(1);
  const properties = options?.type === "ObjectExpression" ? options.properties : [];
  const decimals = properties.filter(
    (one) =>
      one.type === "Property" && one.key.type === "Identifier" && one.key.name === "decimals",
  );
  return [...(given.length > 2 ? given.slice(2) : given), ...decimals];
}

/**
 * A hash of the source of an analysis table's step, and of each declaration of the notebook and its
 * local modules that the step uses, directly or not. Packages count by name, the library included.
 */
export async function stepHash(
  table: string,
  { sources, readText, parameters = [] }: StepContext,
): Promise<string> {
  const library = createLibrary(sources, readText);
  const steps = await findSteps(table, library);
  if (steps.length === 0) {
    throw new InputError(`Cannot find the code of the analysis table "${table}".`, {
      hint: `Call analysisTable("${table}", …) by that name, in a cell or a local module.`,
    });
  }
  const pieces = new Set<string>();
  const search = { table, library, parameters, seen: new Set<object | string>(), pieces };
  for (const { unit, call } of steps) {
    for (const part of hashedParts(call)) await reach(search, unit, part);
  }
  return sha256([...pieces].join("\n"));
}
