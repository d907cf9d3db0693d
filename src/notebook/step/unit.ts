import type { AnyNode, CallExpression, Identifier, Node, Program } from "acorn";
import { simple } from "acorn-walk";
import { analyze, type Reference, type Scope } from "eslint-scope";
import type { Source } from "../code/cell-error.js";
import { parseCode, type ParsedCode } from "../code/parse-code.js";

/** A cell or a local module, with its names resolved. */
export interface Unit {
  source: Source;
  /** A module's path from the notebook's folder, or "" for a cell. */
  path: string;
  /** Its source without the types. */
  code: string;
  program: Program;
  topLevel: Scope;
  references: Reference[];
  /** Its calls of `analysisTable`. */
  steps: CallExpression[];
}

/** eslint-scope types its nodes as ESTree's, which are Acorn's without their offsets. */
export const asNode = (node: unknown): AnyNode => node as AnyNode;

export const contains = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const isTopLevel = ({ resolved }: Reference): boolean =>
  !resolved || resolved.scope.type === "module";

function findSteps(program: Program): CallExpression[] {
  const names = new Set(["analysisTable"]);
  const steps: CallExpression[] = [];
  for (const statement of program.body) {
    for (const one of statement.type === "ImportDeclaration" ? statement.specifiers : []) {
      const imported = one.type === "ImportSpecifier" && (one.imported as Identifier).name;
      if (imported === "analysisTable") names.add(one.local.name);
    }
  }
  simple(program, {
    CallExpression(call) {
      const callee = call.callee.type === "MemberExpression" ? call.callee.property : call.callee;
      if (callee.type === "Identifier" && names.has(callee.name)) steps.push(call);
    },
  });
  return steps;
}

const analysed = new Map<string, Omit<Unit, "source" | "path"> | undefined>();

function analyse(source: Source): Omit<Unit, "source" | "path"> | undefined {
  let parsed: ParsedCode;
  try {
    parsed = parseCode(source, { acorn: { ranges: true } });
  } catch {
    // A kernel's history holds cells with bad syntax, which never ran.
    return undefined;
  }
  const { code, program } = parsed;
  const options = { ecmaVersion: 2025, sourceType: "module", ignoreEval: true } as const;
  const { scopes } = analyze(program as unknown as Parameters<typeof analyze>[0], options);
  const references = scopes
    .flatMap((scope) => scope.references)
    .sort((a, b) => asNode(a.identifier).start - asNode(b.identifier).start);
  return { code, program, topLevel: scopes[1], references, steps: findSteps(program) };
}

/** The unit of a source, unless its syntax is bad. */
export function toUnit(source: Source, path: string): Unit | undefined {
  if (!analysed.has(source.source)) analysed.set(source.source, analyse(source));
  const analysis = analysed.get(source.source);
  return analysis && { ...analysis, source, path };
}
