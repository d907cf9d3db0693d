import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { startRun } from "../../../src/notebook/cell-runner.js";
import { useBrowser } from "../../support/browser.js";
import { button, rewrite, settled, slide, switchOn, type } from "../../support/live-page.js";
import { describeWith } from "../../support/needs.js";
import { oneNotebook } from "../../support/project.js";

const counter = "let count = 0;\nexport const next = () => ++count;";
const parameters = (k) => `const k = ${k}; // 1 to 6 by 1`;
const published = [
  'import { next } from "./counter"; const rows = [1, 2]; const old = k;',
  "rows.push(3); rows.length",
  "next() + old",
  "[typeof old, typeof renamed, rows.join(), globalThis.tally, [].extra].join()",
];
/** Each leaves a trace that a fresh run would not have, if it runs twice or is replaced. */
const edits = [
  ...published,
  'import { next } from "./counter"; const rows = [k]; const renamed = k;',
  "rows.push(k); rows.reverse().join()",
  "var sum = (sum ?? 0) + k; sum",
  "function renamed() {} const old = 10 * k; next()",
  "globalThis.tally = (globalThis.tally ?? 0) + k",
  'Object.defineProperty(Array.prototype, "extra", { value: k, configurable: true }); 0',
  'rows.push(9); if (k > 3) throw new Error("Too many."); k',
];

/** What each cell shows when the cells run once, here under Node. A failure ends the list. */
async function freshRun(k, sources) {
  const readText = async (name) => (name === "counter.ts" ? counter : undefined);
  const run = startRun("one.ts", { files: { readText }, parameters: () => [] });
  const shown = [];
  try {
    for (const source of [parameters(k), ...sources]) {
      const { outputs } = await run.runCell({
        kind: "code",
        source,
        line: 1,
        tags: [],
        options: {},
      });
      shown.push(outputs.map(({ data }) => data["text/plain"]).join());
    }
  } catch ({ problem }) {
    shown.push(expect.stringContaining(problem));
  } finally {
    run.dispose();
    delete globalThis.tally;
    delete Array.prototype.extra;
  }
  return shown.slice(1);
}

/** The same of the page: every cell that it does not dim as out of date, and the one that failed. */
async function shownIn(page) {
  const shown = [];
  for (const index of published.keys()) {
    const cell = page.locator(`#c${index}:is(:not(.stale), :has(.cell-error))`);
    const texts = await cell.locator(".outputs, .cell-error").allTextContents();
    if (texts.length > 0) shown.push(texts.join("").trim());
  }
  return shown;
}

const edit = { index: fc.nat(published.length - 1), source: fc.constantFrom(...edits) };
const steps = fc.array(
  fc.record({
    ...edit,
    action: fc.constantFrom("edit", "edit", "edit, then run another", "slide", "run again"),
    k: fc.integer({ min: 1, max: 6 }),
    isHurried: fc.boolean(),
  }),
  { minLength: 4, maxLength: 7 },
);

async function perform(page, present, { action, index, source, k }) {
  if (action === "slide") {
    present.k = k;
    await slide(page, "k", k);
  } else if (action === "run again") {
    await page.locator(`#c${index} .cm-content`).press("Shift+Enter");
  } else {
    present.sources[index] = source;
    await (action === "edit" ? rewrite : type)(page, `#c${index}`, source);
    if (action !== "edit") await page.locator("#c3 .cm-content").press("Shift+Enter");
  }
}

describeWith(["chromium"], "a live page", () => {
  const open = useBrowser();

  test("shows what a fresh run of its present cells shows, after any sequence of edits", async () => {
    const cells = published.map((source, index) => `// %%\n//| label: c${index}\n${source}\n`);
    const text = [`// %% tags=["parameters"]\n${parameters(2)}\n`, ...cells].join("\n");
    const site = oneNotebook(text, { "notebooks/counter.ts": counter });
    expect((await site.run("build", "--out", "site")).code).toBe(0);
    const { page, problems } = await open(path.join(site.folder, "site/one/index.html"));
    page.on("dialog", (dialog) => dialog.accept());
    await switchOn(page);

    const property = fc.asyncProperty(steps, async (sequence) => {
      const present = { k: 2, sources: [...published] };
      if (await button(page, "Reset").isEnabled()) await button(page, "Reset").click();
      for (const step of sequence) {
        await perform(page, present, step);
        if (step.isHurried && step !== sequence.at(-1)) continue;
        await settled(page);
        expect(await shownIn(page)).toEqual(await freshRun(present.k, present.sources));
      }
    });
    await fc.assert(property, { seed: 11, numRuns: 15, endOnFailure: true });
    expect(problems).toEqual([]);
  });
});
