// What Pandoc and Quarto hand on to other programs: shortcodes, raw TeX and special code blocks.
import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { objectOr } from "../../../objects.js";
import type { ParseEnv } from "../prose-context.js";
import { flag } from "../tokens.js";
import { applyAttributes, ATTRIBUTE_LIST } from "./attributes.js";
import { linesFrom, matchHere, pushAt, takeLines } from "./rule-tools.js";

const PAGE_BREAK = /^ {0,3}(\\(newpage|pagebreak|clearpage)(\{\})?|\{\{< *pagebreak *>\}\})$/;
/** A backslash within a word, as in a Windows path, starts no command. */
const TEX_COMMAND = /\\[a-zA-Z]+\*?(?:\[[^\]\n]*\])*(?:\{[^{}\n]*\})+|(?<![\w:.])\\[a-zA-Z]{2,}/y;
const FENCE_INFO = new RegExp(String.raw`^([^\s{]*)\s*(${ATTRIBUTE_LIST})?`, "u");
const DIAGRAMS = ["mermaid", "dot"];

function pushAsTyped(state: StateInline, text: string): Token {
  const token = state.push("as_typed", "", 0);
  token.content = text;
  return token;
}

function metaValue(path: string, { frontMatter }: ParseEnv): string | undefined {
  const value = path.split(".").reduce<unknown>((found, key) => objectOr(found)[key], frontMatter);
  const items: unknown[] = [value].flat();
  const isPlain = items.every((item) => ["string", "number", "boolean"].includes(typeof item));
  return isPlain ? items.join(", ") : undefined;
}

function shortcode(state: StateInline, silent: boolean): boolean {
  const escaped = matchHere(state, /\{(\{\{<.*?>\}\})\}/y);
  const match = escaped ?? matchHere(state, /\{\{<\s*([^\s>]+)\s*(.*?)\s*>\}\}/y);
  if (!match) return false;
  if (!silent) {
    const [typed, name, argument] = match;
    const value = name === "meta" ? metaValue(argument, state.env as ParseEnv) : undefined;
    const token = pushAsTyped(state, escaped ? name : (value ?? typed));
    const hint = "Only meta, with a field of the front matter, and pagebreak are supported.";
    if (!escaped && value === undefined) {
      flag(token, `The shortcode ${typed} is shown as typed.`, hint);
    }
  }
  state.pos += match[0].length;
  return true;
}

function texCommand(state: StateInline, silent: boolean): boolean {
  const command = silent ? undefined : matchHere(state, TEX_COMMAND)?.[0];
  if (command === undefined) return false;
  const hint = /^\\\w*cite/.test(command)
    ? "Write a citation as [@key] or @key."
    : "Write it in Markdown, or put a formula between dollar signs. For a backslash, write two.";
  const token = pushAsTyped(state, command);
  if (!command.startsWith("\\end{")) {
    flag(token, `The TeX command ${command} is shown as typed.`, hint);
  }
  state.pos += command.length;
  return true;
}

const rawProblem = (format: string): string => `Raw ${format} is not supported, and is left out.`;

/** `` `<b>`{=html} `` is read as if it stood there without the backticks. */
function rawSpan(state: StateInline, silent: boolean): boolean {
  const match = matchHere(state, /(`+)([^`]+)\1\{=(\w+)\}/y);
  if (!match) return false;
  const [typed, ticks, , format] = match;
  const end = state.pos + typed.length;
  if (!silent && format.startsWith("html")) {
    const { posMax } = state;
    state.pos += ticks.length;
    state.posMax = state.pos + match[2].length;
    state.md.inline.tokenize(state);
    state.posMax = posMax;
  } else if (!silent) flag(state.push("nothing", "", 0), rawProblem(format));
  state.pos = end;
  return true;
}

function pageBreak(state: StateBlock, start: number, end: number): boolean {
  if (!PAGE_BREAK.test(linesFrom(state, start, end)(0) ?? "")) return false;
  pushAt(state, start, "page_break");
  state.line = start + 1;
  return true;
}

