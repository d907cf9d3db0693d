// Splits what follows a citation's key into a locator, which the style sets, and free text.
import type { Mention } from "../tokens.js";

/** CSL's name for each kind of locator, and how Pandoc lets it be written in English. */
const TERMS: Record<string, string> = {
  book: "books? bks?\\.",
  chapter: "chapters? chaps?\\. ch\\.",
  column: "columns? cols?\\.",
  figure: "figures? figs?\\.",
  folio: "folios? fols?\\.",
  issue: "numbers? nos?\\.",
  line: "lines? ll?\\.",
  note: "notes? nn?\\.",
  opus: "opus opp?\\.",
  page: "pages? pp?\\.",
  paragraph: "paragraphs? paras?\\. ¶¶?",
  part: "parts? pts?\\.",
  section: "sections? secs?\\. §§?",
  "sub verbo": "s\\.vv?\\.",
  verse: "verses? vv?\\.",
  volume: "volumes? vols?\\.",
};
const LABELS = Object.entries(TERMS).map(([label, forms]) => ({
  label,
  pattern: new RegExp(`^(?:${forms.replaceAll(" ", "|")})(?![a-z])(?:\\s|\\\\ |&nbsp;|~)*`),
}));

const NUMBER = String.raw`(?:[A-Za-z]*\d(?:[\w.:]*\w)?|[ivxlc]+|[IVXLC]+)(?![\p{L}\d'’%])`;
const NUMBERS = new RegExp(String.raw`^${NUMBER}(?:(?:\s*(?:--?|–)\s*|,\s*)${NUMBER})*`, "u");

export interface Suffix {
  locator?: Mention["locator"];
  rest: string;
}

function splitLabel(text: string): { label?: string; rest: string } {
  const term = LABELS.find(({ pattern }) => pattern.test(text));
  return { label: term?.label, rest: term ? text.replace(term.pattern, "") : text };
}

const tidy = (locator: string): string => locator.replaceAll("--", "-").replace(/\s+/g, " ").trim();

export function splitSuffix(suffix: string): Suffix {
  const text = suffix.replace(/^\s*,?\s*/, "");
  // Braces force a locator, and empty ones forbid it. A value's placeholder has braces too.
  const forced = /^\{([^{}\uE000]*)\}/.exec(text);
  if (forced) {
    const { label = "page", rest: place } = splitLabel(forced[1]);
    const locator = place === "" ? undefined : { label, text: tidy(place) };
    return { locator, rest: text.slice(forced[0].length) };
  }
  const { label, rest } = splitLabel(text);
  const numbers = NUMBERS.exec(rest)?.[0];
  if (numbers === undefined || (label === undefined && !/^\d/.test(numbers)))
    return { rest: suffix };
  return {
    locator: { label: label ?? "page", text: tidy(numbers) },
    rest: rest.slice(numbers.length),
  };
}
