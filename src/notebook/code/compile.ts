import type { AnyNode, ImportDeclaration, VariableDeclaration } from "acorn";
import { ancestor } from "acorn-walk";
import MagicString from "magic-string";
import { hintsOnSlips, watchOperands } from "../advice/r-slips.js";
import type { Source } from "./cell-error.js";
import { boundNames, parseCode } from "./parse-code.js";
import { guardAwaits, redirectImports, replace, RUNTIME } from "./rewrite.js";
import { importedName, lineOf, withoutExport } from "./syntax.js";

export interface CompiledCell {
  /** An async function of the runtime, as an expression. Each line is where the source has it. */
  code: string;
  /** The names that the code assigns and expects the scope to have. A `var` starts undefined. */
  declared: Map<string, "var" | "lexical">;
  /** The top-level statements. The code tells the runtime the position of each as it starts. */
  statements: { line: number; assigns: string[] }[];
  /** For an exercise, hints on the habits from R that its code shows. */
  hints: string[];
}

interface Draft {
  text: MagicString;
  declared: CompiledCell["declared"];
  /** Statements that must run before the cell's first. */
  hoisted: string[];
}

/**
 * Compiles a cell so that its top-level declarations become assignments to a scope that all cells
 * share.
 */
export function compileCell(source: Source, { isExercise = false } = {}): CompiledCell {
  const { code, program } = parseCode(source);
  const text = new MagicString(code);
  const draft: Draft = { text, declared: new Map(), hoisted: [] };

  redirectImports(text, program);
  guardAwaits(text, program);
  if (isExercise) watchOperands(text, program);
  const statements = program.body.map((statement, position) => {
    const known = draft.declared.size;
    // A stack trace may hold no line of the cell, as when a string is thrown.
    text.appendLeft(statement.start, `;${RUNTIME}.statement = ${position};`);
    liftNestedVars(draft, statement);
    liftStatement(draft, statement, position === program.body.length - 1);
    const isHoisted = withoutExport(statement).type === "FunctionDeclaration";
    const assigns = isHoisted ? [] : [...draft.declared.keys()].slice(known);
    return { line: lineOf(statement), assigns };
  });
  return {
    code: `(async (${RUNTIME}) => {"use strict";${draft.hoisted.join("")}${text.toString()}\n})`,
    declared: draft.declared,
    statements,
    hints: isExercise ? hintsOnSlips(program, code) : [],
  };
}

function liftStatement(draft: Draft, statement: AnyNode, isLast: boolean): void {
  const { text, declared } = draft;
  const node = withoutExport(statement);
  if (node !== statement) {
    const keywords = /^export(\s+default)?/.exec(text.original.slice(statement.start))?.[0] ?? "";
    replace(text, { start: statement.start, end: statement.start + keywords.length }, "");
  }

  if (node.type === "ImportDeclaration") {
    liftImport(draft, node);
  } else if (node.type === "ExportNamedDeclaration" || node.type === "ExportAllDeclaration") {
    replace(text, node, "");
  } else if (node.type === "VariableDeclaration") {
    liftVariables(draft, node);
    const names = node.declarations.flatMap(({ id }) => boundNames(id));
    if (node.kind === "const") text.appendLeft(node.end, `;${lock(names)}`);
  } else if (node.type === "FunctionDeclaration" && node.id) {
    // Renamed, so that it is still hoisted but callers in this cell see a later redefinition.
    const { name } = node.id;
    declared.set(name, "lexical");
    text.appendLeft(node.id.end, RUNTIME);
    draft.hoisted.push(`${name} = ${RUNTIME}.named(${name}${RUNTIME}, "${name}");`);
  } else if (node.type === "ClassDeclaration" && node.id) {
    declared.set(node.id.name, "lexical");
    text.appendLeft(node.start, `${node.id.name} = `).appendLeft(node.end, ";");
  } else if (statement.type === "ExportDefaultDeclaration") {
    text.appendLeft(node.start, "void (").appendLeft(node.end, ")");
  } else if (node.type === "ExpressionStatement" && isLast) {
    text.appendLeft(node.start, "return ");
  }
}

const lock = (names: string[]): string => `${RUNTIME}.lock(${JSON.stringify(names)});`;

function liftImport({ text, declared }: Draft, node: ImportDeclaration): void {
  const from = JSON.stringify(node.source.value);
  const pairs = node.specifiers.map((one) => [importedName(one), one.local.name]);
  for (const [, local] of pairs) declared.set(local, "lexical");
  replace(text, node, `await ${RUNTIME}.importNames(${from}, ${JSON.stringify(pairs)});`);
}

function liftVariables(draft: Draft, node: VariableDeclaration, isLoopTarget = false): void {
  const { text, declared } = draft;
  const keyword = { start: node.start, end: node.start + node.kind.length };
  replace(text, keyword, isLoopTarget ? "" : "void (");
  for (const { id, init } of node.declarations) {
    for (const name of boundNames(id)) declared.set(name, node.kind === "var" ? "var" : "lexical");
    if (!init && node.kind === "let") text.appendLeft(id.end, " = undefined");
  }
  if (isLoopTarget) return;
  const { end } = node.declarations[node.declarations.length - 1];
  text.appendLeft(end, ")");
}

/** A `var` belongs to the top level even from inside a block or a loop's head. */
function liftNestedVars(draft: Draft, statement: AnyNode): void {
  ancestor(statement, {
    VariableDeclaration(node, _state, ancestors) {
      const parent = ancestors.at(-2);
      const isTopLevel = parent === undefined || parent.type === "ExportNamedDeclaration";
      const isLocal = ancestors.some(({ type }) => /Function|StaticBlock/.test(type));
      if (node.kind !== "var" || isTopLevel || isLocal) return;
      liftVariables(draft, node, "left" in parent && parent.left === node);
      const isUnterminated =
        !parent.type.startsWith("For") || ("body" in parent && parent.body === node);
      if (isUnterminated && draft.text.original[node.end - 1] !== ";") {
        draft.text.appendLeft(node.end, ";");
      }
    },
  });
}
