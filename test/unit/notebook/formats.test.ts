import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/errors.js";
import { parseIpynb, toIpynb } from "../../../src/notebook/ipynb.js";
import { parsePercent, writePercent } from "../../../src/notebook/percent.js";

const contentOf = ({ cells }) => cells.map(({ kind, source, tags }) => ({ kind, source, tags }));

test("a cell marker inside a template literal or a comment starts no cell", () => {
  expect(
    parsePercent("// %%\nconst text = `\n// %%\n`;\n/*\n// %%\n*/\n\n// %%\n1;\n", "a.ts").cells,
  ).toHaveLength(2);
});

test("LaTeX survives the trip through .ipynb", () => {
  const text = "// %% [markdown]\n// $\\frac{a}{b} \\\\ {}_nL_x$ and ${}_nL_x$\n";
  expect(writePercent(parseIpynb(toIpynb(parsePercent(text, "a.ts")), "a.ipynb"))).toBe(text);
});

const piece = fc.constantFrom(
  "// %%",
  "// %% [markdown]",
  '// %% tags=["a"]',
  "// ---",
  "// title: a",
  "//| label: x",
  "//",
  "// text",
  "",
  "`",
  "${",
  "}",
  "/*",
  "*/",
  "'",
  "/",
  "\\",
  "x = 1;",
  "  y",
);
const jumble = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join("\n"));

function unlessRefused(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test("any jumble is refused clearly, or read as cells that are written and read back the same", () => {
  const property = fc.property(jumble, (text) =>
    unlessRefused(() => {
      const notebook = parsePercent(text, "a.ts");
      expect(contentOf(parsePercent(writePercent(notebook), "a.ts"))).toEqual(contentOf(notebook));
      expect(contentOf(parseIpynb(toIpynb(notebook), "a.ipynb"))).toEqual(contentOf(notebook));
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("any cells from Jupyter become a .ts that reads back the same, or are refused", () => {
  const cell = fc.record({
    kind: fc.constantFrom("code", "markdown"),
    source: jumble.map((text) => text.trim()),
    line: fc.constant(1),
    tags: fc.constant([]),
    options: fc.constant({}),
  });
  const property = fc.property(fc.array(cell, { minLength: 1, maxLength: 3 }), (cells) =>
    unlessRefused(() => {
      const notebook = { file: "a.ipynb", frontMatter: {}, cells };
      expect(contentOf(parsePercent(writePercent(notebook), "a.ts"))).toEqual(contentOf(notebook));
    }),
  );
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test("any JSON is a notebook or is refused clearly", () => {
  const near = fc.record({
    nbformat: fc.constant(4),
    cells: fc.array(
      fc.record({
        cell_type: fc.constantFrom("code", "raw", 1),
        source: fc.jsonValue(),
        metadata: fc.jsonValue(),
      }),
    ),
  });
  const property = fc.property(fc.oneof(fc.jsonValue(), near), (json) =>
    unlessRefused(() =>
      expect(parseIpynb(JSON.stringify(json), "a.ipynb").cells).toBeInstanceOf(Array),
    ),
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});
