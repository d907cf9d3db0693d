import { ancestor } from "acorn-walk";
import MagicString from "magic-string";
import { messageOf } from "../../errors.js";
import { enclose } from "../step/closures.js";
import { notePackage } from "../step/known-values.js";
import { traceClosures } from "../step/trace-closures.js";
import { explain, frameAt, nameScript, type Source } from "./cell-error.js";
import { findModule, isLocal, type ReadText } from "./module-paths.js";
import { parseCode } from "./parse-code.js";
import { redirectImports, replace, RUNTIME } from "./rewrite.js";
import { lineOf } from "./syntax.js";
import { rejectUnsupported } from "./unsupported.js";

export type Exports = Record<string, unknown>;
export type ImportModule = (specifier: string) => Promise<Exports>;

export interface ModuleOptions {
  /** A file's text, by its path from the notebook's folder. */
  readText: ReadText;
  /** Loads what is not a local file. `from` is the importing module's path, or "" for a cell. */
  importPackage: (specifier: string, from: string) => Promise<Exports>;
  /** What messages call the module at a path. Default: that path. */
  nameFile?: (path: string) => string;
  /** The `import.meta` of the module at a path. Default: empty. */
  importMeta?: (path: string) => object;
}

interface LocalModule {
  path: string;
  text: string;
  exports: Exports;
  imports: Set<LocalModule>;
  ready?: Promise<void>;
}

/** The `importModule` of a session. A local module runs again once it or its imports change. */
export function createModuleLoader(options: ModuleOptions): ImportModule {
  const {
    readText,
    importPackage,
    nameFile = (path: string) => path,
    importMeta = () => ({}),
  } = options;
  const modules = new Map<string, LocalModule>();

  async function isCurrent(module: LocalModule): Promise<boolean> {
    const reached = new Set([module]);
    for (const one of reached) {
      if (modules.get(one.path) !== one || (await readText(one.path)) !== one.text) return false;
      for (const imported of one.imports) reached.add(imported);
    }
    return true;
  }

  /** `importers` are the modules that wait for this one, outermost first. */
  async function load(specifier: string, importers: LocalModule[]): Promise<Exports> {
    const importer = importers.at(-1);
    if (!isLocal(specifier)) {
      return notePackage(specifier, await importPackage(specifier, importer?.path ?? ""));
    }
    const { path, text } = await findModule(specifier, importer?.path ?? "", readText);
    const known = modules.get(path);
    const isStale = known && !importers.includes(known) && !(await isCurrent(known));
    if (isStale && modules.get(path) === known) modules.delete(path);
    const module: LocalModule = modules.get(path) ?? {
      path,
      text,
      exports: {},
      imports: new Set(),
    };
    modules.set(path, module);
    importer?.imports.add(module);
    // In a cycle, the exports fill in once the outer module has run.
    if (importers.includes(module)) return module.exports;
    module.ready ??= run(module, importers);
    await module.ready;
    return module.exports;
  }

  async function run(module: LocalModule, importers: LocalModule[]): Promise<void> {
    const source = { source: module.text, file: nameFile(module.path), line: 1 };
    const importHere = (specifier: string): Promise<Exports> =>
      load(specifier, [...importers, module]);
    const runtime = {
      meta: importMeta(module.path),
      import: importHere,
      enclose,
      async require(line: number, specifier: string): Promise<Exports> {
        const exports = await importHere(specifier).catch((error: unknown) => {
          throw explain(error, frameAt(source, line));
        });
        return isLocal(specifier) ? exports : { ...exports, __esModule: true };
      },
    };
    try {
      Object.defineProperty(module.exports, "__esModule", { value: true });
      if (module.path.endsWith(".json")) module.exports.default = parseJson(source);
      else await evaluateModule(source, module.path)(runtime, module.exports);
    } catch (error) {
      modules.delete(module.path);
      throw error;
    }
  }

  return (specifier) => load(specifier, []);
}

function parseJson({ source, file }: Source): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new SyntaxError(`${file} is not JSON: ${messageOf(error)}`, { cause: error });
  }
}

/** Goes by way of CommonJS, whose bindings stay live through a cycle, with `require` awaited. */
function evaluateModule(
  source: Source,
  path: string,
): (runtime: object, exports: Exports) => Promise<void> {
  rejectUnsupported(source);
  const { code, program } = parseCode(traceClosures(source, path), {
    sucrase: {
      transforms: ["typescript", "imports"],
      keepUnusedImports: false,
      preserveDynamicImport: true,
    },
  });
  const text = new MagicString(code);
  redirectImports(text, program);
  ancestor(program, {
    CallExpression(node, _state, ancestors) {
      const { callee } = node;
      if (callee.type !== "Identifier" || callee.name !== "require") return;
      if (ancestors.some(({ type }) => type.includes("Function"))) return;
      replace(text, callee, `await ${RUNTIME}.require.bind(null, ${lineOf(node)})`);
    },
  });
  const wrapped = `(async (${RUNTIME}, exports) => {${text.toString()}\n})`;
  return globalThis.eval(nameScript(wrapped, source)) as ReturnType<typeof evaluateModule>;
}
