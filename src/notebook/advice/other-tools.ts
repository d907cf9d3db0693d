// Habits from CommonJS, the browser, IPython, Deno, tslab and other kernels.
import { onMissing, onSyntax, type Rule } from "./symptoms.js";

const DISPLAY =
  'To show something, write Jupyter.display({ "text/html": "<b>86</b>" }), or use figure or table.';
const READ = 'To read a file beside the notebook, use readText from "modal-age".';
const EXPORT = "Cells share their top-level names. In a module, write export const name = ….";
const COMMAND =
  "Magics and shell commands do not run here. Install packages with npm in a terminal, and time code with console.time.";

const TSLAB_DISPLAY =
  /\btslab\.(display|newDisplay)\b|from ["']tslab["']|(?<![\w.])display\.(html|text|markdown|svg|png|jpeg|gif)\(/;

/** A rule for an error on a line that uses a global which cells have as undefined. */
const onUndefinedGlobal =
  (pattern: RegExp, advice: string): Rule =>
  ({ kind, code }) =>
    kind === "TypeError" && pattern.test(code) ? advice : undefined;

/** A rule for any error on a line that matches as it is written, strings included. */
const onLine =
  (pattern: RegExp, advice: string): Rule =>
  ({ line }) =>
    pattern.test(line) ? advice : undefined;

const otherRuntime: Rule = ({ missing, code }) => {
  if (missing !== "Deno" && missing !== "Bun") return undefined;
  return code.includes(".jupyter") ? DISPLAY : `Cells run under Node or in a browser. ${READ}`;
};

/** `!ls` is valid code, which negates a name that is not defined. */
const shellCommand: Rule = ({ missing, code }) =>
  missing !== undefined && code.trim() === `!${missing}` ? COMMAND : undefined;

const earlyReturn: Rule = ({ kind, problem }) =>
  kind === "SyntaxError" && problem.startsWith("'return' outside")
    ? 'A cell shows its last expression. To end it early, call skipCell(reason) from "modal-age".'
    : undefined;

/** The first that fits is given. */
export const OTHER_TOOLS: readonly Rule[] = [
  onMissing("require", 'Write an import, as in import path from "node:path".'),
  onMissing("__dirname __filename", `${READ} Outside the page, import.meta.dirname is its folder.`),
  onMissing("exports", EXPORT),
  onMissing("display $$ tslab", DISPLAY),
  onMissing("Buffer", "The page has no Buffer. Use Uint8Array, TextEncoder and TextDecoder."),
  otherRuntime,
  onUndefinedGlobal(/(?<![\w.])module\.exports\b|^\s*export\s*=/, EXPORT),
  onUndefinedGlobal(/(?<![\w.])(document|window)\./, `Cells cannot reach the page. ${DISPLAY}`),
  onLine(TSLAB_DISPLAY, `That works only under tslab. ${DISPLAY}`),
  onLine(
    /\b(from|import)\s*\(?["'](npm:|jsr:|https?:)/,
    "Install the package with npm, and import it by its bare name.",
  ),
  onSyntax(/^\s*%{1,2}[a-z]|^\s*![a-z]+ +[\w.-]/, COMMAND),
  shellCommand,
  onSyntax(/^\s*#\|/, "A cell's options start with //|, as in //| label: fig-slope."),
  onSyntax(
    /^\s*(\?+[\w$.]+|[\w$.]+\?+)\s*$/,
    "Help with name? works only in Jupyter. Remove the line.",
  ),
  onSyntax(
    /(^|\s)@[a-z_$]/i,
    "Decorators cannot run, because types are only stripped. Call the function, as in const A = keep(class {}).",
  ),
  onSyntax(
    /^\s*(static\s+)?accessor\s/,
    'Write a plain field, or "get" and "set", in place of "accessor".',
  ),
  earlyReturn,
];
