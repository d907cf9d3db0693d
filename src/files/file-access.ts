// Learns which files some code uses, by standing between it and `node:fs`.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export interface FileAccess {
  /** An absolute path. */
  file: string;
  isWrite: boolean;
  /** The lines of the stack that led here, innermost first. */
  callers: () => string[];
}

type Call = (...given: unknown[]) => unknown;
type IsWrite = (flags: unknown) => boolean;

const READERS = "readFile createReadStream openAsBlob readdir opendir exists stat access copyFile";
const WRITERS = "writeFile appendFile createWriteStream";

function fileNamedBy(given: unknown): string | undefined {
  if (given instanceof URL) return given.protocol === "file:" ? fileURLToPath(given) : undefined;
  const isPath = typeof given === "string" || Buffer.isBuffer(given);
  return isPath ? path.resolve(given.toString()) : undefined;
}

function callersOf(called: Call): string[] {
  const holder = { stack: "" };
  Error.captureStackTrace(holder, called);
  return holder.stack.split("\n").slice(1);
}

/** From now on, calls `hear` before each use of a path. What `hear` does itself goes unheard. */
export function watchFileAccess(hear: (access: FileAccess) => void): void {
  let isNested = false;
  function replace(holder: object, name: string, isWrite: IsWrite): void {
    const original = Reflect.get(holder, name) as Call | undefined;
    if (!original) return;
    const watched: Call = (...given) => {
      const file = isNested ? undefined : fileNamedBy(given[0]);
      if (file === undefined) return original(...given);
      isNested = true;
      try {
        hear({ file, isWrite: isWrite(given[1]), callers: () => callersOf(watched) });
        return original(...given);
      } finally {
        isNested = false;
      }
    };
    // `util.promisify` looks for a property of the original.
    Reflect.set(holder, name, Object.setPrototypeOf(watched, original));
  }
  function replaceAll(names: string, isWrite: IsWrite): void {
    for (const name of names.split(" ")) {
      replace(fs, name, isWrite);
      replace(fs, `${name}Sync`, isWrite);
      replace(fs.promises, name, isWrite);
    }
  }
  replaceAll(READERS, () => false);
  replaceAll(WRITERS, () => true);
  replaceAll("open", (flags) => typeof flags === "string" && /[wa]/.test(flags));
  syncBuiltinESMExports();
}
