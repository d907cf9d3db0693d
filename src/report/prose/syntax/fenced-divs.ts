// Pandoc's `::: {.class}` … `:::`. What a div becomes is decided in boxes.ts.
import type { MarkdownIt, StateBlock } from "markdown-it";
import { flag } from "../tokens.js";
import { applyAttributes, ATTRIBUTE_LIST } from "./attributes.js";
import { linesFrom, pushAt, pushBlocks, takeLines, type Lines } from "./rule-tools.js";

const FENCE = /^ {0,3}:{3,}\s*(.*?)[\s:]*$/;
const CODE_FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;
const LIST = new RegExp(`^${ATTRIBUTE_LIST}$`, "u");

/** The lines within the div that opens on the first. Only an opening fence has attributes. */
function bodyOf(lines: Lines): string[] {
  let depth = 1;
  let code: string | undefined;
  return takeLines(lines, 1, (line) => {
    const codeFence = CODE_FENCE.exec(line)?.[1];
    if (code === undefined) code = codeFence;
    else if (codeFence?.startsWith(code)) code = undefined;
    const fence = code === undefined ? FENCE.exec(line) : null;
    if (fence) depth += fence[1] === "" ? -1 : 1;
    return depth > 0;
  });
}

function fencedDiv(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lines = linesFrom(state, start, end);
  const head = FENCE.exec(lines(0) ?? "")?.[1];
  if (head === undefined || silent) return head !== undefined;
  state.line = start + 1;
  const hint = "Open and close a div within one cell.";
  if (head === "") {
    flag(pushAt(state, start, "nothing"), "This ::: closes nothing, and is left out.", hint);
    return true;
  }
  const open = pushAt(state, start, "box_open", "div");
  const list = /^[\w-]+$/.test(head) ? `{.${head}}` : head;
  if (LIST.test(list)) applyAttributes(open, list);
  else if (!/^\{\s*\}$/.test(list)) {
    const example = 'Write them as in ::: {#name .callout-note title="A title"}.';
    flag(open, `The attributes ${head} cannot be read, and are left out.`, example);
  }
  const body = bodyOf(lines);
  const isClosed = lines(body.length + 1) !== undefined;
  if (!isClosed) flag(open, "This div is not closed, so it ends with its cell.", hint);
  pushBlocks(state, start + 1, body.join("\n"));
  pushAt(state, start + body.length, "box_close", "div");
  state.line = start + body.length + (isClosed ? 2 : 1);
  return true;
}

export function fencedDivs(markdown: MarkdownIt): void {
  const alt = ["paragraph", "reference", "blockquote", "list"];
  markdown.block.ruler.before("fence", "fenced_div", fencedDiv, { alt });
}
