// Gives numbers and anchors to the exhibits, headings, equations and theorems of a report.
import type { Token } from "markdown-it";
import { InputError } from "../../errors.js";
import type { Cell } from "../../notebook/notebook-types.js";
import { labelKind, type Label } from "../prose/label-kinds.js";
import { slug } from "../prose/markdown.js";
import { numberEquation } from "../prose/maths.js";
import { warnAt } from "../prose/prose-context.js";
import {
  attributeOf,
  classesOf,
  factsOf,
  inReadingOrder,
  lineOf,
  removeAttribute,
} from "../prose/tokens.js";
import type { Passage, PlacedToken } from "../prose/tokens.js";

export type ExhibitKind = "figure" | "table";

export interface Heading {
  id: string;
  /** Its level on the page, and the one that it was written at. */
  level: number;
  typedLevel: number;
  /** Such as `2.1`, if sections are numbered. */
  number: string | undefined;
  words: Passage;
  listed: boolean;
}

/** All in a report that has a number or an anchor. */
export interface Outline {
  /** The anchor of each cell. */
  anchors: string[];
  /** `Figure 3a`, by the position of its cell. */
  exhibits: Map<number, string>;
  headings: Heading[];
  labels: Map<string, Label>;
  /** Every anchor. */
  taken: Set<string>;
}

export interface OutlineSetting {
  file: string;
  cells: readonly Cell[];
  /** The prose or the caption of each cell. */
  passages: readonly Passage[];
  /** The passages of the front matter. */
  head: readonly Passage[];
  numberDepth: number;
}

/** The anchors of what the templates add. */
const RESERVED = ["main", "contents", "differences", "provenance", "references"];

export function exhibitKind({ kind, options }: Cell): ExhibitKind | undefined {
  if (kind !== "code" || options.include === false) return undefined;
  if (options.label?.startsWith("fig-") || options["fig-cap"] !== undefined) return "figure";
  if (options.label?.startsWith("tbl-") || options["tbl-cap"] !== undefined) return "table";
  return undefined;
}

/** The downloaded notebook keeps a label as an empty anchor, so that an edited cell still has it. */
const isKeptLabel = (token: Token): boolean =>
  token.tag === "a" && classesOf(token).includes("label");

class Numbering {
  readonly labels = new Map<string, Label>();
  readonly taken = new Set(RESERVED);
  private readonly counts = new Map<string, number>();
  /** The numbered figures and tables that are open, with how many parts each has had. */
  private readonly boxes: ({ word: string; number: string; parts: number } | undefined)[] = [];

  constructor(
    private readonly file: string,
    /** Where some exhibits follow a paper's numbers, the rest count R1, R2, … so that none clash. */
    private readonly exhibitPrefix: string,
  ) {}

  next(word: string): string {
    const count = (this.counts.get(word) ?? 0) + 1;
    this.counts.set(word, count);
    return `${word === "Figure" || word === "Table" ? this.exhibitPrefix : ""}${count}`;
  }

  claim(id: string, line: number | undefined): string {
    if (this.taken.has(id)) {
      throw new InputError(`The label "${id}" is already in use.`, { file: this.file, line });
    }
    this.taken.add(id);
    return id;
  }

  /** A repeated anchor that no cross-reference depends on is only dropped. */
  claimFor(token: Token): void {
    const id = attributeOf(token, "id");
    if (id === undefined || token.type === "note") return;
    const isLabel = token.type === "heading_open" || token.type === "equation";
    if (isLabel || !this.taken.has(id)) this.claim(id, lineOf(token));
    else {
      warnAt(token, this.file, `The label "${id}" is already in use, and is left out here.`);
      removeAttribute(token, "id");
    }
  }

  unused(id: string, count = 1): string {
    const candidate = count === 1 ? id : `${id}-${count}`;
    return this.taken.has(candidate)
      ? this.unused(id, count + 1)
      : this.claim(candidate, undefined);
  }

  number(token: Token): void {
    if (token.type === "equation") this.equation(token);
    else if (token.type === "box_open") this.box(token);
    else if (token.type === "box_close") this.boxes.pop();
    else if (factsOf(token).example !== undefined) this.example(token);
    else if (isKeptLabel(token)) {
      const id = attributeOf(token, "id") ?? "";
      const word = labelKind(id)?.word ?? "Equation";
      if (word !== "Section") this.labels.set(id, { id, word, number: this.next(word) });
    }
  }

  private equation(token: Token): void {
    const own = attributeOf(token, "id");
    const facts = factsOf(token);
    for (const [id, number] of numberEquation(token, () => this.next("Equation"))) {
      if (id !== own) this.claim(id, lineOf(token));
      this.labels.set(id, { id, word: "Equation", number });
      if (facts.number !== undefined) facts.anchors = [...(facts.anchors ?? []), id];
      else token.attrSet("id", id);
      facts.number ??= number;
    }
  }

