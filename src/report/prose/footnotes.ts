// Joins each footnote's mark to its text, in whichever cell that stands, and numbers the notes.
import type { Token } from "markdown-it";
import { suggest } from "../../errors.js";
import { warnAt } from "./prose-context.js";
import { allTokens, closeOf, factsOf, type Note, type Passage } from "./tokens.js";

interface Definition {
  label: string;
  /** The token that opens it. */
  open: Token;
  passage: Passage;
  /** The passage that it was taken from. */
  origin: Passage;
}

/** Takes the `[^name]: text` blocks out of a passage. */
function takeDefinitions(origin: Passage): Definition[] {
  const { tokens } = origin;
  const definitions: Definition[] = [];
  // From the end, so that a definition within another is taken out of it first.
  for (let at = tokens.length - 1; at >= 0; at--) {
    if (tokens[at].type !== "footnote_reference_open") continue;
    const [open, ...rest] = tokens.splice(at, closeOf(tokens, at) - at + 1);
    const passage = { ...origin, tokens: rest.slice(0, -1) };
    definitions.unshift({ label: String(open.meta?.label), open, passage, origin });
  }
  return definitions;
}

function inlineText(mark: Token, home: Passage): Passage {
  const tokens = mark.children ?? [];
  mark.children = null;
  return { ...home, tokens };
}

/** Numbers the notes in the order of the passages, and warns of marks and texts without a partner. */
export function linkNotes(passages: readonly Passage[], file: string): Note[] {
  const definitions = passages.flatMap(takeDefinitions);
  const notes: Note[] = [];

  /** Cells that were written apart may each have a `[^1]`, so a cell's own text comes first. */
  function namedText(mark: Token, home: Passage): Passage | undefined {
    const named = definitions.filter(({ label }) => label === mark.info);
    const definition = named.find(({ origin }) => origin === home) ?? named.at(0);
    if (definition) return definition.passage;
    const labels = definitions.map(({ label }) => label);
    const nearest = labels.length > 0 ? `${suggest(mark.info, labels)} ` : "";
    const hint = `${nearest}Its text is a paragraph that starts with [^${mark.info}]:`;
    warnAt(mark, file, `The footnote [^${mark.info}] has no text.`, hint);
    return undefined;
  }

  function link(tokens: Token[], from: Passage, home: Passage): void {
    for (const mark of allTokens(tokens)) {
      if (mark.type !== "note" || factsOf(mark).note) continue;
      const passage = mark.children ? inlineText(mark, from) : namedText(mark, home);
      if (!passage) continue;
      const known = notes.find((note) => note.passage === passage);
      const note = known ?? { number: notes.length + 1, passage, home };
      factsOf(mark).note = note;
      if (known) continue;
      notes.push(note);
      mark.attrSet("id", `fnref-${note.number}`);
      link(passage.tokens, passage, home);
    }
  }
  for (const passage of passages) link(passage.tokens, passage, passage);

  for (const { label, open, passage } of definitions) {
    if (notes.some((note) => note.passage === passage)) continue;
    const hint = `Write [^${label}] where it belongs, and give each note a name of its own.`;
    warnAt(open, file, `Nothing refers to this footnote [^${label}], so it is left out.`, hint);
  }
  return notes;
}
