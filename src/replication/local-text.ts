import { InputError } from "../errors.js";
import { currentHost } from "../host.js";

/**
 * Reads a text file, by its path from the notebook's folder. The report lists the file under
 * Provenance and carries a copy, so the cell also runs in the live page. Raw data that must not be
 * published belong in the data folder, and are read in the step of an `analysisTable`.
 */
export async function readText(path: string): Promise<string> {
  const text = await currentHost().readText(path);
  if (text !== undefined) return text;
  throw new InputError(`There is no file "${path}".`, {
    hint: "Its path starts from the notebook's folder.",
  });
}
