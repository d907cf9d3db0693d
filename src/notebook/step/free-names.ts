import type { AnyNode } from "acorn";
import { ancestor } from "acorn-walk";
import type { Reference } from "eslint-scope";
import { stringValue } from "../code/syntax.js";
import type { FreeName, Site } from "./closures.js";
import { isShippedPackage } from "./known-values.js";
import { asNode, contains, isTopLevel, type Unit } from "./unit.js";

/** The variable from which a chain such as `a.b["c"]` starts, and the keys that follow it. */
function chainOf(node: AnyNode): { root: AnyNode; path: string[] } | undefined {
  if (node.type === "Identifier") return { root: node, path: [] };
  if (node.type !== "MemberExpression") return undefined;
  const { object, property, computed } = node;
  const key = !computed && property.type === "Identifier" ? property.name : stringValue(property);
  const chain = chainOf(object);
  return chain && key !== undefined ? { ...chain, path: [...chain.path, key] } : undefined;
}

const bindsThis = ({ type }: AnyNode): boolean =>
  ["FunctionExpression", "FunctionDeclaration", "ClassBody"].includes(type);

function isDeclaredIn(node: AnyNode, use: Reference): boolean {
  return !isTopLevel(use) && contains(node, asNode(use.resolved?.scope.block));
}

/** Gives a function that tells what some functions of a unit take from outside themselves. */
export function siteFinder(unit: Unit): (code: AnyNode[]) => Site {
  const paths = new Map<AnyNode, string[]>();
  const usingThis = new Set<AnyNode>();
  const lateImports: AnyNode[] = [];
  function noteThis(_node: AnyNode, _state: unknown, ancestors: AnyNode[]): void {
    const owner = ancestors.map(bindsThis).lastIndexOf(true);
    for (const node of ancestors.slice(owner + 1)) usingThis.add(node);
  }
  ancestor(unit.program, {
    ThisExpression: noteThis,
    Super: noteThis,
    // An outer link of a chain is visited after the inner ones, so the longest path stays.
    MemberExpression(node) {
      const chain = chainOf(node);
      if (chain) paths.set(chain.root, chain.path);
    },
    NewExpression({ callee, arguments: given }) {
      const readsClock = callee.type === "Identifier" && callee.name === "Date" && !given.length;
      if (readsClock) paths.set(callee, ["now"]);
    },
    ImportExpression(node) {
      const specifier = stringValue(node.source);
      if (specifier === undefined || !isShippedPackage(specifier)) {
        lateImports.push(node);
      }
    },
  });

  function freeNames(code: AnyNode[]): FreeName[] {
    const free = new Map<string, FreeName>();
    for (const use of unit.references) {
      const identifier = asNode(use.identifier);
      const user = code.find((node) => contains(node, identifier));
      if (!user || isDeclaredIn(user, use)) continue;
      const { name } = use.identifier;
      const found = free.get(name) ?? { name, isTopLevel: isTopLevel(use), paths: [] };
      found.paths.push(paths.get(identifier) ?? []);
      free.set(name, found);
    }
    const [first] = code;
    if (first.type === "ArrowFunctionExpression" && usingThis.has(first)) {
      free.set("this", { name: "this", isTopLevel: false, paths: [[]] });
    }
    return [...free.values()];
  }

  return (code) => ({
    code,
    modulePath: unit.path,
    free: freeNames(code),
    importsLate: lateImports.some((late) => code.some((node) => contains(node, late))),
  });
}
