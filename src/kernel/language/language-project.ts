import path from "node:path";
import type TypeScript from "typescript";
import { packageFolder } from "../../notebook/node/package.js";
import { jupyterDeclaration } from "./jupyter-declaration.js";
import { ts } from "./typescript.js";

export interface Project {
  service: TypeScript.LanguageService;
  /** Sets a module that exists only in memory, and gives its path. */
  write(name: string, text: string): string;
}

const options: TypeScript.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
  types: ["node"],
  // Cells can import the library wherever they lie, so its types must be found there too.
  paths: {
    "modal-age": [path.join(packageFolder, "dist/index.d.ts")],
    "modal-age/*": [path.join(packageFolder, "dist/*/index.d.ts")],
  },
  allowImportingTsExtensions: true,
  allowJs: true,
  strict: true,
  noEmit: true,
};

/** A language service over the notebook's folder, rooted in the module named `root`. */
export function createProject(folder: string, root: string): Project {
  const inMemory = new Map<string, { text: string; version: number }>();
  const pathOf = (name: string): string => path.join(folder, `${name}.ts`).replaceAll("\\", "/");
  const readFile = (file: string): string | undefined =>
    inMemory.get(file)?.text ?? ts.sys.readFile(file);

  function write(name: string, text: string): string {
    const file = pathOf(name);
    inMemory.set(file, { text, version: (inMemory.get(file)?.version ?? 0) + 1 });
    return file;
  }

  const roots = [write("[globals].d", jupyterDeclaration), write(root, "")];
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => roots,
    getScriptVersion: (file) =>
      String(inMemory.get(file)?.version ?? ts.sys.getModifiedTime?.(file)?.getTime()),
    getScriptSnapshot(file) {
      const text = readFile(file);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    readFile,
    fileExists: (file) => inMemory.has(file) || ts.sys.fileExists(file),
    directoryExists: (name) => ts.sys.directoryExists(name),
    getDirectories: (name) => ts.sys.getDirectories(name),
    readDirectory: (...query) => ts.sys.readDirectory(...query),
    realpath: (file) => ts.sys.realpath?.(file) ?? file,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  });
  return { service, write };
}
