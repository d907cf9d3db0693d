import { expect, test } from "vitest";
import { written } from "../../written.js";

test.each([
  ["CO<sub>2</sub><br>rose", "<p>CO<sub>2</sub><br />rose</p>"],
  [
    '<div class="alert" style="color: rgb(1, 2, 3)">\n*a* $x$\n- b\n</div>',
    '<div class="alert" style="color: rgb(1, 2, 3)"><em>a</em> ⟦x⟧<ul><li>b</li></ul></div>',
  ],
  ["List<T> of <name>", "<p>List&lt;T&gt; of &lt;name&gt;</p>"],
  ["<pre>\n*a* &lt;\n\nb</pre>", '<pre tabindex="0"><code>*a* &lt;\n\nb</code></pre>'],
  ["```{=html}\n<b>a</b>\n```\n\n`<i>`{=html}b`</i>`{=html}", "<b>a</b><p><i>b</i></p>"],
  ['<b>`{ts} "<i>"`</b>', '<p><b><span class="value" data-inline="0">&lt;i&gt;</span></b></p>'],
])("%j is harmless", async (source, html) => {
  expect(await written(source)).toMatchObject({ html, warnings: [] });
});

test("the indented rows of a table are not code, even after a blank line", async () => {
  const { html } = await written(
    "<table>\n    <tr><td>1</td></tr>\n\n    <tr><td>2</td></tr>\n</table>",
  );
  expect(html.match(/<td>\d/g)).toHaveLength(2);
});

test.each([
  "<script>\nalert(1)\n\n</script>",
  "a <style>p { alert: 1 }</style>",
  'a <iframe src="alert"></iframe>',
  '<svg onload="alert(1)"><g/></svg>',
  '<link rel="stylesheet" href="alert">',
  '<b onmouseover="alert(1)">a</b>',
  '<a href="java&#115;cript:alert(1)">a</a>',
  '<a href="java\tscript:alert(1)">a</a>',
  '<b style="background: url(alert)">a</b>',
  '<b style="position: fixed" title="">a</b>',
  '<b data-inline="alert">a</b>',
])("%j is left out, with a warning", async (source) => {
  const { html, warnings } = await written(source);
  expect(html).not.toMatch(/alert|fixed/);
  expect(warnings).toEqual([expect.stringMatching(/^2: .* is not allowed, and is left out/)]);
});

test("tags without a partner cannot reach beyond their cell", async () => {
  expect(await written("a </div> b\n<em>c")).toMatchObject({
    html: "<p>a  b\n<em>c</em></p>",
    warnings: ["2: This </div> closes nothing, and is left out.", "3: This <em> is not closed."],
  });
});

test("a comment leaves no trace, and keeps the lines below it in their place", async () => {
  const { html, warnings } = await written("a <!-- one\n\n@two --> b\n\n<!-- three -->\n\n\\foo");
  expect(html.replace(/\s+/g, " ")).toBe("<p>a b</p><p>\\foo</p>");
  expect(warnings).toEqual(["8: The TeX command \\foo is shown as typed."]);
});

test("a comment that is not closed hides the rest of its cell, with a warning", async () => {
  const { text, warnings } = await written("a\n\n<!-- b\n\nc");
  expect([text, warnings]).toEqual([
    "a",
    ["4: This comment is not closed, so it hides the rest of its cell."],
  ]);
});
