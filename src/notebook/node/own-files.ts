// The files that a notebook reads for itself, as through `node:fs`.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { watchFileAccess } from "../../files/file-access.js";
import { hashOfFile } from "../../files/file-hash.js";
import type { InputErrorDetails } from "../../errors.js";
import { warn } from "../../warnings.js";
import { isInside } from "./files.js";
import { packageFolder } from "./package.js";

/** A file or folder that a notebook read, or looked for. */
export interface OwnFile {
  /** From the notebook's folder, with forward slashes. */
  path: string;
  /** Null for a folder, and for a file that was absent. */
  sha256: string | null;
}

const ourFolder = path.join(packageFolder, "dist");
const ourCode = [ourFolder, pathToFileURL(ourFolder).href];

const isOfTheSystem = (file: string): boolean =>
  file.split(path.sep).includes("node_modules") || /^\/(dev|proc|sys)\//.test(file);

/** Who asked for a file, going by the stack. A package that the notebook uses counts as its own. */
function askerAmong(callers: readonly string[]): "notebook" | "module loader" | "library" {
  if (callers.at(0)?.includes("node:internal/modules")) return "module loader";
  const caller = callers.find((frame) => !/[( ]node:/.test(frame));
  const isOurs = caller === undefined || ourCode.some((ours) => caller.includes(ours));
  return isOurs ? "library" : "notebook";
}

function adviceOn(file: string, name: string, dataFolder: string): InputErrorDetails {
  if (isInside(dataFolder, file)) {
    const raw = path.relative(dataFolder, file).replaceAll(path.sep, "/");
    return {
      hint: `Read it in the step of an analysisTable, with \`await data.bytes("${raw}")\`.`,
    };
  }
  return {
    hint:
      `Read text with \`await readText("${name}")\` from "modal-age". Any other file belongs in ` +
      "the data folder, where the step of an analysisTable reads it with `data.bytes`.",
  };
}

/** From now on, warns of each file that the notebook opens. Gives a function that lists those read. */
export function watchOwnFiles(notebookFolder: string, dataFolder: string): () => OwnFile[] {
  const hashes = new Map<string, string | null>();
  const written = new Set<string>();
  const cannotRun = "through Node, so the live page cannot run it.";
  watchFileAccess(({ file, isWrite, callers }) => {
    if (isOfTheSystem(file)) return;
    const asker = askerAmong(callers());
    const isImport = asker === "module loader" && file.endsWith(".cjs");
    if (asker !== "notebook" && !isImport) return;
    const name = path.relative(notebookFolder, file).replaceAll(path.sep, "/") || ".";
    if (written.has(name)) return;
    if (isWrite) {
      written.add(name);
      const hint = "The report offers the rows of each table() and figure() as a download.";
      warn(`This cell writes ${name} ${cannotRun}`, { hint });
    } else if (!hashes.has(name)) {
      hashes.set(name, hashOfFile(file));
      if (!isImport) warn(`This cell reads ${name} ${cannotRun}`, adviceOn(file, name, dataFolder));
    }
  });
  // What the notebook writes is no input, and `serve` would rebuild for ever if it watched that.
  return () =>
    [...hashes]
      .filter(([name]) => !written.has(name))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, sha256]) => ({ path: name, sha256 }));
}
