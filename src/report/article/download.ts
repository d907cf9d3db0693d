// The notebook that a report offers for download, with prose that reads well in Jupyter and on GitHub.
import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { skipNoteText } from "../../display/skip-cell.js";
import { addedCell, resolvedCell, type Resolved } from "../../notebook/format/resolved-cells.js";
import type { ExecutedCell, ExecutedNotebook } from "../../notebook/notebook-types.js";
import type { Reference } from "../prose/citations/works.js";
import { plainText } from "../prose/markdown.js";
import { plainMarkdown } from "../prose/plain-blocks.js";
import { escapeMarkdown, fromHtml } from "../prose/plain-inlines.js";
import { renderPassage } from "../prose/prose-html.js";
import { allTokens, factsOf, type Note, type Passage } from "../prose/tokens.js";
import type { Passages } from "./passages.js";
import type { ResolvedProse } from "./resolve-prose.js";

const HELD_BACK = "*This passage belongs to a run with other parameters.*";
/** The tokens of CommonMark and GitHub's tables, which every viewer of notebooks shows. */
const COMMON_TOKEN =
  /^(inline|text|formula|hr|code_inline|code_block|fence|(soft|hard)break|(paragraph|heading|blockquote|bullet_list|list_item|em|strong|s|link)_(open|close))$/;
/** Syntax of ours that leaves no token of its own behind, or one that others read otherwise. */
const OWN_SYNTAX = /\{[#.=-]|\{ts\}|\[\^|<!--|:::|\\[()[\] ]|\$ .* \$|--|^\[|^\| |(```|~~~) *\{/m;

function readsWellAsItIs({ source, skipped }: ExecutedCell, passage: Passage): boolean {
  const tokens = allTokens(passage.tokens);
  const isCommon = (token: Token): boolean =>
    COMMON_TOKEN.test(token.type) && factsOf(token).number === undefined;
  // A link by name may be defined in another cell, where Jupyter does not look.
  const links = tokens.filter(({ type, markup }) => type === "link_open" && markup !== "autolink");
  const hasNamedLinks = links.length >= source.split("](").length;
  return (
    tokens.every(isCommon) && !hasNamedLinks && !OWN_SYNTAX.test(source) && skipped === undefined
  );
}

/** A passage, and below it the footnotes that it is the first to refer to. */
function resolve(passage: Passage, notes: readonly Note[], lead: string[] = []): Resolved {
  const attachments = {};
  const own = notes.filter(({ home }) => home === passage);
  const parts = [
    ...lead,
    plainMarkdown({ passage, attachments }),
    ...own.map(
      (note) =>
        `<sup>${note.number}</sup> ${plainMarkdown({ passage: note.passage, attachments })}`,
    ),
  ];
  return { text: parts.filter(Boolean).join("\n\n"), attachments };
}

function withProseResolved(
  cell: ExecutedCell,
  index: number,
  passages: Passages,
  notes: readonly Note[],
): ExecutedCell {
  const passage = passages.cells[index];
  const title = passages.titleHeading?.owner === index ? passages.titleHeading : undefined;
  if (cell.omitted) return resolvedCell(cell, { text: HELD_BACK });
  if (readsWellAsItIs(cell, passage) && (!title || readsWellAsItIs(cell, title))) return cell;
  const { text, attachments } = resolve(passage, notes, title && [`# ${resolve(title, []).text}`]);
  const note =
    cell.skipped === undefined ? "" : `\n\n${escapeMarkdown(skipNoteText(cell.skipped))}`;
  return resolvedCell(cell, { text: text + note, attachments });
}

/** The caption is one more output, so that the prose's "Figure 2" can be found. */
function withCaption(
  cell: ExecutedCell,
  index: number,
  passage: Passage,
  prose: ResolvedProse,
): ExecutedCell {
  const name = prose.exhibits.get(index);
  if (name === undefined || cell.outputs.length === 0) return cell;
  const { text } = resolve(passage, prose.notes);
  const data = {
    "text/markdown":
      `<a id="${prose.anchors[index]}"></a>**${escapeMarkdown(name)}.** ${text}`.trim(),
    "text/plain": `${name}. ${plainText(renderPassage(passage))}`.trim(),
  };
  return { ...cell, outputs: [...cell.outputs, { kind: "display", data }] };
}

const added = (parts: string[]): ExecutedCell => ({
  ...addedCell(parts.join("\n\n")),
  outputs: [],
  inlineValues: [],
});

function referencesCell(references: readonly Reference[]): ExecutedCell {
  const entries = references.map(
    ({ key, html }) => `<a id="ref-${escapeHtml(key)}"></a>${fromHtml(html)}`,
  );
  return added(["## References", ...entries]);
}

/** The front matter stays as it was typed, so an abstract is repeated in a form that can be read. */
function abstractCell({ abstract }: Passages["head"], notes: readonly Note[]): ExecutedCell {
  return added(["**Abstract**", resolve(abstract, notes).text]);
}

export function downloadOf(
  notebook: ExecutedNotebook,
  passages: Passages,
  prose: ResolvedProse,
): ExecutedNotebook {
  const cells = notebook.cells.map((cell, index) =>
    cell.kind === "markdown"
      ? withProseResolved(cell, index, passages, prose.notes)
      : withCaption(cell, index, passages.cells[index], prose),
  );
  if (passages.head.abstract.tokens.length > 0)
    cells.unshift(abstractCell(passages.head, prose.notes));
  if (prose.references.length > 0) cells.push(referencesCell(prose.references));
  return { ...notebook, cells };
}
