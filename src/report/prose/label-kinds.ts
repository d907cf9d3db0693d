import type { Box, Passage } from "./tokens.js";

/** What a cross-reference shows. */
export interface Label {
  /** The anchor that it leads to. */
  id: string;
  /** Such as `Figure`. */
  word: string;
  /** Such as `3a`. A section without a number has none, and is named by its `title`. */
  number: string;
  title?: Passage;
}

export interface LabelKind {
  word: string;
  /** What a fenced div with such a label becomes. */
  box?: Box["kind"];
}

/** Quarto's prefixes. */
const KINDS: Partial<Record<string, LabelKind>> = {
  fig: { word: "Figure", box: "figure" },
  tbl: { word: "Table", box: "table" },
  lst: { word: "Listing", box: "listing" },
  eq: { word: "Equation" },
  sec: { word: "Section" },
  thm: { word: "Theorem", box: "theorem" },
  lem: { word: "Lemma", box: "theorem" },
  cor: { word: "Corollary", box: "theorem" },
  prp: { word: "Proposition", box: "theorem" },
  cnj: { word: "Conjecture", box: "theorem" },
  def: { word: "Definition", box: "theorem" },
  exm: { word: "Example", box: "theorem" },
  exr: { word: "Exercise", box: "theorem" },
  sol: { word: "Solution", box: "theorem" },
  rem: { word: "Remark", box: "theorem" },
  alg: { word: "Algorithm", box: "theorem" },
  nte: { word: "Note", box: "callout" },
  tip: { word: "Tip", box: "callout" },
  wrn: { word: "Warning", box: "callout" },
  imp: { word: "Important", box: "callout" },
  cau: { word: "Caution", box: "callout" },
};

/** The kind that a label's prefix names. `fig:a`, as pandoc-crossref writes it, is taken too. */
export function labelKind(label = ""): LabelKind | undefined {
  const prefix = /^([a-z]{2,3})[-:]/i.exec(label)?.[1];
  return prefix === undefined ? undefined : KINDS[prefix.toLowerCase()];
}
