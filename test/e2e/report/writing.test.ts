import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { project } from "../../support/project.js";

const NOTEBOOK = `// ---
// title: Deaths
// author:
//   - name: The Institute
//     affiliation: The University
// abstract: We count deaths [@rho].
// bibliography: refs.bib
// ---

// %%
const count = 12;

// %% [markdown]
// <!-- A private remark, with \`{ts} unfinished\`. -->
//
// ## Results {#sec-results}
//
// We find \`{ts} count\` deaths,[^1] in @sec-results and in [the list](names.csv).
//
// [^1]: See @rho [p. 3].
`;

const files = {
  "notebooks/one/notebook.ts": NOTEBOOK,
  "notebooks/one/refs.bib": "@book{rho, author={Rho, A.}, title={Deaths}, year={2000}}",
  "notebooks/one/names.csv": "name\nA\n",
};

test("a scholarly notebook becomes a page, and a download that gives the notebook back", async () => {
  const { folder, run, read } = project(files);
  expect((await run("build", "--strict")).code).toBe(0);
  const page = read("reports/site/one/index.html");
  for (const part of [
    "The Institute",
    "The University",
    "We count deaths (",
    'id="fn-1"',
    'id="ref-rho"',
  ]) {
    expect(page).toContain(part);
  }
  expect(read("reports/site/one/files/names.csv")).toBe(files["notebooks/one/names.csv"]);

  const download = JSON.parse(read("reports/site/one/one.ipynb"));
  const prose = download.cells.filter((cell) => cell.cell_type === "markdown");
  const visible = prose.flatMap((cell) => cell.source).join("");
  expect(visible).toContain("We find 12 deaths,<sup>1</sup> in [“Results”](#sec-results)");
  expect(visible).toContain("[Rho (2000, p. 3)](#ref-rho)");
  expect(page + visible + read("reports/site/one/notebook.js")).not.toContain("private");

  // citeproc's licence keeps it out of everything that a reader's browser loads.
  for (const script of ["page.js", "live.js", "runtime.js"]) {
    expect(read(`reports/site/assets/${script}`)).not.toContain("rebuildProcessorState");
  }

  cpSync(path.join(folder, "reports/site/one/one.ipynb"), path.join(folder, "back.ipynb"));
  expect((await run("convert", "back.ipynb", "--out", "-", "--to", "ts")).stdout).toBe(NOTEBOOK);
});

test("a link into the folder of --data publishes nothing, and stops a strict build", async () => {
  const { run } = project({
    "notebooks/one/notebook.ts": "// %% [markdown]\n// [Deaths](raw/deaths.txt)\n",
    "notebooks/one/raw/deaths.txt": "1",
  });
  const { code, stderr } = await run("build", "--data", "notebooks/one/raw", "--strict");
  expect(code).not.toBe(0);
  expect(stderr).toContain('notebook.ts:2: "raw/deaths.txt" is not published');
});
