// A record that the build wrote must load, and be refused, wherever a notebook runs.
import { rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { repository, scratch } from "../../support/cli.js";
import { installKernels, runWithJupyter } from "../../support/kernel/kernels.js";
import { describeWith, jupyterPython } from "../../support/needs.js";
import { project } from "../../support/project.js";

const cells = (weight = 1, shift = 1) => [
  `import { analysisTable, gompertz, published } from "modal-age";
import { group, sum } from "d3-array";
import * as helper from "./helper.js";
const paper = await published();
const weights = new Map([[0, Math.exp(1)]]);
const addWeight = (weight: number) => weights.set(weights.size, weight);
addWeight(${weight});
helper.setShift(${shift});
class Scale {
  constructor(private k: number) {}
  of(x: number) { return this.k * x; }
}
const scale = new Scale(2);
const law = gompertz({ M: 85, b: 0.1 });
const groups = group([1, 2], (x) => x % 2);
const decoder = new TextDecoder();`,
  `const [{ v }] = await analysisTable("t", { inputs: {} }, async (data) => {
  const ten = Number(decoder.decode(await data.bytes("ten.txt")));
  const rest = scale.of(groups.size) * law.hazard(85) * paper.input("b");
  return [{ v: Math.round(helper.shifted(ten * sum(weights.values()) * rest)) }];
});
console.log("value", v);`,
];

let recorded;
beforeAll(async () => {
  recorded = project({
    "notebooks/one/notebook.ts": cells()
      .map((cell) => `// %%\n${cell}\n`)
      .join("\n"),
    "notebooks/one/helper.ts":
      "let shift = 0;\nexport const setShift = (k: number) => void (shift = k);\nexport const shifted = (x: number) => x + shift;\n",
    "notebooks/one/published.csv": "id,printed,kind,role\nb,2,,input\n",
    "notebooks/one/kinds.csv": "kind,tolerance\n",
    "data/ten.txt": "10",
  });
  expect(await recorded.run("build", "--record", "--strict")).toMatchObject({ code: 0 });
  rmSync(path.join(recorded.folder, "data"), { recursive: true });
  // tslab finds packages only through node_modules.
  symlinkSync(path.join(repository, "node_modules"), path.join(recorded.folder, "node_modules"));
});

describeWith(["jupyter"], "in Jupyter", () => {
  async function run(kernel, sources) {
    const env = { ...installKernels(scratch()), MODAL_AGE_DATA: "" };
    const cwd = path.join(recorded.folder, "notebooks/one");
    return JSON.stringify(await runWithJupyter(jupyterPython(), kernel, sources, { cwd, env }));
  }

  test("our kernel loads the record, and refuses it after a change inside a helper", async () => {
    const unchanged = await run("modal-age", cells());
    expect(unchanged).toContain("value 31");
    expect(unchanged).not.toContain("warning");
    expect(await run("modal-age", cells(1, 2))).toContain("shift in helper.ts has changed");
  });

  test("tslab loads it and says what it cannot see, and refuses it after a change in a cell", async () => {
    const unchanged = await run("modal-age-tslab", cells());
    expect(unchanged).toContain("value 31");
    expect(unchanged).toMatch(/without comparing [^.]*shift in helper/);
    expect(await run("modal-age-tslab", cells(2))).toContain("weights has changed");
  });
});

describeWith(["chromium"], "the live page", () => {
  const open = useBrowser();

  test("loads the record", async () => {
    const { page, problems } = await open(
      path.join(recorded.folder, "reports/site/one/index.html"),
    );
    await page.getByRole("switch").click();
    await page.locator('[data-state="done"]').waitFor();
    const text = await page.locator("main").textContent();
    expect(text).toContain("value 31");
    expect(text).not.toContain("must be recomputed");
    expect(problems).toEqual([]);
  });
});
