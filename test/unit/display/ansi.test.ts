import { expect, test } from "vitest";
import { terminalHtml } from "../../../src/display/ansi.js";

test.each([
  ["a colour lasts until it is reset", "\x1b[31mred\x1b[0m.", '<span class="ansi-red">red</span>.'],
  [
    "bold and a bright colour combine",
    "\x1b[1;92mA\x1b[39mB\x1b[mC",
    '<span class="ansi-green ansi-bold">A</span><span class="ansi-bold">B</span>C',
  ],
  [
    "the numbers of a true colour are not taken for codes",
    "\x1b[38;2;1;31;32mA\x1b[48;5;31mB",
    "AB",
  ],
  ["movements and titles are dropped", "\x1b[2K\x1b[?25l\x1b]0;title\x07A\x1b(B\x07", "A"],
  ["a link keeps its words", "\x1b]8;;https://example.org\x1b\\here\x1b]8;;\x1b\\", "here"],
  [
    "only the last state of a progress bar is left",
    "10%\r50%\r100%\r\ndone\tnow",
    "100%\ndone\tnow",
  ],
  ["markup stays text", "<b>&", "&lt;b&gt;&amp;"],
])("%s", (_, text, html) => {
  expect(terminalHtml(text)).toBe(html);
});
