// How a report reads: one replication with a key figure, a large table of claims and a folded section.
import path from "node:path";
import { range } from "d3-array";
import { beforeAll, expect, test } from "vitest";
import { useBrowser, violations } from "../../support/browser.js";
import { describeWith } from "../../support/needs.js";
import { project } from "../../support/project.js";

const notebook = `// ---
// title: Thirty plants
// ---

// %% [markdown] tags=["claims"]
// Plants grow.

// %%
import { analysisTable, figure, lineChart, published, table } from "modal-age";
const paper = await published();
const rows = await analysisTable("heights", { inputs: 30 }, (_, count) =>
  Array.from({ length: count }, (_, day) => ({ day, height: day + 0.5 })));

// %% [markdown]
// ## Heights

// %%
//| label: tbl-heights
paper.claim(rows.map(({ day, height }) => ({ id: \`day-\${day}\`, computed: height })), { show: "count" });
table(rows.map(({ day }) => ({ day, height: paper.get(\`day-\${day}\`) })));

// %% tags=["parameters"]
const speed = 2;

// %% tags=["key-figure"]
//| label: fig-key
figure(lineChart(rows.map(({ day }) => ({ day, height: day * speed })), { x: "day", y: "height" }));

// %% [markdown] tags=["fold"]
// ## Reference

// %%
//| label: fig-folded
figure(lineChart([0, 1].map((day) => ({ day, height: day * speed * 1000 })), { x: "day", y: "height" }));

// %% [markdown]
// ## The end
//
${"// More words.\n//\n".repeat(40)}`;

const printed = range(30).map((day) => `day-${day},${day === 27 ? "99.0" : `${day}.5`},length`);

describeWith(["chromium"], "a report", () => {
  const open = useBrowser();
  const { folder, run, read } = project({
    "notebooks/plants/notebook.ts": notebook,
    "notebooks/plants/published.csv": ["id,printed,kind", ...printed].join("\n"),
    "notebooks/plants/kinds.csv": "kind,tolerance\nlength,0.5\n",
  });
  const file = path.join(folder, "reports/site/plants/index.html");
  beforeAll(async () => expect((await run("build")).code).toBe(0));

  test("puts the article first, and opens its table and folds for whoever asks", async () => {
    const { page, problems } = await open(file, { viewport: { width: 1280, height: 800 } });
    const top = async (selector) => (await page.locator(selector).boundingBox()).y;
    const text = await page.locator("article > :not(header, #provenance)").allInnerTexts();
    expect(text.join()).not.toMatch(/Analysis table|published\.csv|30 results/);
    expect(await top("#fig-key")).toBeLessThan(await top("#heights"));
    const row = [".tag-parameters summary", "#fig-key summary", "#fig-key .source"];
    expect(new Set(await Promise.all(row.map(top))).size).toBe(1);

    const cell = page.locator('[data-claim="day-27"]').first();
    expect([await page.locator("[data-square]").count(), await cell.isVisible()]).toEqual([
      30,
      false,
    ]);
    await page.locator("[data-square].differs").click();
    expect(await cell.isVisible()).toBe(true);
    expect(await top(".whole-table thead")).toBeCloseTo(
      await top(".whole-table .table-scroll"),
      -1,
    );
    await page.getByLabel("Show only the 1 row where we differ").check();
    expect(await page.locator(".whole-table tbody tr:visible").count()).toBe(1);
    expect(read("reports/site/plants/figures/tbl-heights.csv")).toContain(
      "\n27,27.5,99.0,differs\n",
    );

    await page.evaluate(() => (location.hash = "claim-day-3"));
    await page.locator("#claim-day-3").waitFor();
    expect(await page.locator("#fig-folded").isVisible()).toBe(false);
    await page.evaluate(() => (location.hash = "fig-folded"));
    await page.locator("#fig-folded .interactive").waitFor();
    await page.locator('#contents a[href="#the-end"]').click();
    await expect.poll(() => page.locator("#contents [aria-current]").textContent()).toBe("The end");
    expect([problems, await violations(page)]).toEqual([[], []]);
  });

  test("keeps the whole table within reach without scripts", async () => {
    const { page } = await open(file, { javaScriptEnabled: false });
    await page.getByText("The whole table, 30 rows").click();
    expect(await page.locator(".whole-table tbody tr:visible").count()).toBe(30);
  });

  test("prints folded charts that are off the screen with a changed parameter's values", async () => {
    const { page } = await open(file, { viewport: { width: 1280, height: 400 } });
    await page.getByRole("switch").click();
    await page.locator('.live-bar[data-state="done"]').waitFor();
    await page.evaluate(() => {
      const chart = document.querySelector("#fig-folded .chart");
      // Printing starts the moment that the chart changes, with no time to catch up.
      chart.addEventListener("chart-changed", () =>
        setTimeout(() => {
          dispatchEvent(new Event("beforeprint"));
          setTimeout(
            () =>
              (globalThis.printed = [
                chart.checkVisibility(),
                chart.querySelector("svg").textContent,
              ]),
          );
        }),
      );
    });
    await page.locator('input[name="speed"]').fill("7");
    await page.keyboard.press("Enter");
    await expect
      .poll(() => page.evaluate(() => globalThis.printed), { timeout: 30_000 })
      .toEqual([true, expect.stringContaining("7,000")]);
  });
});
