import { existsSync, readFileSync } from "node:fs";
import type TypeScript from "typescript";
import { hashOfContent } from "../../files/cache.js";
import { ts } from "../../kernel/language/typescript.js";
import { decodeLeniently } from "../../notebook/node/files.js";
import type { DiskFacts } from "./type-job.js";

/** Parsed files by path, kept from one notebook to the next and between the rebuilds of `serve`. */
const parsed = new Map<string, TypeScript.SourceFile>();

/** A compiler's view of the disk and of some files in memory, which notes all that it is asked. */
export function createNotingHost(
  options: TypeScript.CompilerOptions,
  folder: string,
  inMemory: ReadonlyMap<string, string>,
): { host: TypeScript.CompilerHost; facts: DiskFacts } {
  const facts: DiskFacts = { read: {}, probed: {} };

  function readFile(file: string): string | undefined {
    if (inMemory.has(file) || !probe(file, ts.sys.fileExists(file))) return inMemory.get(file);
    const bytes = readFileSync(file);
    facts.read[file] = hashOfContent(bytes);
    return decodeLeniently(bytes);
  }

  function probe(place: string, isFound: boolean): boolean {
    facts.probed[place] = isFound || existsSync(place);
    return isFound;
  }

  const host: TypeScript.CompilerHost = {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    readFile,
    fileExists: (file) => inMemory.has(file) || probe(file, ts.sys.fileExists(file)),
    directoryExists: (name) => probe(name, ts.sys.directoryExists(name)),
    getSourceFile(file, language) {
      const text = readFile(file);
      if (text === undefined) return undefined;
      if (parsed.get(file)?.text !== text)
        parsed.set(file, ts.createSourceFile(file, text, language));
      return parsed.get(file);
    },
  };
  return { host, facts };
}
