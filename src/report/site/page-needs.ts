// Finds what a notebook's code needs beyond the library, and warns of what its page cannot have.
import { isBuiltin } from "node:module";
import path from "node:path";
import { full } from "acorn-walk";
import type { Source } from "../../notebook/code/cell-error.js";
import { importsOf, readImportedModules } from "../../notebook/code/imports.js";
import { isLocal } from "../../notebook/code/module-paths.js";
import { parseCode } from "../../notebook/code/parse-code.js";
import { lineOf } from "../../notebook/code/syntax.js";
import { entryPoints } from "../../notebook/entry-points.js";
import { shownPath } from "../../notebook/node/files.js";
import type { ExecutedNotebook } from "../../notebook/notebook-types.js";
import { packageKey } from "../../notebook/package-bundle.js";
import { isRunnable } from "../../notebook/runnable.js";
import { warn } from "../../warnings.js";
import { bundlePackages, type PackageUse } from "./bundle-packages.js";

/** A cell or a local module. `from` is the module's path from the notebook's folder, or "". */
type Code = Source & { from: string };

/** A cell that reads files through these gets its warning when it does so. */
const FILE_MODULES = /^(node:)?fs(\/promises)?$/;

const ONLY_IN_NODE = new Map([
  ["process", "Make the value a parameter, or a constant."],
  ["Buffer", "Use Uint8Array, TextEncoder and TextDecoder."],
  ["import.meta", 'To read a file beside the notebook, use readText from "modal-age".'],
]);

async function codeOf(
  { file, cells, localFiles }: ExecutedNotebook,
  folder: string,
): Promise<Code[]> {
  const texts = new Map(Object.entries(localFiles));
  const sources = cells
    .filter((cell) => cell.kind === "code" && isRunnable(cell))
    .map(({ source, line }) => ({ source, file, line, from: "" }));
  const modules = await readImportedModules(sources, (name) => Promise.resolve(texts.get(name)));
  const named = modules.map((module) => ({
    ...module,
    file: shownPath(path.resolve(folder, module.file)),
    from: module.file,
  }));
  return [...sources, ...named];
}

/** The first line on which code takes a property of one of Node's globals. */
function lineOfUse(code: Code, name: string): number | undefined {
  if (!code.source.includes(name)) return undefined;
  const { program, code: text } = parseCode(code);
  const lines: number[] = [];
  full(program, (node) => {
    if (node.type !== "MemberExpression") return;
    if (text.slice(node.object.start, node.object.end) === name) lines.push(lineOf(node));
  });
  return lines.length > 0 ? code.line + Math.min(...lines) - 1 : undefined;
}

function warnOfNodeGlobals(all: readonly Code[]): void {
  for (const [name, hint] of ONLY_IN_NODE) {
    // Code that declares the name, or tests for it, does not rely on Node's.
    const isOwn = new RegExp(`\\b(const|let|var|typeof) ${name}\\b|[({,] *${name} *[:,)}]`);
    if (all.some(({ source }) => isOwn.test(source))) continue;
    for (const code of all) {
      const line = lineOfUse(code, name);
      if (line === undefined) continue;
      warn(`"Edit and run" cannot run this line, because the page has no ${name}.`, {
        file: code.file,
        line,
        hint,
      });
    }
  }
}

function packagesOf(all: readonly Code[], folder: string): PackageUse[] {
  return all.flatMap((code) =>
    importsOf(code)
      .filter(({ specifier }) => !isLocal(specifier) && !entryPoints.has(specifier))
      .filter(({ specifier }) => !FILE_MODULES.test(specifier))
      .map(({ specifier, line }) => ({
        specifier,
        key: packageKey(specifier, code.from),
        folder: path.resolve(folder, path.dirname(code.from)),
        place: { file: code.file, line },
      })),
  );
}

function warnOfPackage({ specifier, place }: PackageUse, reason: string): void {
  warn(`"Edit and run" will stop here, because "${specifier}" cannot run in a browser: ${reason}`, {
    ...place,
    hint: "The report itself is complete. For readers to rerun it, use a package that runs in browsers.",
  });
}

/** The script that holds the packages of the notebook in this folder, if its page needs any. */
export async function packageBundleFor(
  notebook: ExecutedNotebook,
  folder: string,
): Promise<string | undefined> {
  const code = await codeOf(notebook, folder);
  warnOfNodeGlobals(code);
  const uses = packagesOf(code, folder);
  for (const use of uses.filter(({ specifier }) => isBuiltin(specifier))) {
    warnOfPackage(use, "it is a part of Node.");
  }
  return bundlePackages(
    uses.filter(({ specifier }) => !isBuiltin(specifier)),
    warnOfPackage,
  );
}
