import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readCsv, toCsv } from "../../../src/display/csv.js";
import { writeFiles } from "../../support/cli.js";
import { oneNotebook, plants, project } from "../../support/project.js";

const PAGE = "reports/site/plants/index.html";
const NOTEBOOK = "notebooks/plants/notebook.ts";

describe("the two stages", () => {
  test("without raw data, the recorded table gives the same claims, and the page says so", async () => {
    const { folder, run, read } = project();
    expect((await run("build", "--record")).stdout).toContain("recomputed from raw data: heights");
    const claims = read("reports/site/plants/claims.csv");
    expect(claims).toContain("height,12.0,12.0,exact");
    expect(read("reports/README.md")).toContain(
      "| [plants](plants/claims.csv) | 1 | 1 | 0 | 0 | 0 |",
    );

    rmSync(path.join(folder, "data"), { recursive: true });
    expect((await run("build")).stdout).toContain("loaded as recorded: heights");
    expect(read("reports/site/plants/claims.csv")).toBe(claims);
    expect(read(PAGE)).toContain("1 of 1 analysis table loaded as recorded");
    expect((await run("check")).code).toBe(0);
    expect((await run("check", "--require-data")).code).toBe(1);
  });

  test("a recorded table never stands in for another parameter or other code", async () => {
    const { folder, run } = project();
    await run("build", "--record");
    rmSync(path.join(folder, "data"), { recursive: true });
    expect((await run("build", "--param", "scale=2")).stderr).toMatch(
      /inputs are 2, not 1.*garden\/heights.txt/,
    );
    writeFiles(folder, {
      "notebooks/plants/mean.ts": "export const mean = (xs: number[]) => xs[0];",
    });
    expect(await run("build")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("its code has changed"),
    });
  });

  test("altered data show in the next build, and check prints old beside new", async () => {
    const { folder, run, read } = project();
    await run("build", "--record");
    const recorded = read("reports/plants/tables/heights.csv");
    writeFiles(folder, { "data/garden/heights.txt": "13 14 15" });
    await run("build");
    expect(read(PAGE)).toContain('data-inline="0">14</span> cm');
    expect(read("reports/plants/tables/heights.csv")).toBe(recorded);
    const { code, stdout } = await run("check");
    expect(code).toBe(1);
    expect(stdout).toContain("claim height: 12.0 (exact) → 14.0 (differs)");
    expect(stdout).toMatch(/table heights, line 3.*height: 12 → 14/);
  });

  test("other parameters give no verdicts, and cannot be recorded", async () => {
    const { run, read } = project();
    await run("build", "--param", "scale=2");
    expect(read(PAGE)).toContain("This is not the published analysis");
    expect(read("reports/site/plants/claims.csv")).toContain("height,12.0,24.0,,");
    expect((await run("build", "--param", "scale=2", "--record")).code).toBe(2);
  });

  test("a record of a later format is refused, not misread", async () => {
    const { folder, run, read } = project();
    await run("build", "--record");
    const file = "reports/plants/claims.csv";
    const rows = readCsv(read(file), file, []).map(({ values }) => values);
    const later = rows.map((row) => ({ ...row, format_version: 99 }));
    writeFiles(folder, { [file]: toCsv(Object.keys(rows[0]), later) });
    expect(await run("check")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/claims.csv:2:.*99/),
    });
  });
});

test("two builds give the same bytes, even in different folders", async () => {
  const [one, other] = [project(), project()];
  await Promise.all([one.run("build"), other.run("build")]);
  expect(one.snapshot()).toEqual(other.snapshot());
});

test.each([
  ["throw new Error('boom');", "boom"],
  ["void Promise.reject(new Error('boom'));", "boom"],
  ["process.exit(0);", "process.exit"],
  ["await 1; for (;;);", "time"],
])("`%s` fails with its line and a code frame, and leaves the last site", async (code, message) => {
  const { folder, run, snapshot } = oneNotebook("// %%\n1;\n");
  await run("build");
  const before = snapshot();
  writeFiles(folder, { "notebooks/one.ts": `// %%\n1;\n\n// %%\n${code}\n` });
  const { code: exit, stderr } = await run("build", "--timeout", "3");
  expect([exit, snapshot()]).toEqual([1, before]);
  for (const part of ["notebooks/one.ts:5", message, `> 5 | ${code}`])
    expect(stderr).toContain(part);
});

