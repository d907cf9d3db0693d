import type {
  AnyNode,
  Identifier,
  ImportDeclaration,
  Literal,
  Node,
  Program,
  VariableDeclarator,
} from "acorn";

/** The line on which a node starts, counted from its source's own start. */
export const lineOf = (node: Node): number => node.loc?.start.line ?? 1;

/** The name of an import, an export or a key, which may be written as a string. */
export const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

/** The export that an import specifier takes, or `*` for all of them. */
export function importedName(specifier: ImportDeclaration["specifiers"][number]): string {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
}

/** What a statement declares or computes, with any `export` in front of it set aside. */
export function withoutExport(statement: AnyNode): AnyNode {
  const exports =
    statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return exports ? (statement.declaration ?? statement) : statement;
}

/** The top-level constants that have a plain name. */
export function constantsOf(program: Program): { name: string; node: VariableDeclarator }[] {
  return program.body
    .map(withoutExport)
    .flatMap((node) =>
      node.type === "VariableDeclaration" && node.kind === "const" ? node.declarations : [],
    )
    .flatMap((node) => (node.id.type === "Identifier" ? [{ name: node.id.name, node }] : []));
}

/** The text of a string literal, or of a template without substitutions. */
export function stringValue(node: AnyNode | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}
