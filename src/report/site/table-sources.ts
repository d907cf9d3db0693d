// Which analysis tables an exhibit draws on, found by following names from statement to statement.
import { parser } from "@lezer/javascript";
import type { ExecutedCell } from "../../notebook/notebook-types.js";
import { bundlesOf } from "../../notebook/outputs-html.js";
import { TABLE_USE, type TableUse } from "../../replication/analysis-table.js";

const typescript = parser.configure({ dialect: "ts" });

interface Statement {
  text: string;
  /** The names that it declares for later statements. */
  declared: string[];
  /** The names that it uses and does not declare itself. */
  used: string[];
}

const SCOPES = new Set(["Block", "ParamList", "ArrowFunction", "ForStatement"]);

function statementsOf(source: string): Statement[] {
  const statements: Statement[] = [];
  for (let node = typescript.parse(source).topNode.firstChild; node; node = node.nextSibling) {
    const declared: string[] = [];
    const local = new Set<string>();
    const mentioned = new Set<string>();
    let depth = 0;
    node.cursor().iterate(
      ({ name, from, to, node: { parent, nextSibling } }) => {
        const word = source.slice(from, to);
        const isShorthand = nextSibling?.name !== ":";
        const isPattern = name === "PropertyName" && parent?.name === "PatternProperty";
        if (SCOPES.has(name)) depth += 1;
        if (name === "VariableDefinition" || (isPattern && isShorthand)) {
          local.add(word);
          if (depth === 0) declared.push(word);
        } else if (name === "VariableName" || (name === "PropertyDefinition" && isShorthand)) {
          mentioned.add(word);
        }
      },
      ({ name }) => {
        if (SCOPES.has(name)) depth -= 1;
      },
    );
    const used = [...mentioned].filter((word) => !local.has(word));
    statements.push({ text: source.slice(node.from, node.to), declared, used });
  }
  return statements;
}

/** Of the tables that a cell opens, those that this statement does. */
function openedBy({ text }: Statement, cell: ExecutedCell, opened: TableUse[]): TableUse[] {
  if (!/\bawait\b/.test(text)) return [];
  const names = (code: string, { name }: TableUse): boolean =>
    code.includes(`"${name}"`) || code.includes(`'${name}'`);
  // A table that the cell never names is opened by a helper, which any `await` may have called.
  return opened.filter((table) => names(text, table) || !names(cell.source, table));
}

/** The analysis tables that each cell opens, or reaches through names that earlier ones declare. */
export function tableSources(cells: readonly ExecutedCell[]): TableUse[][] {
  const behind = new Map<string, TableUse[]>();
  return cells.map((cell) => {
    if (cell.kind !== "code") return [];
    const opened = bundlesOf(cell).flatMap((bundle) => (bundle[TABLE_USE] ?? []) as TableUse[]);
    if (opened.length === 0 && behind.size === 0) return [];
    const reached = new Set(opened);
    for (const statement of statementsOf(cell.source)) {
      const inherited = statement.used.flatMap((name) => behind.get(name) ?? []);
      const tables = [...new Set([...openedBy(statement, cell, opened), ...inherited])];
      for (const name of statement.declared) behind.set(name, tables);
      for (const table of tables) reached.add(table);
    }
    return [...reached];
  });
}
