import { expect, test } from "vitest";
import { written } from "../written.js";

const FIGURE = "// %%\n//| label: fig-a\n1";

test.each([
  ["@fig-a", "Figure 1"],
  ["@Fig-a.", "Figure 1."],
  ["[-@fig-a]", "1"],
  ["[Fig. @fig-a]", "Fig. 1"],
  ["[See @fig-a, *left*]", "See Figure 1, left"],
  ["[@fig-a; @fig-a]", "Figure 1; Figure 1"],
  ["@fig-a--@fig-a/@fig-a", "Figure 1–Figure 1/Figure 1"],
  ["me@example.org, a.org/@me, \\@me", "me@example.org, a.org/@me, @me"],
])("%j reads %j", async (source, expected) => {
  const { text } = await written([FIGURE, source]);
  expect(text.slice(1)).toBe(expected);
});

test("an unknown label stops the build at its line, and offers the nearest", async () => {
  await expect(written([FIGURE, "a\n@fig-b"])).rejects.toThrow(
    /:6: Nothing has the label "fig-b"\.\s+Did you mean "fig-a"/,
  );
});

test("a section is named by its heading, or by its number if it has one", async () => {
  const source = "## The *mode* {#sec-a}\n\n@sec-a";
  expect((await written(source)).html).toContain('href="#sec-a">“The <em>mode</em>”</a>');
  expect((await written(source, { front: "number-sections: true" })).text).toBe(
    "1 The modeSection 1",
  );
});
