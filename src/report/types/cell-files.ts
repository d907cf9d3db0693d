// Presents a notebook to TypeScript as one module a cell, so that a name may be declared again.
import type TypeScript from "typescript";
import { ts } from "../../kernel/language/typescript.js";

/** How a cell declares a name. A variable can be assigned by other cells, and an import cannot. */
interface Declaration {
  isVariable: boolean;
  isExported: boolean;
}

type Declarations = Map<string, Declaration>;

export interface CellFile {
  /** The file's name, which no real file has. */
  name: string;
  /** The cell's own source, followed by its imports from other cells and its exports. */
  text: string;
  /** The names that it declares although an earlier cell has. */
  redeclared: Set<string>;
}

function addNames(node: TypeScript.Node, declaration: Declaration, found: Declarations): void {
  const { name } = node as TypeScript.NamedDeclaration;
  if (name && ts.isIdentifier(name)) found.set(name.text, declaration);
  const parts = ts.isImportClause(node) ? node.namedBindings : name;
  if (parts && ts.isNamespaceImport(parts)) addNames(parts, declaration, found);
  else parts?.forEachChild((part) => addNames(part, declaration, found));
}

/** A `var` belongs to the top level even from inside a block or the head of a loop. */
function addVars(node: TypeScript.Node, found: Declarations): void {
  if (ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isExpression(node)) return;
  if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped)) {
    for (const one of node.declarations)
      addNames(one, { isVariable: true, isExported: false }, found);
  }
  node.forEachChild((child) => addVars(child, found));
}

function declarationsIn(source: string): Declarations {
  const found: Declarations = new Map();
  for (const statement of ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest)
    .statements) {
    addVars(statement, found);
    const flags = ts.getCombinedModifierFlags(
      statement as TypeScript.Node as TypeScript.Declaration,
    );
    const isExported =
      Boolean(flags & ts.ModifierFlags.Export) && !(flags & ts.ModifierFlags.Default);
    if (ts.isVariableStatement(statement)) {
      const { declarations, flags: kind } = statement.declarationList;
      const isVariable = !(kind & ts.NodeFlags.Const);
      for (const one of declarations) addNames(one, { isVariable, isExported }, found);
    } else {
      const declaring = ts.isImportDeclaration(statement) ? statement.importClause : statement;
      if (declaring) addNames(declaring, { isVariable: false, isExported }, found);
    }
  }
  return found;
}

const stemOf = (index: number): string => `[cell ${index + 1}]`;

function borrow(name: string, owner: number, { isVariable }: Declaration): string {
  const from = `"./${stemOf(owner)}.js"`;
  if (isVariable) return `declare let ${name}: typeof import(${from}).${name};`;
  return `import { ${name} } from ${from};`;
}

/** A module for each of a notebook's code cells. Each line is where the cell has it. */
export function toCellFiles(sources: readonly string[]): CellFile[] {
  const declared = sources.map(declarationsIn);
  return sources.map((source, index) => {
    const own = declared[index];
    const earlierOwner = (name: string): number =>
      declared
        .slice(0, index)
        .map((names) => names.has(name))
        .lastIndexOf(true);
    const words = new Set(source.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu));
    const imports = [...words].flatMap((name) => {
      const earlier = earlierOwner(name);
      // A function may use a name that only a later cell declares.
      const owner = earlier >= 0 ? earlier : declared.findIndex((names) => names.has(name));
      const declaration = declared[owner]?.get(name);
      return declaration && !own.has(name) ? borrow(name, owner, declaration) : [];
    });
    const exports = [...own].filter(([, { isExported }]) => !isExported).map(([name]) => name);
    return {
      name: `${stemOf(index)}.ts`,
      text: `${source}\n;${imports.join("\n")}\nexport { ${exports.join(", ")} };\n`,
      redeclared: new Set([...own.keys()].filter((name) => earlierOwner(name) >= 0)),
    };
  });
}
