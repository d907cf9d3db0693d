// Text written for a terminal, as a page shows it.
import { escapeHtml } from "./html.js";

/* eslint-disable no-control-regex -- Control characters are what this module reads. */
/** A command to the terminal: a control sequence, a title or link, or a short escape. */
const ESCAPE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]?)/;
const STYLE = /^\x1b\[([\d;]*)m$/;
const OTHER_CONTROLS = /[\x00-\x08\x0b-\x1f\x7f]/g;
/* eslint-enable no-control-regex */

/** The page's colours for the terminal's eight. Black and white would vanish in one theme. */
const COLORS = ["grey", "red", "green", "orange", "blue", "purple", "sky", undefined] as const;

interface Style {
  color?: string;
  bold?: boolean;
}

function applyCodes(style: Style, codes: number[]): Style {
  let next = style;
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index];
    if (code === 0) next = {};
    else if (code === 1 || code === 22) next = { ...next, bold: code === 1 };
    else if (code === 39) next = { ...next, color: undefined };
    else if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) {
      next = { ...next, color: COLORS[code % 10] };
    } else if (code === 38 || code === 48) {
      // One number of a palette follows, or three of red, green and blue. They are not codes.
      index += codes[index + 1] === 5 ? 2 : 4;
    }
  }
  return next;
}

/** A progress bar returns to the start of its line, and only its last state is left to see. */
function withoutOverwritten(text: string): string {
  const lastState = (line: string): string => line.split("\r").filter(Boolean).at(-1) ?? "";
  return text.split("\n").map(lastState).join("\n");
}

/** Escaped HTML in which colours and bold are kept, and every other command is dropped. */
export function terminalHtml(text: string): string {
  let style: Style = {};
  let html = "";
  for (const part of withoutOverwritten(text).split(ESCAPE)) {
    const codes = STYLE.exec(part)?.[1];
    if (codes !== undefined) style = applyCodes(style, codes.split(";").map(Number));
    if (part === "" || ESCAPE.test(part)) continue;
    const words = escapeHtml(part.replace(OTHER_CONTROLS, ""));
    const classes = [style.color && `ansi-${style.color}`, style.bold && "ansi-bold"].filter(
      Boolean,
    );
    html += classes.length === 0 ? words : `<span class="${classes.join(" ")}">${words}</span>`;
  }
  return html;
}
