import { readFileSync } from "node:fs";
import path from "node:path";
import type TypeScript from "typescript";
import { jupyterDeclaration } from "../../kernel/language/jupyter-declaration.js";
import { ts } from "../../kernel/language/typescript.js";
import { shownPath } from "../../notebook/node/files.js";
import { findInPackages, packageFolder } from "../../notebook/node/package.js";
import type { Warning } from "../../warnings.js";
import { toCellFiles } from "./cell-files.js";
import { createNotingHost } from "./compiler-host.js";
import { createLeniency, USED_BEFORE_DECLARATION } from "./leniency.js";
import type { TypeJob, TypeResult } from "./type-job.js";

/** Cells always get this copy of the library, so they get its types too. */
function libraryPaths(): Record<string, string[]> {
  const manifest = readFileSync(path.join(packageFolder, "package.json"), "utf8");
  const { exports } = JSON.parse(manifest) as { exports: Record<string, { types?: string }> };
  const entries = Object.entries(exports).flatMap(([entry, { types }]) =>
    types ? [[`modal-age${entry.slice(1)}`, [path.join(packageFolder, types)]] as const] : [],
  );
  return Object.fromEntries(entries.map(([name, files]) => [name, [...files]]));
}

/** A cell can import these in a project that has not installed them. */
function d3Paths(): Record<string, string[]> {
  const entries = ["d3-array", "d3-format", "d3-random"].map((name) => {
    const file = findInPackages(`@types/${name}/index.d.ts`, packageFolder);
    return [name, file === undefined ? [] : [file]] as [string, string[]];
  });
  return Object.fromEntries(entries);
}

const baseOptions: TypeScript.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.esnext.d.ts"],
  paths: { ...libraryPaths(), ...d3Paths() },
  allowImportingTsExtensions: true,
  allowJs: true,
  // A notebook leaves most types out, and meets a null when it runs.
  strict: false,
  skipLibCheck: true,
  noEmit: true,
};

/** Node's types take longer to load than a notebook takes to check. */
const NEEDS_NODE_TYPES = /["']node:|\b(process|Buffer)\./;

/** The few globals beyond the language that most notebooks use. Any others count as untyped. */
const COMMON_GLOBALS = `
declare class TextDecoder {
  constructor(label?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  decode(input?: ArrayBufferLike | ArrayBufferView, options?: { stream?: boolean }): string;
}`;

const IMPORT_META = "interface ImportMeta { url: string; dirname: string; filename: string }";

/** Where the lines of a file that the compiler sees are, for the user. */
interface Origin {
  file: string;
  firstLine: number;
  /** The length of the user's part of the text. */
  length: number;
  redeclared: ReadonlySet<string>;
}

function toWarning(found: TypeScript.Diagnostic, { file, firstLine }: Origin): Warning {
  const { line = 0 } = found.file?.getLineAndCharacterOfPosition(found.start ?? 0) ?? {};
  const [problem, ...reasons] = ts
    .flattenDiagnosticMessageText(found.messageText, "\n")
    .split("\n");
  const hint = reasons.at(-1)?.trim();
  return { problem: `${problem} (TS${found.code})`, file, line: firstLine + line, hint };
}

function isInUsersCode(
  { code, file, start = 0, length = 0 }: TypeScript.Diagnostic,
  origin: Origin,
): boolean {
  // In `const rows = rows.filter(…)`, the second `rows` is that of an earlier cell.
  const name = file?.text.slice(start, start + length) ?? "";
  const meansEarlier = USED_BEFORE_DECLARATION.includes(code) && origin.redeclared.has(name);
  return start < origin.length && !meansEarlier;
}

function isHelper(program: TypeScript.Program, file: TypeScript.SourceFile): boolean {
  const isTypeScript = /\.[cm]?ts$/.test(file.fileName) && !file.isDeclarationFile;
  return isTypeScript && !program.isSourceFileFromExternalLibrary(file);
}

/** The type errors of a notebook's cells and of the local modules that they import. */
export function checkNotebook({ folder, file, cells, parameters }: TypeJob): TypeResult {
  const pathOf = (name: string): string => path.join(folder, name).replaceAll("\\", "/");
  const needsNode = cells.some(({ source }) => NEEDS_NODE_TYPES.test(source));
  const globals = [jupyterDeclaration, IMPORT_META, needsNode ? "" : COMMON_GLOBALS].join("\n");
  const inMemory = new Map([[pathOf("[globals].d.ts"), globals]]);
  const origins = new Map<string, Origin>();
  toCellFiles(cells.map(({ source }) => source)).forEach(({ name, text, redeclared }, index) => {
    const { source, line } = cells[index];
    inMemory.set(pathOf(name), text);
    origins.set(pathOf(name), { file, firstLine: line, length: source.length, redeclared });
  });

  const options = { ...baseOptions, types: needsNode ? ["node"] : [] };
  const { host, facts } = createNotingHost(options, folder, inMemory);
  const program = ts.createProgram([...inMemory.keys()], options, host);
  // Bad syntax is reported when the code runs, and its type errors would only follow from it.
  const files = program
    .getSourceFiles()
    .filter((one) => isHelper(program, one) && program.getSyntacticDiagnostics(one).length === 0);
  const isOrdinary = createLeniency({ program, files, parameters });

  // Some generic types go wrong without the strict rules, so a mistake must be one under both.
  let strictProgram: TypeScript.Program | undefined;
  function failsStrictly({ file: within, start = 0, length = 0 }: TypeScript.Diagnostic): boolean {
    strictProgram ??= ts.createProgram([...inMemory.keys()], { ...options, strict: true }, host);
    return strictProgram.getSemanticDiagnostics(within).some((other) => {
      const otherStart = other.start ?? 0;
      return otherStart <= start + length && start <= otherStart + (other.length ?? 0);
    });
  }

  const warnings = files.flatMap((one) => {
    const whole = { file: shownPath(one.fileName), firstLine: 1, length: Infinity };
    const origin = origins.get(one.fileName) ?? { ...whole, redeclared: new Set<string>() };
    return program
      .getSemanticDiagnostics(one)
      .filter((found) => isInUsersCode(found, origin) && !isOrdinary(found) && failsStrictly(found))
      .map((found) => toWarning(found, origin));
  });
  return { warnings: warnings.sort(byPlace), facts };
}

function byPlace(a: Warning, b: Warning): number {
  if (a.file === b.file) return (a.line ?? 0) - (b.line ?? 0);
  return String(a.file) < String(b.file) ? -1 : 1;
}
