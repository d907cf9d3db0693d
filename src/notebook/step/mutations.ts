import type { AnyNode } from "acorn";
import { full } from "acorn-walk";
import { asNode, contains, isTopLevel, type Unit } from "./unit.js";

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

const rootOf = (node: AnyNode | undefined): AnyNode | undefined =>
  node?.type === "MemberExpression" ? rootOf(node.object) : node;

/** What an expression visibly changes in place. */
function targetOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  if (node.type === "UpdateExpression") return node.argument;
  if (node.type === "UnaryExpression" && node.operator === "delete") return node.argument;
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property } = node.callee;
  const method = property.type === "Identifier" ? property.name : "";
  if (method === "assign") return node.arguments.at(0);
  return MUTATORS.test(method) ? object : undefined;
}

/** The top-level statements that assign to a name or change its value, as `ages.push(100)` does. */
export function mutationsOf(name: string, unit: Unit): AnyNode[] {
  const uses = unit.references.filter((use) => use.identifier.name === name && isTopLevel(use));
  return unit.program.body.filter((statement) => {
    const own = uses.filter(({ identifier }) => contains(statement, asNode(identifier)));
    const isStep = unit.steps.some((step) => contains(statement, step));
    if (own.length === 0 || isStep || statement.type.endsWith("Declaration")) return false;
    const targets = new Set<AnyNode | undefined>();
    full(statement, (node) => targets.add(rootOf(targetOf(node))));
    return own.some((use) => use.isWrite() || targets.has(asNode(use.identifier)));
  });
}
