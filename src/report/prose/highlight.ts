import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { escapeHtml } from "../../display/html.js";

const typescript = parser.configure({ dialect: "ts" });
const coloured = /tok-(keyword|string|number|bool|comment|typeName)/;

/** TypeScript as HTML, with the classes that the page's editors use too. */
export function highlight(code: string): string {
  let html = "";
  highlightCode(
    code,
    typescript.parse(code),
    classHighlighter,
    (text, classes) => {
      const kind = coloured.exec(classes)?.[0];
      html += kind ? `<span class="${kind}">${escapeHtml(text)}</span>` : escapeHtml(text);
    },
    () => {
      html += "\n";
    },
  );
  return html;
}
