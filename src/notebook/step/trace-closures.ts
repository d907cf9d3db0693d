import type { AnyNode, Class, ObjectExpression } from "acorn";
import { fullAncestor } from "acorn-walk";
import MagicString from "magic-string";
import type { Source } from "../code/cell-error.js";
import { RUNTIME } from "../code/rewrite.js";
import { nameOf } from "../code/syntax.js";
import { addSite, type Site } from "./closures.js";
import { siteFinder } from "./free-names.js";
import { toUnit, type Unit } from "./unit.js";

interface Draft {
  text: MagicString;
  siteOf: (code: AnyNode[]) => Site;
  /** Where a statement relied on the end of an arrow function in place of a semicolon. */
  openEnds: Set<number>;
}

const ENCLOSE = ` ${RUNTIME}.enclose(`;

/** These call a function and forget it. It is left unmarked, since hot loops are made of them. */
const ARRAY_METHODS = /^(map|flatMap|filter|reduce|forEach|some|every|find|findIndex|sort|from)$/;

/** The arguments of `enclose` that follow the function itself. */
function markOf(site: Site): string {
  const readers = site.free.map(({ name }) => `() => ${name}`);
  return `, ${addSite(site)}, () => [${readers.join(", ")}]`;
}

function isUsedAtOnce(node: AnyNode, parent: AnyNode): boolean {
  if (parent.type !== "CallExpression") return false;
  const { callee } = parent;
  if (callee.type !== "MemberExpression") return callee === node;
  return callee.property.type === "Identifier" && ARRAY_METHODS.test(callee.property.name);
}

/** The name that a function without one takes from its place, as in `const f = () => 1`. */
function inferredName(parent: AnyNode): string | undefined {
  if (parent.type === "Property" || parent.type === "PropertyDefinition") return keyOf(parent);
  const target = "id" in parent ? parent.id : "left" in parent ? parent.left : undefined;
  const names = /^(VariableDeclarator|Assignment)/.test(parent.type);
  return names && target?.type === "Identifier" ? target.name : undefined;
}

function keyOf({ key, computed }: { key: AnyNode; computed: boolean }): string | undefined {
  const isPlain = key.type === "Identifier" || key.type === "Literal";
  return isPlain && !computed ? nameOf(key) : undefined;
}

function isStatementAt(ancestors: AnyNode[], index: number): boolean {
  const { type } = ancestors[index];
  if (type === "VariableDeclaration") return ancestors[index - 1].type !== "ForStatement";
  return /Statement$|^PropertyDefinition$|^ExportDefault/.test(type);
}

function wrap(draft: Draft, ancestors: AnyNode[], site: Site, name?: string): void {
  const [parent, node] = ancestors.slice(-2);
  const key = JSON.stringify(name);
  let before = name === undefined ? ENCLOSE : `${ENCLOSE}{ ${key}: `;
  let after = `${name === undefined ? "" : ` }[${key}]`}${markOf(site)})`;
  if (parent.type === "NewExpression" && parent.callee === node) {
    before = `(${before}`;
    after = `${after})`;
  }
  draft.text.prependRight(node.start, before).appendLeft(node.end, after);
  if (ancestors.some(({ end }, index) => end === node.end && isStatementAt(ancestors, index))) {
    draft.openEnds.add(node.end);
  }
}

function markExpression(draft: Draft, ancestors: AnyNode[]): void {
  const [parent, node] = ancestors.slice(-2);
  const isWholeMethod = parent.type === "MethodDefinition" || isMethod(parent);
  if (isWholeMethod || isUsedAtOnce(node, parent)) return;
  wrap(draft, ancestors, draft.siteOf([node]), inferredName(parent));
}

/** A declaration is hoisted, so it is marked ahead of the first statement of its block. */
function markDeclaration(draft: Draft, ancestors: AnyNode[], name: string): void {
  const node = ancestors[ancestors.length - 1];
  const [block] = ancestors.filter(({ type }) => !type.startsWith("Export")).slice(-2);
  const statements = block.type === "SwitchCase" ? block.consequent : "body" in block && block.body;
  const [first] = statements as AnyNode[];
  draft.text.appendLeft(first.start, `${ENCLOSE}${name}${markOf(draft.siteOf([node]))});`);
}

function markClass(draft: Draft, node: AnyNode & Class): void {
  const fields = node.body.body.flatMap((member) =>
    member.type === "PropertyDefinition" && member.key.type === "PrivateIdentifier"
      ? `#${member.key.name} in holder ? holder.#${member.key.name} : undefined`
      : [],
  );
  const mark = `${markOf(draft.siteOf([node]))}, (holder) => [${fields.join(", ")}]`;
  draft.text.appendLeft(node.body.start + 1, `static {${ENCLOSE}this${mark}); }`);
}

const isMethod = (node: AnyNode): boolean =>
  node.type === "Property" && (node.method || node.kind !== "init");

function markMethods(draft: Draft, ancestors: AnyNode[], { properties }: ObjectExpression): void {
  // One that a later spread may replace is left unmarked, and so counts as unknown.
  const lastSpread = properties.map(({ type }) => type).lastIndexOf("SpreadElement");
  const code = properties.slice(lastSpread + 1).filter(isMethod);
  const methods = code.flatMap((method) => (method.type === "Property" && keyOf(method)) || []);
  if (methods.length > 0) wrap(draft, ancestors, { ...draft.siteOf(code), methods });
}

function markNode(draft: Draft, node: AnyNode, ancestors: AnyNode[]): void {
  if (node.type === "FunctionDeclaration" && node.id) {
    markDeclaration(draft, ancestors, node.id.name);
  } else if (node.type.includes("Function")) {
    markExpression(draft, ancestors);
  } else if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
    markClass(draft, node);
  } else if (node.type === "ObjectExpression") {
    markMethods(draft, ancestors, node);
  } else if (node.type === "NewExpression" && "name" in node.callee) {
    // Nothing else tells a proxy from the object behind it.
    if (node.callee.name === "Proxy") wrap(draft, ancestors, draft.siteOf([node]));
  }
}

function rewrite(unit: Unit): string {
  const text = new MagicString(unit.code);
  const draft: Draft = { text, siteOf: siteFinder(unit), openEnds: new Set() };
  fullAncestor(unit.program, (node, _state, ancestors) => markNode(draft, node, ancestors));
  for (const end of draft.openEnds) text.appendLeft(end, ";");
  return text.toString();
}

const rewritten = new Map<string, string>();

/**
 * Rewrites a cell (`modulePath` "") or a local module so that it hands each function that it makes
 * to `enclose`. No line moves. Code with bad syntax is left for the compiler to report.
 */
export function traceClosures(source: Source, modulePath: string): Source {
  const makesFunctions = /=>|\{/.test(source.source);
  const unit = makesFunctions ? toUnit(source, modulePath) : undefined;
  if (!unit) return source;
  const key = `${modulePath}\n${source.source}`;
  const code = rewritten.get(key) ?? rewrite(unit);
  rewritten.set(key, code);
  return { ...source, source: code };
}