function pushAsCode(state: StateBlock, start: number, lines: string[]): Token {
  const token = pushAt(state, start, "code_block", "code");
  token.content = `${lines.join("\n")}\n`;
  state.line = start + lines.length;
  return token;
}

/** A TeX environment that is no formula gets one warning, not one for each command in it. */
function texEnvironment(state: StateBlock, start: number, end: number): boolean {
  const lines = linesFrom(state, start, end);
  const name = /^ {0,3}\\begin\{([\w*]+)\}/.exec(lines(0) ?? "")?.[1];
  if (name === undefined) return false;
  const own = takeLines(lines, 0, (line) => !line.includes(`\\end{${name}}`));
  const last = lines(own.length);
  if (!last?.endsWith(`\\end{${name}}`)) return false;
  const problem = `The TeX environment "${name}" is not supported, and is shown as typed.`;
  flag(pushAsCode(state, start, [...own, last]), problem, "Write it in Markdown.");
  return true;
}

/** Pandoc reads YAML anywhere in a document, and a title from a first line that starts with `%`. */
function lateMetadata(state: StateBlock, start: number, end: number): boolean {
  const lines = linesFrom(state, start, end);
  const isYaml = lines(0) === "---" && /^[a-z][\w-]*:( |$)/.test(lines(1) ?? "");
  const isTitleBlock = start === 0 && /^% \S/.test(lines(0) ?? "");
  if (!isYaml && !isTitleBlock) return false;
  const hint =
    "Put it between --- lines at the very top of the file; in Jupyter, in a first raw cell.";
  flag(
    pushAt(state, start, "nothing"),
    "This looks like front matter, but is read as prose.",
    hint,
  );
  return false;
}

function readFence(token: Token): void {
  const info = token.info.trim();
  const format = /^\{=(\w+)\}$/.exec(info)?.[1];
  const engine = /^\{(\w+)(?:[ ,].*)?\}$/.exec(info)?.[1];
  const [, language = "", list = ""] = FENCE_INFO.exec(info) ?? [];
  token.info = engine ?? (language || (/[{\s]\.([\w-]+)/.exec(list)?.[1] ?? ""));
  if (format?.startsWith("html")) {
    Object.assign(token, { type: "inline", info: "html", children: [] });
    token.map &&= [token.map[0] + 1, token.map[1]];
  } else if (format !== undefined) {
    token.type = "nothing";
    flag(token, rawProblem(format));
  } else if (DIAGRAMS.includes(token.info)) {
    flag(token, `A ${token.info} diagram is not drawn, and is shown as code.`, "Use a picture.");
  } else if (engine !== undefined) {
    const hint = "Code runs in a cell of its own. To show it only, leave out the braces.";
    flag(token, `This block of {${engine}} is shown, but does not run.`, hint);
  } else if (token.info === "math") {
    Object.assign(token, {
      type: "equation",
      tag: "div",
      markup: token.content,
      meta: { lenient: true },
    });
  }
  applyAttributes(token, list);
}

function readCodeBlocks({ tokens }: StateCore): void {
  for (const token of tokens) {
    if (token.type === "fence") readFence(token);
    if (token.type === "code_block" && /<!-- *-->/.test(token.content)) {
      const hint = "To show a comment, put the code between lines of three backticks.";
      flag(token, "A comment in this indented code is left out.", hint);
    }
  }
}

export function otherFormats(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("escape", "tex_command", texCommand);
  markdown.inline.ruler.before("backticks", "raw_span", rawSpan);
  markdown.inline.ruler.before("link", "shortcode", shortcode);
  markdown.block.ruler.before("table", "page_break", pageBreak);
  markdown.block.ruler.before("table", "tex_environment", texEnvironment);
  markdown.block.ruler.before("table", "late_metadata", lateMetadata);
  markdown.core.ruler.before("inline", "code_blocks", readCodeBlocks);
}
