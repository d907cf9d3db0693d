import { expect, test } from "vitest";
import { written } from "../../written.js";

test.each([
  ["H~2~O, 2^10^, P~a\\ b~", "H<sub>2</sub>O, 2<sup>10</sup>, P<sub>a\u00a0b</sub>"],
  ["~5 to ~10, ~~gone~~, a^b c^d", "~5 to ~10, <s>gone</s>, a^b c^d"],
  ["18--25 -- so --- well...", "18–25 – so — well…"],
  ["Use --strict (c), a\\--b, `a--b`", "Use --strict (c), a--b, <code>a--b</code>"],
  ["<code>a--b</code> https://a.org/b--c", "<code>a--b</code> https://a.org/b--c"],
])("%j is set as Pandoc sets it, but for flags and addresses", async (source, html) => {
  expect((await written(source)).html).toBe(`<p>${html}</p>`);
});