test.each([
  ["a notebook", ["plonts"], "", "", "plants"],
  ["a parameter", ["--param", "scales=2"], "", "", "scale"],
  ["a cell option", [], "fig-cap:", "fig-caption:", "fig-cap"],
  ["a cross-reference", [], "@fig-growth", "@fig-grwth", "fig-growth"],
  ["a citation", [], "@fig-growth", "[@darwin-1888]", "darwin-1880"],
])(
  "a mistyped name of %s is an error that offers the nearest",
  async (_, args, right, wrong, nearest) => {
    const { run } = project({
      ...plants,
      [NOTEBOOK]: plants[NOTEBOOK].replace(right, wrong).replace(
        "title: Plants",
        "bibliography: a.bib",
      ),
      "notebooks/plants/a.bib":
        "@book{darwin-1880, author={Darwin, Charles}, year={1880}, title={Plants}}",
    });
    expect(await run("build", ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(`Did you mean "@?${nearest}"`),
    });
  },
);

test("a loop that logs 5,000 lines loses none", async () => {
  const { run, read } = oneNotebook(
    "// %%\nfor (let i = 0; i < 5000; i++) console.log(`line ${i}`);\n",
  );
  await run("build");
  expect(read("reports/site/one/index.html").match(/line \d+/g)).toHaveLength(5000);
});

test("a project replaces or extends templates, and adds styles", async () => {
  const { run, read } = oneNotebook("// %%\n1;\n", {
    "templates/report.njk":
      '{% extends "modal-age/report.njk" %}{% block footer %}Our institute{% endblock %}',
    "templates/styles/ours.css": ".ours { color: red }",
  });
  await run("build");
  expect(read("reports/site/one/index.html")).toContain("<footer>Our institute</footer>");
  expect(read("reports/site/assets/style.css")).toMatch(/--serif[^]*\.ours { color: red }$/);
});

test("a build of one notebook keeps the others, and a full build drops what is gone", async () => {
  const { folder, run, read } = oneNotebook("// %%\n1;\n", { "notebooks/two.ts": "// %%\n2;\n" });
  await run("build");
  await run("build", "one");
  expect(read("reports/site/index.html")).toContain('href="two/index.html"');
  rmSync(path.join(folder, "notebooks/two.ts"));
  await run("build");
  expect(existsSync(path.join(folder, "reports/site/two"))).toBe(false);
});

test("--no-solutions leaves solutions out of the page, its script and its download", async () => {
  const { run, snapshot } = oneNotebook(
    '// %% tags=["exercise"]\n1;\n\n// %% [markdown] tags=["solution"]\n// SECRET\n',
  );
  const holders = () =>
    Object.values(snapshot("reports/site/one")).filter((file) => atob(file).includes("SECRET"));
  await run("build");
  expect(holders()).toHaveLength(3);
  await run("build", "--no-solutions");
  expect(holders()).toHaveLength(0);
});

test("a notebook converts to .ipynb and back unchanged, and builds in either form", async () => {
  const { folder, run, read } = project();
  await run("convert", "plants");
  rmSync(path.join(folder, NOTEBOOK));
  expect((await run("build", "notebooks/plants/notebook.ipynb")).stdout).toContain("1 exact");
  await run("convert", "notebooks/plants/notebook.ipynb");
  expect(read(NOTEBOOK)).toBe(plants[NOTEBOOK]);

  writeFiles(folder, { [NOTEBOOK]: "// %%\nedited;\n" });
  expect((await run("convert", "notebooks/plants/notebook.ipynb")).code).toBe(2);
  expect(read(NOTEBOOK)).toContain("edited");
});
