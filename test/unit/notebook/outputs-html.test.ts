import { expect, test } from "vitest";
import { VEGA_LITE } from "../../../src/display/mime.js";
import { tableBundle } from "../../../src/display/table.js";
import { outputsHtml } from "../../../src/notebook/outputs-html.js";
import { withoutStatusLines } from "../../../src/notebook/status-lines.js";
import { TABLE_USE } from "../../../src/replication/analysis-table.js";
import { CLAIMS } from "../../../src/replication/claim-display.js";

const shown = (data) => ({ kind: "display", data });
const htmlOf = (data) => outputsHtml([shown(data)], () => ({ alt: '"Alt"', downloads: "f" }));

test("a chart's words cannot end its attribute or its script", () => {
  const html = htmlOf({ [VEGA_LITE]: { title: "</script>" } });
  expect(html).toContain('aria-label="&quot;Alt&quot;"');
  expect(html).toContain('{"title":"\\u003c/script>"}</script>');
  expect(html.match(/(?<=href=")[^"]*/g)).toEqual(["f.svg", "f.csv", "f.vl.json"]);
});

test.each([
  [
    { "image/png": "QQ==", "text/plain": "Dot" },
    '<img src="data:image/png;base64,QQ==" alt="Dot">',
  ],
  [{ "image/svg+xml": "<svg/>" }, 'src="data:image/svg+xml,%3Csvg%2F%3E"'],
  [{ "text/markdown": "*<a>*" }, ">*&lt;a&gt;*</pre>"],
  [{ "application/json": [1] }, ">[\n  1\n]</pre>"],
])("%j is not shown as nothing", (data, html) => {
  expect(htmlOf(data)).toContain(html);
});

test("status lines go, but a count of verdicts stays unless a table shows those verdicts", () => {
  const claim = { id: "a", printed: "1", shown: "1", verdict: "exact" };
  const event = (name, id = "a") => shown({ [CLAIMS]: { event: name, claims: [{ id }] } });
  const kept = [shown(tableBundle([{ claim }])), event("claimed", "b"), event("explained")];
  const outputs = [shown({ [TABLE_USE]: {} }), event("listed"), event("claimed"), ...kept];
  expect(withoutStatusLines({ outputs })).toEqual(kept);
});
