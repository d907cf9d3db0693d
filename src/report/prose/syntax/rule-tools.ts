// What several of our rules for markdown-it need.
import type { StateBlock, StateInline, Token } from "markdown-it";

/** The lines from a first one on, by their distance from it. Undefined lies past the block's end. */
export type Lines = (offset: number) => string | undefined;

/** The lines from `start`, without the indentation of the list or the quotation around them. */
export function linesFrom(state: StateBlock, start: number, end: number): Lines {
  return (offset) => {
    const line = start + offset;
    if (line >= end) return undefined;
    if (state.isEmpty(line)) return "";
    // The first line is always given, since a block that starts further left ends the list.
    if (offset > 0 && state.sCount[line] < state.blkIndent) return undefined;
    return state.getLines(line, line + 1, state.blkIndent, false).trimEnd();
  };
}

/** The lines from `first` on, for as long as they pass a test. */
export function takeLines(
  lines: Lines,
  first: number,
  belongs: (line: string, offset: number) => boolean,
): string[] {
  const taken: string[] = [];
  for (let offset = first; ; offset++) {
    const line = lines(offset);
    if (line === undefined || !belongs(line, offset)) return taken;
    taken.push(line);
  }
}

/** Whether a heading, a list or another block starts on a line. */
export function startsBlock(state: StateBlock, line: number, end: number): boolean {
  return state.md.block.ruler.getRules("blockquote").some((rule) => rule(state, line, end, true));
}

export function pushAt(state: StateBlock, line: number, type: string, tag = ""): Token {
  const nesting = type.endsWith("_open") ? 1 : type.endsWith("_close") ? -1 : 0;
  const token = state.push(type, tag, nesting);
  token.map = [line, line + 1];
  return token;
}

export function pushInline(state: StateBlock, line: number, text: string): Token {
  const token = pushAt(state, line, "inline");
  token.content = text;
  token.children = [];
  return token;
}

/** Parses text that was cut out from `line` on. A tight block shows its paragraphs without gaps. */
export function pushBlocks(state: StateBlock, line: number, text: string, tight = false): void {
  const tokens: Token[] = [];
  state.md.block.parse(text, state.md, state.env, tokens);
  for (const token of tokens) {
    if (tight && token.level === 0 && token.tag === "p") token.hidden = true;
    token.level += state.level;
    token.map &&= [token.map[0] + line, token.map[1] + line];
    state.tokens.push(token);
  }
}

/** What a sticky pattern matches where the inline parser stands. */
export function matchHere(state: StateInline, pattern: RegExp): RegExpExecArray | undefined {
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  return match && pattern.lastIndex <= state.posMax ? match : undefined;
}

/** Parses the source between two positions as the content of an element. */
export function pushElement(state: StateInline, tag: string, from: number, to: number): Token {
  const { posMax } = state;
  const open = state.push(`${tag}_open`, tag, 1);
  state.pos = from;
  state.posMax = to;
  state.md.inline.tokenize(state);
  state.posMax = posMax;
  state.push(`${tag}_close`, tag, -1);
  return open;
}

/** Markdown within a line, as one token with children. */
export function parseNested(state: StateInline, text: string): Token {
  const [token] = state.md.parseInline(text, state.env);
  return token;
}
