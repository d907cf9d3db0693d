import { ts } from "./typescript.js";

export type Completeness =
  { status: "complete" | "invalid" } | { status: "incomplete"; indent: string };

/** TypeScript's codes for a template literal and a comment that are still open. */
const unterminated = new Set([1160, 1010]);

/** Whether a console should run this code, or ask for another line. */
export function completeness(code: string): Completeness {
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext };
  const prefix = "export {};";
  const text = prefix + code.trimEnd();
  const { diagnostics = [] } = ts.transpileModule(text, {
    compilerOptions,
    reportDiagnostics: true,
  });
  if (diagnostics.length === 0) return { status: "complete" };
  const [{ start = 0, code: fault }] = diagnostics;
  if (start < text.length && !unterminated.has(fault)) return { status: "invalid" };
  const lastLine = code.slice(code.lastIndexOf("\n") + 1);
  const indent = /^\s*/.exec(lastLine)?.[0] ?? "";
  return { status: "incomplete", indent: /[([{]\s*$/.test(lastLine) ? `${indent}  ` : indent };
}
