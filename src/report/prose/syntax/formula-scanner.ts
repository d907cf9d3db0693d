// Finds where a formula ends, in any of the ways that Pandoc and Jupyter mark one.

export interface FoundFormula {
  tex: string;
  display: boolean;
  /** The position just after it. */
  end: number;
  /** Whether Pandoc would take it for text, as its author too may have meant. */
  lenient: boolean;
}

const ENVIRONMENT =
  /\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?|displaymath|aligned|gathered|split|d?cases|[pbBvV]?matrix|array|CD)\}/y;
const BRACKETED = /\\\\\(([^]+?)\\\\\)|\\\\\[([^]+?)\\\\\]|\\\(([^]+?)\\\)|\\\[([^]+?)\\\]/y;

/** The position of the next dollar sign outside braces, so that `\text{if $x$}` stays whole. */
function closingDollar(text: string, from: number): number {
  let depth = 0;
  let first = -1;
  for (let at = from; at < text.length; at++) {
    const sign = text[at];
    if (sign === "\\") at++;
    else if (sign === "{") depth++;
    else if (sign === "}") depth--;
    else if (sign === "$" && depth <= 0) return at;
    else if (sign === "$" && first < 0) first = at;
  }
  // A brace is left open, and the typesetter will say so.
  return first;
}

const hasTexSigns = (text: string): boolean => /[\\_^=<>]/.test(text);

/** Tells `$ x_1 $` from the words between two prices. */
function looksLikeTex(text: string): boolean {
  const outsideBraces = text.replace(/\{[^{}]*\}|\\[a-zA-Z]+/g, "\\");
  if (/\p{L}{4}|\p{L}{2} +\p{L}{2}|`/u.test(outsideBraces)) return false;
  return hasTexSigns(text) || /^\s*[a-zA-Z](?:\s*[-+/(),]\s*\w?)*\s*$/.test(text);
}

function betweenDollars(text: string, at: number): FoundFormula | undefined {
  const display = text.startsWith("$$", at);
  const from = at + (display ? 2 : 1);
  const close = closingDollar(text, from);
  if (close <= from) return undefined;
  const tex = text.slice(from, close);
  if (display) {
    return text[close + 1] === "$" ? { tex, display, end: close + 2, lenient: false } : undefined;
  }
  // Pandoc's rule: no space inside either dollar and no digit after, so that "$5 or $6" is text.
  const lenient = /^\s|\s$/.test(tex);
  if (/\d/.test(text.charAt(close + 1)) || (lenient && !looksLikeTex(tex))) return undefined;
  return { tex, display, end: close + 1, lenient };
}

function environment(text: string, at: number): FoundFormula | undefined {
  ENVIRONMENT.lastIndex = at;
  const name = ENVIRONMENT.exec(text)?.[1];
  if (name === undefined) return undefined;
  const closing = `\\end{${name}}`;
  const close = text.indexOf(closing, at);
  if (close < 0) return undefined;
  const end = close + closing.length;
  return { tex: text.slice(at, end), display: true, end, lenient: true };
}

/** `\(…\)` and `\[…\]`, unless they only escape brackets, as in `\[1\]`. */
function betweenBrackets(text: string, at: number): FoundFormula | undefined {
  BRACKETED.lastIndex = at;
  const match = BRACKETED.exec(text);
  if (!match) return undefined;
  const tex = match.slice(1).join("");
  const display = match[0].endsWith("]");
  const isSure =
    match[0].startsWith("\\\\") || hasTexSigns(tex) || (display && tex.startsWith("\n"));
  if (!isSure && (display || at === 0 || !looksLikeTex(tex))) return undefined;
  return { tex, display, end: at + match[0].length, lenient: true };
}

/** The formula that starts at a position, if one does. */
export function formulaAt(text: string, at: number): FoundFormula | undefined {
  if (text[at] === "$") return betweenDollars(text, at);
  return text[at] === "\\" ? (environment(text, at) ?? betweenBrackets(text, at)) : undefined;
}
