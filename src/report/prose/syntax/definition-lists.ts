// Pandoc's definition lists. A table's caption starts with a colon too, so a list stops short of one.
import type { MarkdownIt, StateBlock } from "markdown-it";
import plugin from "markdown-it-deflist";
import { isCaptionAbove } from "./prose-tables.js";

function firstCaption(state: StateBlock, start: number, end: number): number {
  for (let line = start + 1; line < end; line++) {
    const hasColon = state.src[state.bMarks[line] + state.tShift[line]] === ":";
    if (hasColon && isCaptionAbove(state, line, end)) return line;
  }
  return end;
}

export function definitionLists(markdown: MarkdownIt): void {
  const { ruler } = markdown.block;
  const others = ruler.getRules("");
  markdown.use(plugin);
  const [rule] = ruler.getRules("").filter((one) => !others.includes(one));
  const stoppingShort: typeof rule = (state, start, end, silent) =>
    rule(state, start, silent ? end : firstCaption(state, start, end), silent);
  ruler.at("deflist", stoppingShort, { alt: ["paragraph", "reference", "blockquote"] });
}
