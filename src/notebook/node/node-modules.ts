import Module from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "../../errors.js";
import {
  createModuleLoader,
  type Exports,
  type ImportModule,
  type ModuleOptions,
} from "../code/module-loader.js";
import { entryPoints } from "../entry-points.js";
import { readTextIfPresent, shownPath } from "./files.js";

type Import = (specifier: string, options?: ImportCallOptions) => Promise<Exports>;

/** `import()` as a file at this path would have it. Node 20 has no quiet public way to that. */
function importerAt(file: string): Import {
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module._compile("module.exports = (specifier, options) => import(specifier, options);", file);
  return module.exports as Import;
}

function isMissingPackage(error: unknown, name: string): boolean {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === "ERR_MODULE_NOT_FOUND" && message.includes(`package '${name}'`);
}

/** A package of the user's project, or else one that came with modal-age, such as d3-array. */
async function importPackage(specifier: string, importer: string): Promise<Exports> {
  // Always this copy, even in a project that has another or none.
  const entryPoint = entryPoints.get(specifier);
  if (entryPoint) return entryPoint();
  const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
  // Compiling a cell drops its import attributes, and Node refuses JSON without this one.
  const options = specifier.endsWith(".json") ? { with: { type: "json" } } : undefined;
  for (const load of [importerAt(importer), importerAt(fileURLToPath(import.meta.url))]) {
    try {
      return await load(specifier, options);
    } catch (error) {
      if (!isMissingPackage(error, name)) throw error;
    }
  }
  throw new InputError(`Cannot find the package "${name}".`, {
    hint: `Install it in the project with \`npm install ${name}\`. A local file starts with "./".`,
  });
}

/** How a notebook in this folder loads packages and names its modules. */
export function nodeModules(folder: string): Omit<ModuleOptions, "readText"> {
  const fileAt = (module: string): string => path.resolve(folder, module || "notebook.ts");
  return {
    importPackage: (specifier, from) => importPackage(specifier, fileAt(from)),
    nameFile: (module) => shownPath(fileAt(module)),
    importMeta(module) {
      const filename = fileAt(module);
      return { url: pathToFileURL(filename).href, filename, dirname: path.dirname(filename) };
    },
  };
}

/** The `importModule` of a session whose notebook lies in this folder. */
export function createNodeLoader(folder: string): ImportModule {
  return createModuleLoader({
    ...nodeModules(folder),
    readText: (name) => readTextIfPresent(path.resolve(folder, name)),
  });
}
