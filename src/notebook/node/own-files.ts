// Learns which files a notebook reads for itself, by standing between it and `node:fs`.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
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

type Access = "read" | "write";
type Call = (...given: unknown[]) => unknown;

const READERS = "readFile createReadStream openAsBlob readdir opendir exists stat access copyFile";
const WRITERS = "writeFile appendFile createWriteStream";

const ourCode = [
  path.join(packageFolder, "dist"),
  pathToFileURL(path.join(packageFolder, "dist")).href,
];

function fileNamedBy(given: unknown): string | undefined {
  if (given instanceof URL) return given.protocol === "file:" ? fileURLToPath(given) : undefined;
  const isPath = typeof given === "string" || Buffer.isBuffer(given);
  return isPath ? path.resolve(given.toString()) : undefined;
}

const isOfTheSystem = (file: string): boolean =>
  file.split(path.sep).includes("node_modules") || /^\/(dev|proc|sys)\//.test(file);

/** Who called a function of `node:fs`, going by the stack. */
function callerOf(called: Call): "notebook" | "module loader" | "library" {
  const holder = { stack: "" };
  Error.captureStackTrace(holder, called);
  const frames = holder.stack.split("\n").slice(1);
  if (frames.at(0)?.includes("node:internal/modules")) return "module loader";
  const caller = frames.find((frame) => !/[( ]node:/.test(frame));
  return caller === undefined || ourCode.some((ours) => caller.includes(ours))
    ? "library"
    : "notebook";
}

/** Calls `hear` before each use of `node:fs` by a notebook or by a package that it uses. */
function intercept(hear: (file: string, access: Access, isImport: boolean) => void): void {
  let isNested = false;
  function replace(holder: object, name: string, accessOf: (flags: unknown) => Access): void {
    const original = Reflect.get(holder, name) as Call | undefined;
    if (!original) return;
    const watched: Call = (...given) => {
      const file = isNested ? undefined : fileNamedBy(given[0]);
      if (file === undefined || isOfTheSystem(file)) return original(...given);
      isNested = true;
      try {
        const caller = callerOf(watched);
        const isImport = caller === "module loader" && file.endsWith(".cjs");
        if (caller === "notebook" || isImport) hear(file, accessOf(given[1]), isImport);
        return original(...given);
      } finally {
        isNested = false;
      }
    };
    // `util.promisify` looks for a property of the original.
    Reflect.set(holder, name, Object.setPrototypeOf(watched, original));
  }
  function replaceAll(names: string, accessOf: (flags: unknown) => Access): void {
    for (const name of names.split(" ")) {
      replace(fs, name, accessOf);
      replace(fs, `${name}Sync`, accessOf);
      replace(fs.promises, name, accessOf);
    }
  }
  replaceAll(READERS, () => "read");
  replaceAll(WRITERS, () => "write");
  replaceAll("open", (flags) =>
    typeof flags === "string" && /[wa]/.test(flags) ? "write" : "read",
  );
  syncBuiltinESMExports();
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
  intercept((file, access, isImport) => {
    const name = path.relative(notebookFolder, file).replaceAll(path.sep, "/") || ".";
    if (written.has(name)) return;
    if (access === "write") {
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
