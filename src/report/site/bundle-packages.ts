import { existsSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { runInNewContext } from "node:vm";
import type { BuildFailure, Plugin } from "esbuild";
import { messageOf } from "../../errors.js";
import { packageFolder } from "../../notebook/node/package.js";
import {
  BUNDLE_NAME,
  PACKAGES_OF_EVERY_PAGE,
  type PackageLoaders,
} from "../../notebook/package-bundle.js";

/** One import of a package. */
export interface PackageUse {
  specifier: string;
  /** The name under which the page looks it up. */
  key: string;
  /** The folder of the code that imports it. */
  folder: string;
  place: { file: string; line: number };
}

/** What a worker has besides the language itself, as far as packages use it while they load. */
const WORKER_GLOBALS =
  `AbortController AbortSignal Blob BroadcastChannel DOMException Event EventTarget
  FormData Headers MessageChannel ReadableStream Request Response TextDecoder TextEncoder
  TransformStream URL URLSearchParams WritableStream atob btoa clearInterval clearTimeout crypto
  fetch performance queueMicrotask structuredClone`.split(/\s+/);

/** The folders in which Node looks for a package that is imported from this one. */
const searchPath = (folder: string): string[] =>
  createRequire(path.join(folder, "notebook.js")).resolve.paths("any-package") ?? [];

function installedAt(name: string, folder: string): string | undefined {
  const found = searchPath(folder)
    .map((modules) => path.join(modules, name))
    .find(existsSync);
  return found && realpathSync(found);
}

/** Whether the page's worker has this very package. A project may have another version. */
function isInEveryPage({ specifier, folder }: PackageUse): boolean {
  if (!PACKAGES_OF_EVERY_PAGE.some((name) => name === specifier)) return false;
  const own = installedAt(specifier, folder);
  return own === undefined || own === installedAt(specifier, packageFolder);
}

/** Resolves the bundle's own imports, `use:0` and so on, each from the folder of its code. */
const resolveUses = (uses: readonly PackageUse[]): Plugin => ({
  name: "uses",
  setup(build) {
    build.onResolve({ filter: /^use:\d+$/ }, ({ path: name, kind }) => {
      const { specifier, folder } = uses[Number(name.slice("use:".length))];
      return build.resolve(specifier, { kind, resolveDir: folder });
    });
  },
});

async function bundle(uses: readonly PackageUse[]): Promise<string> {
  // Loaded on demand, since few notebooks import a package.
  const { build } = await import("esbuild");
  const loaders = uses.map(
    ({ key }, index) => `${JSON.stringify(key)}: () => import("use:${index}")`,
  );
  const { outputFiles } = await build({
    // As .mjs, so that the default export of a CommonJS package is what Node makes it.
    stdin: { contents: `export default {${loaders.join()}};`, sourcefile: "packages.mjs" },
    plugins: [resolveUses(uses)],
    nodePaths: searchPath(packageFolder),
    globalName: BUNDLE_NAME,
    define: { global: "globalThis" },
    bundle: true,
    minify: true,
    keepNames: true,
    format: "iife",
    platform: "browser",
    target: "es2022",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

/** Loads a bundled package where there is neither Node nor a document, as in a worker. */
async function tryLoading(script: string, key: string): Promise<void> {
  const scope: Record<string, unknown> = {
    navigator: { userAgent: "" },
    location: new URL("blob:null/page"),
  };
  for (const name of WORKER_GLOBALS) scope[name] = Reflect.get(globalThis, name);
  // Timers that never fire, so that none outlives the trial.
  for (const name of ["setTimeout", "setInterval", "addEventListener", "postMessage"])
    scope[name] = () => 0;
  const code = `globalThis.self = globalThis; ${script}\n${BUNDLE_NAME}.default`;
  const loaders = runInNewContext(code, scope) as PackageLoaders;
  await loaders[key]();
}

function reasonFor(error: unknown): string {
  const { errors, message } = Object(error) as Partial<BuildFailure>;
  const text = errors?.at(0)?.text ?? message ?? messageOf(error);
  const missing = /^Could not resolve "(.*)"/.exec(text)?.[1];
  if (missing !== undefined && isBuiltin(missing)) return `it needs "${missing}", a part of Node.`;
  return `it fails to load (${text.replace(/\.$/, "")}).`;
}

/** Why a package cannot run in a page, if it cannot. */
async function obstacleTo(use: PackageUse): Promise<string | undefined> {
  try {
    await tryLoading(await bundle([use]), use.key);
    return undefined;
  } catch (error) {
    return reasonFor(error);
  }
}

/** One script with those of the packages that run in a browser. `refuse` hears of the others. */
export async function bundlePackages(
  uses: readonly PackageUse[],
  refuse: (use: PackageUse, reason: string) => void,
): Promise<string | undefined> {
  const firstUses = uses.filter(
    (use, index) => uses.findIndex(({ key }) => key === use.key) === index,
  );
  const usable: PackageUse[] = [];
  for (const use of firstUses.filter((one) => !isInEveryPage(one))) {
    const obstacle = await obstacleTo(use);
    if (obstacle === undefined) usable.push(use);
    else refuse(use, obstacle);
  }
  // Together, so that two packages share what both depend on.
  return usable.length > 0 ? bundle(usable) : undefined;
}
