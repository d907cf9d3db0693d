import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { rewrite, settled, slide, state, switchOn, type } from "../../support/live-page.js";
import { describeWith } from "../../support/needs.js";
import { oneNotebook } from "../../support/project.js";

const notebook = String.raw`// ---
// title: Deaths in ´{ts} place´
// description: With k at ´{ts} k´.
// ---

// %% tags=["parameters"]
const k = 2; // 1 to 6 by 1

// %%
//| label: setup
import { figure, lineChart, skipCell } from "modal-age/display";
import { lifeTable } from "modal-age/demography";
import { readHmd } from "modal-age/data";
import { analysisTable } from "modal-age/replication";
import twice from "twice";
const place = k === 2 ? "Sweden" : "Norway";
const old = twice(k);
const list = [1, 2];

// %% [markdown] tags=["published-only"]
// Only Sweden has ´{ts} ({ 2: "this" })[k]´.

// %% [markdown] tags=["rerun-only"]
// A rerun found ´{ts} k´.

// %%
//| label: fig-line
//| fig-cap: Deaths in ´{ts} place´.
//| fig-alt: A line up to ´{ts} k´
if (k > 4) skipCell("The data start in 1983.");
const rows = [{ x: 0, y: 1 }, { x: 1, y: k }];
figure(lineChart(rows, { x: "x", y: "y", yTitle: "Up to " + k }));

// %% [markdown]
// The top is ´{ts} rows[1].y´, and $\gdef\half#1{\frac{#1}{2}} x$ is $\half{´{ts} k´}$.

// %%
//| label: push
list.push(3);
Jupyter.display({ "text/plain": "before" }, { id: "a" });
Jupyter.updateDisplay({ "text/plain": "after" }, { id: "a" });
[list.length, typeof lifeTable, typeof readHmd, typeof analysisTable].join()

// %%
//| label: use
old

// %%
//| label: last
if (k > 9) await import("on-disk");
if (k > 9) await import("needs-window");
`.replaceAll("´", "`");

const site = oneNotebook(notebook, {
  "node_modules/twice/index.js": "module.exports = (x) => 2 * x;",
  "node_modules/on-disk/index.js": 'module.exports = require("node:os").tmpdir();',
  "node_modules/needs-window/index.js": "module.exports = window.innerWidth;",
});
const pageIn = (out) => path.join(site.folder, out, "one/index.html");
const textOf = (page, selector) => page.locator(selector).first().innerText();

let built;
beforeAll(async () => {
  built = await site.run("build", "--out", "published");
  await site.run("build", "--out", "rerun", "--param", "k=5");
});

test("a build warns of each package that its page cannot have, at its line", () => {
  expect(built.code, built.stderr).toBe(0);
  expect(built.stderr).toMatch(
    /one.ts:50: .*"on-disk" cannot run in a browser: it needs "node:os"/,
  );
  expect(built.stderr).toMatch(/one.ts:51: .*"needs-window" cannot .*window is not defined/);
  expect(built.stderr).not.toContain('"twice" cannot run');
});

test("a rerun has its own title and captions, and says what its data cannot support", () => {
  const published = site.read("published/one/index.html");
  const rerun = site.read("rerun/one/index.html");
  expect(published).toContain("<title>Deaths in Sweden");
  expect(published).toContain('aria-label="A line up to 2"');
  expect(published).not.toContain("A rerun found");
  expect(rerun).toContain("<title>Deaths in Norway");
  expect(rerun).not.toContain("Only Sweden");
  expect(rerun.match(/Not available. The data start in 1983./g)).toHaveLength(2);
  expect(site.read("rerun/one/one.ipynb")).toContain("const k = 5;");
});

describeWith(["chromium"], "a live page", () => {
  const open = useBrowser();

  test("follows a slider in its title, captions, formulas, prose and printed charts", async () => {
    const { page, problems } = await open(pageIn("published"), {
      viewport: { width: 900, height: 300 },
    });
    await switchOn(page);
    expect(await textOf(page, "#push .outputs")).toMatch(/^after\s+'3,function,function,function'/);
    await slide(page, "k", 3);
    await state(page, "done");
    expect(await page.title()).toBe("Deaths in Norway");
    expect(await textOf(page, "figcaption")).toContain("Deaths in Norway.");
    expect(await page.locator(".chart-view").getAttribute("aria-label")).toBe("A line up to 3");
    expect(await page.locator(".formula mfrac").textContent()).toBe("32");
    expect(await textOf(page, "main")).toContain("A rerun found 3.");
    expect(await textOf(page, "main")).not.toContain("Only Sweden");
    await page.pdf();
    expect(await page.locator(".chart-view").textContent()).toContain("Up to 3");
    expect(problems).toEqual([]);
  });

  test("starts from the parameters of its build, and can return to the published ones", async () => {
    const { page } = await open(pageIn("rerun"));
    await switchOn(page);
    expect(await textOf(page, "#use .outputs")).toBe("10");
    expect(await page.locator(".skip-note").count()).toBe(2);
    await slide(page, "k", 2);
    await state(page, "done");
    expect(await textOf(page, "main")).toContain("Only Sweden has this.");
    expect(await page.locator(".skip-note, body.edited, header .notice:visible").count()).toBe(0);
  });

  test("forgets what an earlier run declared or changed, and shows warnings under their cell", async () => {
    const { page } = await open(pageIn("published"));
    await switchOn(page);
    await type(
      page,
      "#push",
      "list.push(3); lifeTable({ ages: [0, 1], m: [0.1, 0.2] }, { closre: 1 }); list.length",
    );
    await state(page, "changed");
    await page.keyboard.press("Shift+Enter");
    await settled(page);
    expect(await textOf(page, "#push .outputs")).toBe("3");
    expect(await textOf(page, "#push .cell-warning")).toMatch(/one.ts:39: .*"closre"/);

    await rewrite(page, "#fig-line", "const renamed = [];");
    await state(page, "failed");
    expect(await textOf(page, ".cell-error")).toContain("rows is not defined");
  });
});
