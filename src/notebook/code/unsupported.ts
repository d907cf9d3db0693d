// TypeScript that would be dropped in silence, or would run in a browser and not under Node.
import { CellError, frameAt, type Source } from "./cell-error.js";
import { parseTypeScript, type TypeScriptNode } from "./typescript-tree.js";

const MAY_BE_UNSUPPORTED = /\b(namespace|module)\s+[\w$.]+\s*\{|\busing\s+[\w$]+\s*[=:]/;
const ONLY_TYPES =
  /^(InterfaceDeclaration|TypeAliasDeclaration|AmbientDeclaration|[{};]|\w+Comment)$/;

const NAMESPACE =
  "A namespace that holds values cannot run, because types are only stripped.\n" +
  "  Write an object, as in const N = { z: 4 }, or move the code to a module.";
const USING =
  '"using" cannot run under every version of Node.\n' +
  "  Write const, and release the resource in try { … } finally { … }.";

function childrenOf(node: TypeScriptNode | null): TypeScriptNode[] {
  const children: TypeScriptNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

function holdsValues(statement: TypeScriptNode): boolean {
  if (statement.name === "ExportDeclaration")
    return childrenOf(statement).slice(1).some(holdsValues);
  if (statement.name !== "NamespaceDeclaration") return !ONLY_TYPES.test(statement.name);
  return childrenOf(statement.getChild("Block")).some(holdsValues);
}

function problemWith(node: TypeScriptNode): string | undefined {
  if (node.name === "NamespaceDeclaration" && holdsValues(node)) return NAMESPACE;
  return node.name === "VariableDeclaration" && node.getChild("using") ? USING : undefined;
}

/** Throws a `CellError` at the first such line of a cell or a module. */
export function rejectUnsupported(code: Source): void {
  if (!MAY_BE_UNSUPPORTED.test(code.source)) return;
  function visit(node: TypeScriptNode): void {
    if (node.name === "AmbientDeclaration") return;
    const problem = problemWith(node);
    if (problem !== undefined) {
      const line = code.source.slice(0, node.from).split("\n").length;
      throw new CellError(problem, [frameAt(code, line)], "SyntaxError");
    }
    childrenOf(node).forEach(visit);
  }
  visit(parseTypeScript(code.source));
}
