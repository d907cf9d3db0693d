import { describe, expect, test } from "vitest";
import { failureOf, run, textsOf } from "./in-memory.js";

const start = `// %% tags=["parameters"]\nconst k = 2;\n// %%\nimport { skipCell, warn } from "lib";\n`;
const afterStart = async (text, options = {}) => (await run(start + text, options)).cells.slice(2);

describe("a rerun", () => {
  const tagged = `// %% [markdown] tags=["published-only"]\n// ´{ts} ({ 2: "two" })[k]´
// %% [markdown] tags=["findings"]\n// ´{ts} ({ 2: "two" })[k]´
// %% [markdown] tags=["findings", "rerun-only"]\n// ´{ts} ({ 3: "three" })[k]´
// %% tags=["rerun-only"]\nk`;
  const omitted = (cells) => cells.map((cell) => cell.omitted === true);

  test("is not what the published parameters give, even when they are passed", async () => {
    const cells = await afterStart(tagged, { params: { k: "2" } });
    expect(omitted(cells)).toEqual([false, false, true, true]);
    expect(cells[3].outputs).toEqual([]);
  });

  test("leaves out findings and published-only cells, without evaluating them", async () => {
    const cells = await afterStart(tagged, { params: { k: "3" } });
    expect(omitted(cells)).toEqual([true, true, false, false]);
    expect([cells[2].inlineValues, textsOf(cells[3])]).toEqual([["three"], ["3"]]);
  });

  test("has its values in the code of its cells", async () => {
    const { cells } = await run(start, { params: { k: "3" } });
    expect(cells[0].source).toBe("const k = 3;");
  });

  test("skips what needs a name of a published-only cell, unless another cell gives it", async () => {
    const text = `// %% tags=["rerun-only"]\nconst a = 1;\n// %% tags=["published-only"]\nconst a = 2, b = 2;\n// %%\na\n// %%\nb`;
    const cells = await afterStart(text, { params: { k: "3" } });
    expect(textsOf(cells[2])).toEqual(["1"]);
    expect(cells[3].skipped).toBe(
      "It needs “b”, which is computed only for the published parameters.",
    );
  });

  test("alone has the names of a rerun-only cell", async () => {
    await expect(afterStart(`// %% tags=["rerun-only"]\nconst a = 1;\n// %%\na`)).rejects.toThrow(
      "a is not defined",
    );
  });

  test("in the page will find the modules of a cell that the build left out", async () => {
    const files = { "a.ts": 'export * from "./b"; throw new Error("ran");', "b.ts": "export {};" };
    const { localFiles } = await run(`// %% tags=["rerun-only"]\nimport "./a";`, { files });
    expect(localFiles).toEqual(files);
  });
});

describe("a skipped cell", () => {
  test("gives its reason, as does all that uses a name which it had yet to assign", async () => {
    const cells = await afterStart(`const late = "old";
// %%\nconst early = 1;\nskipCell("Too few years.");\nconst late = 2, crypto = {};\nfunction f() { return late }
// %%\nearly\n// %%\nconst next = f();\n// %%\nnext\n// %%\ncrypto.x
// %% [markdown]\n// ´{ts} early´ and ´{ts} late´\n// %%\nconst late = 3; late`);
    const note = ["Not available. Too few years."];
    expect(cells.map(textsOf)).toEqual([note, ["1"], note, note, note, [], ["3"]]);
    expect(cells[5]).toMatchObject({
      inlineValues: ["1", "[not available]"],
      skipped: "Too few years.",
    });
  });

  test("hides no mistake in a later cell", async () => {
    await expect(afterStart(`// %%\nskipCell("No.");\nconst a = 1;\n// %%\nb`)).rejects.toThrow(
      "b is not defined",
    );
  });

  test("must give a reason", async () => {
    await expect(afterStart(`skipCell(" ")`)).rejects.toThrow("skipCell needs a reason");
  });
});

describe("values", () => {
  test("in a caption and a text alternative see the names of their own cell", async () => {
    const [cell] = await afterStart(
      `// %%\n//| tbl-cap: Of ´{ts} n´.\n//| fig-alt: Sum ´{ts} n + k´ is $&\nconst n = 5;`,
    );
    expect(cell).toMatchObject({ inlineValues: ["5"], alt: "Sum 7 is $&" });
  });

  test("in the front matter see the names of the last cell", async () => {
    const { frontMatterValues } = await run(
      `// ---\n// title: Of ´{ts} n´\n// subtitle: Plain\n// ---\n// %%\nconst n = 5;`,
    );
    expect(frontMatterValues).toEqual({ title: ["5"] });
  });

  test.each([
    ["// ---\n// title: A\n// subtitle: Of ´{ts} n´\n// ---\n// %%\n1", "nb.ts:3: ReferenceError"],
    ["// %%\n//| label: a\n//| fig-cap: Of ´{ts} n´\n1", "nb.ts:3: ReferenceError"],
    ["// %%\n//| label: a\n//| fig-alt: Of ´{ts} NaN´\n1", /nb.ts:3: .* gives NaN, not text/],
    ["// %% [markdown]\n// One.\n// ´{ts} ({})´", /nb.ts:3: .* gives {}, not text/],
  ])("that fail are reported at their line: %j", async (text, message) => {
    await expect(run(text)).rejects.toThrow(message);
  });
});

test("a warning is placed at the calling line, once however often a loop gives it", async () => {
  const { warnings } = await run(`${start}for (const _ of [1, 2]) warn("Careful.");`);
  expect(warnings).toEqual([{ problem: "Careful.", file: "nb.ts", line: 5 }]);
});

describe("the global Jupyter", () => {
  const show = (text, options = "") => `Jupyter.display({ "text/plain": "${text}" }${options});`;

  test("updates an output of an earlier cell", async () => {
    const { cells } = await run(
      `// %%\n${show("a", ', { id: "x" }')}${show("b")}\n// %%\nJupyter.updateDisplay({ "text/plain": "c" }, { id: "x" });`,
    );
    expect(cells.map(textsOf)).toEqual([["c", "b"], []]);
  });

  test("clears at once, or when the next output comes", async () => {
    const wait = "Jupyter.clearOutput({ wait: true });";
    const { cells } = await run(
      `// %%\n${show("a")}Jupyter.clearOutput();\n// %%\n${show("a")}${wait}\n// %%\n${show("a")}${wait}${show("b")}`,
    );
    expect(cells.map(textsOf)).toEqual([[], ["a"], ["b"]]);
  });

  test("puts bytes in base64, refuses what is no bundle, and ends with the run", async () => {
    const { cells } = await run(
      '// %%\nJupyter.display({ "image/png": new Uint8Array([255, 0]) })',
    );
    expect(cells[0].outputs).toEqual([{ kind: "display", data: { "image/png": "/wA=" } }]);
    expect(await failureOf('Jupyter.display("text")')).toContain("keyed by MIME type");
    expect("Jupyter" in globalThis).toBe(false);
  });
});

describe("a solution", () => {
  const solutionOf = (value) =>
    `// %% tags=["solution"]\nconst secret = 1;\n// %% [markdown] tags=["solution"]\n// It is ´{ts} ${value}´.`;

  test("shows the values in its prose", async () => {
    const cells = await afterStart(solutionOf("k + 1"));
    expect(cells[1].inlineValues).toEqual(["3"]);
  });

  test("gets a warning, and no error, for a value that needs its own code", async () => {
    const { warnings } = await run(start + solutionOf("secret"));
    expect(warnings).toMatchObject([
      { line: 8, problem: expect.stringContaining("secret is not defined") },
    ]);
  });
});
