// Sets formulas with KaTeX, after mending what LaTeX and MathJax take and KaTeX does not.
import katex from "katex";
import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { messageOf, suggest } from "../../errors.js";
import { valueAsTex } from "../../notebook/value-text.js";
import type { Label } from "./label-kinds.js";
import { faultAt, warnAt } from "./prose-context.js";
import { attributeOf, factsOf, type PlacedToken } from "./tokens.js";
import { fillPlaceholders, liveFormula } from "./values.js";

const LABEL = /\\label\s*\{([^{}]*)\}/g;
const TAG = /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;
const HAS_ROWS = /^\s*\\begin\{(align|alignat|flalign|gather|eqnarray)\*?\}/;
const DEFINES = /\\((?:new|renew|provide)command|DeclareMathOperator|[gex]?def|let)\b/;
const COMMAND_DEFINITION = /\\(?:re)?newcommand\s*\{?\s*(\\[a-zA-Z]+)/g;
const OPERATOR_DEFINITION =
  /\\DeclareMathOperator(\*?)\s*\{?(\\[a-zA-Z]+)\}?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const STAND_INS = {
  "\\mbox": "\\text",
  "\\ensuremath": "#1",
  "\\mathbbm": "\\mathbb",
  "\\newcommand": "\\renewcommand",
};

type Macros = Record<string, unknown>;

export const definesMacro = ({ content }: Token): boolean => DEFINES.test(content);

const isFormula = ({ type }: Token): boolean => /^(formula|equation|macros)$/.test(type);

/**
 * Gives an equation's labels their numbers. Each labelled row of an `align` has its own, and a
 * `\tag` stands in for the next number.
 */
export function numberEquation(token: Token, nextNumber: () => string): [string, string][] {
  const numbered: [label: string, number: string][] = [];
  const id = attributeOf(token, "id");
  const isByRow = HAS_ROWS.test(token.content) && id === undefined;
  const rows = isByRow ? token.content.split("\\\\") : [token.content];
  const mended = rows.map((row) => {
    const labels = [
      ...(id === undefined ? [] : [id]),
      ...Array.from(row.matchAll(LABEL), ([, name]) => name),
    ];
    if (labels.length === 0) return row;
    const tag = TAG.exec(row)?.[1];
    const number = tag ?? nextNumber();
    numbered.push(...labels.map((label): [string, string] => [label, number]));
    const ownTag = isByRow && tag === undefined ? `\\tag{${number}}` : "";
    return row.replace(new RegExp(LABEL.source), ownTag).replace(LABEL, "");
  });
  token.content = mended.join("\\\\");
  return numbered;
}

/** Only labels number an equation, so the starred environments switch KaTeX's own count off. */
function inKatexTerms(tex: string): string {
  const aligned = tex.includes("\\begin{eqnarray") ? tex.replace(/&([^&\n]{1,12})&/g, "&$1") : tex;
  return aligned
    .replace(OPERATOR_DEFINITION, "\\newcommand{$2}{\\operatorname$1{$3}}")
    .replace(/(\\(?:re)?newcommand)\*/g, "$1")
    .replace(/\\(begin|end)\{(?:eqnarray|flalign)\*?\}/g, "\\$1{align*}")
    .replace(/\\(begin|end)\{multline\*?\}/g, "\\$1{gather*}")
    .replace(/\\(begin|end)\{displaymath\}/g, "\\$1{equation*}")
    .replace(/\\(begin|end)\{(equation|align|alignat|gather)\}/g, "\\$1{$2*}");
}

/** As in Jupyter, a definition may replace a command. KaTeX redefines only what exists. */
function declareCommands(tex: string, macros: Macros): void {
  for (const [, name] of tex.matchAll(COMMAND_DEFINITION)) macros[name] ??= "";
}

export interface Typesetting {
  file: string;
  labels: ReadonlyMap<string, Label>;
}

function withNumbers(token: Token, { file, labels }: Typesetting): string {
  return token.content.replace(
    /\\(eq)?ref\s*\{([^{}]*)\}/g,
    (_, eq: string | undefined, key: string) => {
      const number = labels.get(key)?.number;
      if (number === undefined) {
        warnAt(token, file, `Nothing has the label "${key}".`, suggest(key, labels.keys()));
      }
      return eq ? `\\text{(${number ?? "?"})}` : `\\text{${number ?? "?"}}`;
    },
  );
}

function typeset({ token, passage }: PlacedToken, macros: Macros, setting: Typesetting): void {
  token.content = withNumbers(token, setting).replace(LABEL, "");
  if (/\\(?:re)?newcommand\*?\s*\{?\\\w+\}?\s*\[\d\]\s*\[/.test(token.content)) {
    const hint = "Define it with every argument in braces.";
    warnAt(token, setting.file, "A macro with an optional argument is not supported.", hint);
  }
  const tex = inKatexTerms(token.content);
  declareCommands(tex, macros);
  const display = token.type !== "formula";
  const filled = fillPlaceholders(tex, (index) => valueAsTex(passage.values[index]));
  const before = { ...macros };
  const options = { displayMode: display, strict: "ignore", globalGroup: true, macros };
  try {
    const html = katex.renderToString(filled, options as katex.KatexOptions);
    factsOf(token).html = liveFormula(html, { tex, display, macros: before });
  } catch (error) {
    const shown = fillPlaceholders(token.content, (index) => passage.values[index]).trim();
    const problem = `The formula "${shown}" cannot be set.`;
    if (!factsOf(token).lenient) throw faultAt(token, setting.file, problem, messageOf(error));
    warnAt(token, setting.file, problem, messageOf(error));
    factsOf(token).html = escapeHtml(token.markup);
  }
}

/** Sets formulas in order, so that a macro lasts to the end of the page. Gives the macros' TeX. */
export function typesetAll(tokens: readonly PlacedToken[], setting: Typesetting): string[] {
  const macros: Macros = { ...STAND_INS };
  const formulas = tokens.filter(({ token }) => isFormula(token));
  for (const formula of formulas) {
    typeset(formula, macros, setting);
    // KaTeX keeps its own state among the macros, and that must not reach the next formula.
    for (const name of ["\\current@color", "\\df@tag", "\\cr", "\\\\", "\\@eqnsw"]) {
      Reflect.deleteProperty(macros, name);
    }
  }
  return formulas.flatMap(({ token }) => (definesMacro(token) ? [token.content] : []));
}
