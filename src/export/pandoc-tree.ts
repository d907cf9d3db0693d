// The part of Pandoc's document tree that a manuscript uses, as Pandoc reads it from JSON.

/** An identifier, classes and other attributes. */
export type Attributes = [string, string[], [string, string][]];

export type Emphasis =
  "Emph" | "Strong" | "Underline" | "Strikeout" | "Superscript" | "Subscript" | "SmallCaps";

export type Inline =
  | { t: "Str"; c: string }
  | { t: "Space" | "LineBreak" }
  | { t: Emphasis; c: Inline[] }
  | { t: "Code"; c: [Attributes, string] }
  | { t: "Math"; c: [{ t: "InlineMath" | "DisplayMath" }, string] }
  | { t: "RawInline"; c: [string, string] }
  | { t: "Link" | "Image"; c: [Attributes, Inline[], [string, string]] }
  | { t: "Note"; c: Block[] }
  | { t: "Span"; c: [Attributes, Inline[]] };

export interface Alignment {
  t: "AlignLeft" | "AlignRight" | "AlignCenter" | "AlignDefault";
}

export type ColumnWidth = { t: "ColWidth"; c: number } | { t: "ColWidthDefault" };
/** Its attributes, alignment, height in rows, width in columns and content. */
export type TreeCell = [Attributes, Alignment, number, number, Block[]];
export type TreeRow = [Attributes, TreeCell[]];
type Caption = [null, Block[]];
type RowGroup = [Attributes, TreeRow[]];
type TableBody = [Attributes, number, TreeRow[], TreeRow[]];

export type Block =
  | { t: "Plain" | "Para"; c: Inline[] }
  | { t: "Header"; c: [number, Attributes, Inline[]] }
  | { t: "CodeBlock"; c: [Attributes, string] }
  | { t: "RawBlock"; c: [string, string] }
  | { t: "BlockQuote"; c: Block[] }
  | { t: "BulletList"; c: Block[][] }
  | { t: "OrderedList"; c: [[number, { t: string }, { t: string }], Block[][]] }
  | { t: "DefinitionList"; c: [Inline[], Block[][]][] }
  | { t: "HorizontalRule" }
  | { t: "Figure"; c: [Attributes, Caption, Block[]] }
  | {
      t: "Table";
      c: [Attributes, Caption, [Alignment, ColumnWidth][], RowGroup, TableBody[], RowGroup];
    }
  | { t: "Div"; c: [Attributes, Block[]] };

export type MetaValue =
  | { t: "MetaInlines"; c: Inline[] }
  | { t: "MetaBlocks"; c: Block[] }
  | { t: "MetaList"; c: MetaValue[] };

export function attributes(
  id = "",
  classes: string[] = [],
  others: Record<string, string> = {},
): Attributes {
  return [id, classes, Object.entries(others)];
}

export const space: Inline = { t: "Space" };
export const lineBreak: Inline = { t: "LineBreak" };

/** Text that stays text: each of Pandoc's writers escapes it for its own format. */
export function words(text: string): Inline[] {
  const parts = text.match(/[ \t\r\n]+|[^ \t\r\n]+/g) ?? [];
  // Word refuses to open a file that holds a control character.
  return parts.map((part) =>
    /^[ \t\r\n]/.test(part) ? space : { t: "Str", c: part.replace(/\p{Cc}/gu, "") },
  );
}

export const strong = (content: Inline[]): Inline => ({ t: "Strong", c: content });
export const paragraph = (content: Inline[]): Block => ({ t: "Para", c: content });
export const plain = (content: Inline[]): Block => ({ t: "Plain", c: content });
export const rawInline = (format: string, code: string): Inline => ({
  t: "RawInline",
  c: [format, code],
});
export const rawBlock = (format: string, code: string): Block => ({
  t: "RawBlock",
  c: [format, code],
});
export const inlineMath = (tex: string): Inline => ({ t: "Math", c: [{ t: "InlineMath" }, tex] });
export const displayMath = (tex: string): Inline => ({ t: "Math", c: [{ t: "DisplayMath" }, tex] });
export const metaInlines = (content: Inline[]): MetaValue => ({ t: "MetaInlines", c: content });

export function link(content: Inline[], address: string): Inline {
  return { t: "Link", c: [attributes(), content, [address, ""]] };
}

export function span(id: string, content: Inline[] = []): Inline {
  return { t: "Span", c: [attributes(id), content] };
}

/** Puts a separator between phrases. */
export function joined(phrases: Inline[][], separator: Inline[]): Inline[] {
  return phrases.flatMap((phrase, index) => (index === 0 ? phrase : [...separator, ...phrase]));
}

/** Drops the spaces at either end of a phrase, and those that follow another space. */
export function trimmed(content: Inline[]): Inline[] {
  const isGap = (inline?: Inline): boolean =>
    inline === undefined || inline.t === "Space" || inline.t === "LineBreak";
  const kept = content.filter(
    (inline, index) => inline.t !== "Space" || !isGap(content[index - 1]),
  );
  while (kept.length > 0 && isGap(kept.at(-1))) kept.pop();
  return kept;
}

export function documentJson(blocks: Block[], meta: Record<string, MetaValue> = {}): string {
  return JSON.stringify({ "pandoc-api-version": [1, 23, 1], meta, blocks });
}