  private box(token: Token): void {
    const id = attributeOf(token, "id");
    const { box } = factsOf(token);
    const kind = labelKind(id);
    if (id === undefined || !box || !kind?.box) {
      this.boxes.push(undefined);
      return;
    }
    const { word } = kind;
    const isExhibit = word === "Figure" || word === "Table";
    const whole = this.boxes.find((outer) => isExhibit && outer?.word === word);
    if (whole) whole.parts++;
    const part = whole && `(${String.fromCharCode(96 + whole.parts)})`;
    const number = whole ? `${whole.number}\u00a0${part}` : this.next(word);
    box.name = part ?? `${word} ${number}`;
    this.labels.set(id, { id, word, number });
    this.boxes.push({ word, number, parts: 0 });
  }

  private example(item: Token): void {
    const { example = "" } = factsOf(item);
    const known = this.labels.get(example);
    const number = known?.number ?? this.next("example list");
    item.attrSet("value", number);
    if (example === "" || known) return;
    const id = this.unused(`example-${example}`);
    item.attrSet("id", id);
    this.labels.set(example, { id, word: "", number });
  }
}

/** Counts headings as 1, 1.1, 1.2, 2, from the highest level that the report uses. */
function sectionCounter(top: number, depth: number): (level: number) => string | undefined {
  let counts: number[] = [];
  return (level) => {
    const length = level - top + 1;
    if (length > depth) return undefined;
    counts = Array.from({ length }, (_, at) => counts.at(at) ?? 0);
    counts[length - 1]++;
    return counts.join(".");
  };
}

function outlineHeadings(
  tokens: PlacedToken[],
  numbering: Numbering,
  numberDepth: number,
): Heading[] {
  const opens = tokens.filter(({ token }) => token.type === "heading_open");
  const levels = opens.map(({ token }) => Number(token.tag[1]));
  // The page's own title is its only first-level heading.
  const shift = levels.includes(1) ? 1 : 0;
  const nextNumber = sectionCounter(Math.min(...levels), numberDepth);
  return opens.map(({ token, passage }, index) => {
    const at = passage.tokens.indexOf(token);
    const [content, close] = passage.tokens.slice(at + 1, at + 3);
    const level = Math.min(levels[index] + shift, 6);
    token.tag = `h${level}`;
    close.tag = token.tag;

    const kept = content.children?.find(isKeptLabel);
    const given = attributeOf(kept ?? token, "id");
    if (kept) removeAttribute(kept, "id");
    const id = given ?? numbering.unused(slug(content.content));
    token.attrSet("id", id);

    const classes = classesOf(token);
    const number = classes.includes("unnumbered") ? undefined : nextNumber(levels[index]);
    factsOf(token).number = number;
    const words = { ...passage, tokens: [content] };
    if (labelKind(id)?.word === "Section") {
      numbering.labels.set(id, { id, word: "Section", number: number ?? "", title: words });
    }
    const listed = !classes.includes("unlisted");
    return { id, level, typedLevel: levels[index], number, words, listed };
  });
}

/** Numbers what has a label, and gives headings their anchors, in place. */
export function outline({ file, cells, passages, head, numberDepth }: OutlineSetting): Outline {
  const followsPaper = cells.some(({ options }) => options.number !== undefined);
  const numbering = new Numbering(file, followsPaper ? "R" : "");
  const anchors = cells.map(({ options, line }, at) =>
    numbering.claim(options.label ?? `cell-${at}`, line),
  );
  const tokens = inReadingOrder([...head, ...passages]);
  for (const { token } of tokens) numbering.claimFor(token);

  const exhibits = new Map<number, string>();
  const waiting = new Set(tokens.map(({ token }) => token));
  function numberProse(own: readonly Passage[]): void {
    // A note with marks in two cells is numbered once.
    for (const { token } of inReadingOrder(own)) if (waiting.delete(token)) numbering.number(token);
  }
  numberProse(head);
  cells.forEach((cell, at) => {
    numberProse([passages[at]]);
    const kind = exhibitKind(cell);
    if (!kind) return;
    const word = kind === "figure" ? "Figure" : "Table";
    const number = cell.options.number ?? numbering.next(word);
    exhibits.set(at, `${word} ${number}`);
    numbering.labels.set(anchors[at], { id: anchors[at], word, number });
  });

  const headings = outlineHeadings(tokens, numbering, numberDepth);
  return { anchors, exhibits, headings, labels: numbering.labels, taken: numbering.taken };
}
