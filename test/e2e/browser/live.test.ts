import { readFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { parseNotebook } from "../../../src/notebook/node/load.js";
import { useBrowser, violations } from "../../support/browser.js";
import { button, rewrite, state } from "../../support/live-page.js";
import { dataFolder, describeWith } from "../../support/needs.js";
import { lessons, papers } from "../../support/shipped.js";
import { builtSite, pageOf } from "../../support/site.js";

await builtSite();

const SLOW = { timeout: 60_000 };
const shownValues = (page) => page.locator(".claim, .value").allTextContents();

async function lineOf(page, cell) {
  await page.locator(`${cell} .chart`).scrollIntoViewIfNeeded();
  await page.locator(`${cell} .interactive`).waitFor();
  return page
    .locator(`${cell} .mark-line path`)
    .evaluateAll((paths) => paths.map((one) => one.getAttribute("d")).join());
}

function useLivePages() {
  const open = useBrowser();
  return async (name, options = {}) => {
    const opened = await open(pageOf(name), options);
    const published = await shownValues(opened.page);
    expect(await opened.page.locator("script[src*=live], script[src*=runtime]").count()).toBe(0);
    await opened.page.getByRole("switch").press("Enter");
    await state(opened.page, "done");
    return { ...opened, published };
  };
}

describeWith(["chromium"], "a live page", () => {
  const openLive = useLivePages();

  test.each([...papers, ...lessons, "atlas", "overview"])(
    "of %s gives the build's numbers and verdicts",
    async (name) => {
      const { page, problems, published } = await openLive(name);
      expect([await shownValues(page), problems]).toEqual([published, []]);
    },
  );

  test.each(["light", "dark"])("has no serious violation in the %s", async (colorScheme) => {
    const { page } = await openLive("laws-of-mortality", { colorScheme });
    expect(await violations(page)).toEqual([]);
  });

  test("follows an edit, withholds verdicts, keeps the edit over a reload, downloads it, and resets", async () => {
    const { page, published } = await openLive("horiuchi-2013");
    const before = await lineOf(page, "#fig-smooth");
    const code = 'figure(lineChart(tops, { ...topChart, y: "age" }));';
    await rewrite(page, "#fig-smooth", code);
    await state(page, "done");
    await expect.poll(() => lineOf(page, "#fig-smooth")).not.toBe(before);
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
      expect(cells.find(({ options }) => options.label === "fig-smooth").source).toContain(code);
    }

    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Reset").click();
    await expect.poll(() => shownValues(page), SLOW).toEqual(published);
    await expect.poll(() => lineOf(page, "#fig-smooth")).toBe(before);
  });

  test("moves chart and prose with a slider, a select and the keyboard", async () => {
    const { page, problems } = await openLive("laws-of-mortality");
    const before = await lineOf(page, "#fig-law");
    await page.locator('input[name="M"]').press("ArrowRight");
    await expect.poll(() => lineOf(page, "#fig-law")).not.toBe(before);
    expect(await page.locator(".tag-parameters .cm-content").textContent()).toContain(
      "const M = 85.5;",
    );
    await page.locator('select[name="shape"]').selectOption("logistic");
    await expect
      .poll(() => page.locator(".value").first().textContent())
      .toBe((100 / 1.1 ** 10).toFixed(1));
    expect(problems).toEqual([]);
  });

  test("shows an error under its cell with the line, and stops an endless loop", async () => {
    const { page } = await openLive("life-table");
    await rewrite(page, ".tag-exercise", "const q95 = 1;\nnothing();");
    await state(page, "failed");
    const line = await page
      .locator(".tag-exercise .cm-lineNumbers")
      .first()
      .locator("> *")
      .last()
      .textContent();
    expect(await page.locator(".tag-exercise .cell-error").textContent()).toContain(
      `life-table.ts:${line}: ReferenceError`,
    );

    await rewrite(page, ".tag-exercise", "await 1; for (;;);");
    await button(page, "Stop").press("Enter");
    await state(page, "stopped");
    await rewrite(page, ".tag-exercise", "const q95 = 1;");
    await state(page, "done");
    expect(await page.locator(".cell-error, .stale").count()).toBe(0);
  });

  test("checks an exercise, which is no departure from the lesson", async () => {
    const { page } = await openLive("life-table");
    const verdict = () => page.locator(".check").first().textContent();
    await rewrite(page, ".tag-exercise", "const q95 = m[95];");
    await expect.poll(verdict).toContain("Not yet");
    await rewrite(page, ".tag-exercise", "const q95 = m[95] / (1 + m[95] / 2);");
    await expect.poll(verdict).toContain("Correct");
    expect(await page.locator("body.edited").count()).toBe(0);
  });

  test("completes a library name and imports it, and Tab leaves the editor", async () => {
    const { page } = await openLive("life-table");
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

describeWith(["chromium", "data"], "raw files dropped on a live page", () => {
  const openLive = useLivePages();
  const raw = (code, item) => readFileSync(path.join(dataFolder, "hmd", code, `${item}_1x1.txt`));

  async function drop(page, files) {
    const encoded = Object.entries(files).map(([name, bytes]) => [
      name,
      Buffer.from(bytes).toString("base64"),
    ]);
    await page.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of all)
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0))], name),
        );
      document.body.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, encoded);
    await state(page, "done");
  }

  test("recompute the tables to the build's numbers, and allow another country", async () => {
    const { page, problems, published } = await openLive("horiuchi-2013");
    await drop(page, { "Deaths_1x1.txt": Buffer.from("<html>Login") });
    expect(await page.locator(".live-message").textContent()).toContain("Not an HMD file");

    await drop(page, {
      "Deaths_1x1.txt": raw("FRACNP", "Deaths"),
      "Exposures_1x1.txt": raw("FRACNP", "Exposures"),
    });
    expect(await page.getByText(/“yearly”: .* recomputed from raw data/).count()).toBe(1);
    expect(await shownValues(page)).toEqual(published);

    await page.locator('input[name="country"]').fill("ITA");
    await page.keyboard.press("Enter");
    await state(page, "failed");
    expect(await page.locator(".cell-error").textContent()).toMatch(/hmd\/ITA[^]*Drop those files/);
    const zipOf = (code) =>
      zipSync({
        "STATS/Deaths_1x1.txt": raw(code, "Deaths"),
        "STATS/Exposures_1x1.txt": raw(code, "Exposures"),
      });
    await drop(page, { "ITA.zip": zipOf("ITA"), "JPN.zip": zipOf("JPN") });
    expect(await page.locator('[data-claim$="deaths-at-104"]').textContent()).not.toBe("38");
    expect(problems).toEqual([]);
  });
});
