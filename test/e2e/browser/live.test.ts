import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parseNotebook } from "../../../src/notebook/node/load.js";
import {
  button,
  rewrite,
  shownValues,
  SLOW,
  state,
  useLivePages,
} from "../../support/live-page.js";
import { describeWith } from "../../support/needs.js";
import { plants, project } from "../../support/project.js";

const lesson = `
// %% tags=["parameters"]
//| label: law
const M = 85; // 70 to 95 by 0.5
const shape = "gompertz"; // one of gompertz, logistic

// %%
//| label: fig-law
import { checkAnswer } from "modal-age";
const m = 0.3;
const curve = [60, 80, 100].map((age) => ({ age, deaths: 1000 - (age - M) ** 2 }));
figure(lineChart(curve, { x: "age", y: "deaths" }));

// %% [markdown]
// The law is \`{ts} shape\`.

// %% tags=["exercise"]
const q95 = NaN;

// %% tags=["check"]
checkAnswer(q95, { expected: 0.261, within: 0.001 });
`;
const notebook = "notebooks/plants/notebook.ts";
const site = project({ ...plants, [notebook]: plants[notebook] + lesson });
const file = path.join(site.folder, "reports/site/plants/index.html");

async function lineOf(page, cell) {
  await page.locator(`${cell} .chart`).scrollIntoViewIfNeeded();
  await page.locator(`${cell} .interactive`).waitFor();
  return page
    .locator(`${cell} .mark-line path`)
    .evaluateAll((paths) => paths.map((one) => one.getAttribute("d")).join());
}

describeWith(["chromium"], "a live page", () => {
  const openLive = useLivePages();
  beforeAll(async () => expect((await site.run("build")).code).toBe(0));

  test("follows an edit, withholds verdicts, keeps the edit over a reload, downloads it, and resets", async () => {
    const { page, published } = await openLive(file);
    const before = await lineOf(page, "#fig-growth");
    const code = 'figure(lineChart([...rows, { day: 3, height: 1 }], { x: "day", y: "height" }));';
    await rewrite(page, "#fig-growth", code);
    await state(page, "done");
    await expect.poll(() => lineOf(page, "#fig-growth"), SLOW).not.toBe(before);
    expect(await page.getByText("no longer the published analysis").isVisible()).toBe(true);
    expect(await page.locator(".claim small, .erratum, .tally:visible").count()).toBe(0);

    await page.reload();
    await state(page, "done");
    for (const format of ["ts", "ipynb"]) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        button(page, `Save .${format}`).click(),
      ]);
      const { cells } = parseNotebook(
        readFileSync(await download.path(), "utf8"),
        download.suggestedFilename(),
      );
      expect(cells.find(({ options }) => options.label === "fig-growth").source).toContain(code);
    }

    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Reset").click();
    await expect.poll(() => shownValues(page), SLOW).toEqual(published);
    await expect.poll(() => lineOf(page, "#fig-growth"), SLOW).toBe(before);
  });

  test("moves chart and prose with a slider, a select and the keyboard", async () => {
    const { page, problems } = await openLive(file);
    const before = await lineOf(page, "#fig-law");
    await page.locator('input[name="M"]').press("ArrowRight");
    await expect.poll(() => lineOf(page, "#fig-law"), SLOW).not.toBe(before);
    expect(await page.locator("#law .cm-content").textContent()).toContain("const M = 85.5;");
    await page.locator('select[name="shape"]').selectOption("logistic");
    await state(page, "done");
    await expect.poll(() => page.locator(".value").last().textContent()).toBe("logistic");
    expect(problems).toEqual([]);
  });

  test("shows an error under its cell with the line, and stops an endless loop", async () => {
    const { page } = await openLive(file);
    await rewrite(page, ".tag-exercise", "const q95 = 1;\nnothing();");
    await state(page, "failed");
    const line = await page
      .locator(".tag-exercise .cm-lineNumbers")
      .first()
      .locator("> *")
      .last()
      .textContent();
    expect(await page.locator(".tag-exercise .cell-error").textContent()).toContain(
      `plants.ts:${line}: ReferenceError`,
    );

    await rewrite(page, ".tag-exercise", "await 1; for (;;);");
    await button(page, "Stop").press("Enter");
    await state(page, "stopped");
    await rewrite(page, ".tag-exercise", "const q95 = 1;");
    await state(page, "done");
    expect(await page.locator(".cell-error, .stale").count()).toBe(0);
  });

  test("checks an exercise, which is no departure from the lesson", async () => {
    const { page } = await openLive(file);
    const verdict = () => page.locator(".check").first().textContent();
    await rewrite(page, ".tag-exercise", "const q95 = m^2;");
    await state(page, "done");
    expect(await page.locator(".r-hint").textContent()).toContain("2 ** 3");
    await rewrite(page, ".tag-exercise", "const q95 = m;");
    await expect.poll(verdict, SLOW).toContain("Not yet");
    await rewrite(page, ".tag-exercise", "const q95 = m / (1 + m / 2);");
    await expect.poll(verdict, SLOW).toContain("Correct");
    expect(await page.locator("body.edited").count()).toBe(0);
  });

  test("completes a library name and imports it, and Tab leaves the editor", async () => {
    const { page } = await openLive(file);
    const editor = page.locator(".tag-exercise .cm-content").first();
    await editor.press("Control+End");
    await page.keyboard.type("\ninterquar");
    await page.getByRole("option", { name: /interquartileRange/ }).click();
    expect(await editor.textContent()).toMatch(
      /^import { interquartileRange } from "modal-age";.*interquartileRange$/,
    );
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Run");
  });
});
