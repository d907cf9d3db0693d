// Cuts a BibTeX file into its entries, so that each has a line and comments are passed over.
import { InputError } from "../../../errors.js";

export interface BibtexEntry {
  /** Such as `article` or `string`, in lower case. */
  type: string;
  key: string;
  text: string;
  line: number;
}

/** A comment line is matched too, so that an at sign within it starts nothing. */
const START = /%.*|@\s*([a-z]+)\s*([{(])\s*([^\s,}]*)/gi;

/** The position just after the entry whose opening brace or parenthesis stands at `open`. */
function endOfEntry(text: string, open: number): number | undefined {
  const closing = text[open] === "{" ? "}" : ")";
  let depth = 0;
  let isQuoted = false;
  for (let at = open + 1; at < text.length; at++) {
    const sign = text[at];
    const isBetweenValues = depth === 0 && !isQuoted;
    if (sign === "\\") at++;
    else if (isBetweenValues && sign === closing) return at + 1;
    else if (isBetweenValues && sign === "%" && /[\s,]/.test(text[at - 1])) {
      at = Math.max(at, text.indexOf("\n", at));
    } else if (sign === "{") depth++;
    else if (sign === "}") depth--;
    else if (sign === '"' && depth === 0) isQuoted = !isQuoted;
  }
  return undefined;
}

export function splitEntries(text: string, file: string): BibtexEntry[] {
  const entries: BibtexEntry[] = [];
  const start = new RegExp(START);
  let line = 1;
  let counted = 0;
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [head, type, opening, key] = match;
    if (head.startsWith("%")) continue;
    line += text.slice(counted, match.index).split("\n").length - 1;
    counted = match.index;
    const isComment = type.toLowerCase() === "comment";
    const end = endOfEntry(text, text.indexOf(opening, match.index));
    if (end === undefined && isComment) continue;
    if (end === undefined) {
      const hint = "Check that its braces and quotation marks come in pairs.";
      throw new InputError(`This is not BibTeX: the entry "${key}" is not closed.`, {
        file,
        line,
        hint,
      });
    }
    start.lastIndex = end;
    if (!isComment)
      entries.push({ type: type.toLowerCase(), key, text: text.slice(match.index, end), line });
  }
  return entries;
}
