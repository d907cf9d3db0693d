import { expect, test } from "vitest";
import { parsePercent } from "../../../src/notebook/percent.js";
import { warnOfUnhonoured } from "../../../src/notebook/unhonoured.js";
import { describeWarning } from "../../../src/warnings.js";
import { warningsOf } from "../warned.js";

const cellOf = (text) => parsePercent(`\n// %% ${text}`, "nb.ts").cells[0];
const warned = (text) =>
  warningsOf(() => warnOfUnhonoured(cellOf(text), "nb.ts")).map(describeWarning);

test.each([
  ['tags=["published_only"]', /^nb.ts:2: .*Did you mean "published-only"/s],
  ['tags=["Parameter"]', /^nb.ts:2: .*Did you mean "parameters"/s],
  ['tags=["remove-input"]', /^nb.ts:2: .*echo: false/s],
  ['[markdown] tags=["remove-cell"]', /between <!--/],
  ['tags=["published-only", "rerun-only"]', /cannot be both/],
  ['active="md"', /inactive or frozen/],
  ['language="html"', /A cell in html does not run/],
  ["\n//| label: a\n//| fig-width: 6", /^nb.ts:4: Quarto's option "fig-width".*in pixels/s],
  ["\n//| layout: [[1, 1], [1]]", /hconcat/],
  ["\n//| output: asis", /not as Markdown/],
  ["\n//| fig-cap:\n//|   - One.\n//|   - Two.", /are joined/],
  ["\n//| fig-cap: Model #2", /ends at its #/],
])("%j gets one warning", (text, warning) => {
  expect(warned(text)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  'tags=["parameters", "checks", "mine"]',
  "\n//| code-fold: show",
  "\n//| fig-cap: 'Model #2'",
])("%j gets none", (text) => expect(warned(text)).toEqual([]));

test("Quarto's values are read, also when indented, and its other options are left out", () => {
  const { options } = cellOf("\n  //| code-fold: show\n  //| echo: fenced\n  //| warning: false");
  expect(options).toEqual({ "code-fold": false, echo: true });
});

test.each(["fig-cpa", "fig.cap"])("the misspelt option %s stays an error", (name) => {
  expect(() => cellOf(`\n//| ${name}: A`)).toThrow(/^nb.ts:3: .*Did you mean "fig-cap"/s);
});
