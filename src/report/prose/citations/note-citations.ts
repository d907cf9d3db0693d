// In a style of notes, such as Chicago's, a citation in the text becomes a footnote.
import type { Token } from "markdown-it";
import { factsOf, tokenLike, type Passage } from "../tokens.js";
import { namesOf } from "./works.js";
import type { Bibliography } from "./bibliography.js";

function textToken(neighbour: Token, content: string): Token {
  const token = tokenLike(neighbour, "text");
  token.content = content;
  return token;
}

/** The mark follows the punctuation that followed the citation, and no space comes before it. */
function takePunctuation(before: Token | undefined, after: Token | undefined): string {
  if (before?.type === "text") before.content = before.content.trimEnd();
  if (after?.type !== "text") return "";
  const punctuation = /^[.,;:!?]*/.exec(after.content)?.[0] ?? "";
  after.content = after.content.slice(punctuation.length);
  return punctuation;
}

function withNotes(words: Token[], works: Bibliography): Token[] {
  return words.flatMap((token, at) => {
    const work = works.get(factsOf(token).mentions?.[0].key ?? "");
    if (!work) return [token];
    const inText = token.markup === "@";
    const lead = inText ? namesOf(work()) : takePunctuation(words[at - 1], words.at(at + 1));
    const body = tokenLike(token, "inline");
    body.children = [token];
    token.markup = "note";
    const mark = tokenLike(token, "note", "sup");
    mark.children = [body];
    return [textToken(token, lead), mark];
  });
}

/** Citations that stand in a footnote already stay where they are. */
export function citationsAsNotes({ tokens }: Passage, works: Bibliography): void {
  let depth = 0;
  for (const token of tokens) {
    if (token.type.startsWith("footnote_reference")) depth += token.nesting;
    if (depth === 0 && token.children) token.children = withNotes(token.children, works);
  }
}
