import { copyFileSync, existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { AGES, rateAt } from "../../unit/data/samples.js";
import { useBrowser, violations, wakeCharts } from "../../support/browser.js";
import { scratch } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { oneNotebook, project } from "../../support/project.js";
import { builtSite, pageOf } from "../../support/site.js";

const site = await builtSite();

const pages = readdirSync(site, { recursive: true })
  .map(String)
  .filter((name) => name.endsWith(".html"));
const HOSTILE = "</script><img src=x onerror=alert(1)>{{ 7*7 }}";

describeWith(["chromium"], "a page opened from file://", () => {
  const open = useBrowser();

  test.each(pages)(
    "%s draws every chart, with no error, request or serious violation",
    async (name) => {
      const { page, problems } = await open(path.join(site, name));
      await wakeCharts(page);
      for (const chart of await page.locator(".chart-view").all())
        expect(await chart.locator(".role-mark path").count()).toBeGreaterThan(0);
      expect([problems, await violations(page)]).toEqual([[], []]);
    },
  );

  test.each(["index.html", "horiuchi-2013/index.html", "atlas/index.html"])(
    "%s fits a phone, and is legible in the dark",
    async (name) => {
      const { page, problems } = await open(path.join(site, name), {
        viewport: { width: 375, height: 700 },
        colorScheme: "dark",
      });
      await wakeCharts(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      expect([problems, await violations(page)]).toEqual([[], []]);
    },
  );

  test("shows charts, maths and its own fonts without scripts, and its downloads exist", async () => {
    const { page } = await open(pageOf("thatcher-2010"), { javaScriptEnabled: false });
    expect(await page.locator(".chart-view svg").count()).toBe(
      await page.locator(".chart").count(),
    );
    const fonts = await page.evaluate(() =>
      [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family),
    );
    expect(fonts).toEqual(expect.arrayContaining(["Source Serif 4 Variable", "KaTeX_Math"]));
    const links = await page
      .locator("a[download]")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    expect(links).toContain("figures/fig-spread.svg");
    expect(links.filter((link) => !existsSync(path.join(site, "thatcher-2010", link)))).toEqual([]);
  });

  test("has tooltips, selection by label, and zoom", async () => {
    const { page } = await open(pageOf("canudas-romo-2008"));
    const chart = page.locator("#fig-modes .chart");
    await chart.scrollIntoViewIfNeeded();
    await page.locator("#fig-modes .interactive").waitFor();
    const label = chart.locator("text", { hasText: "Japan" });
    const { x, y } = await label.boundingBox();
    await page.mouse.move(x - 15, y + 5);
    await expect
      .poll(() => page.locator("#vg-tooltip-element").innerText())
      .toMatch(/Japan[^]*20\d\d[^]*90\.\d/);
    await label.click();
    await expect.poll(() => chart.locator('.mark-line path[opacity="0.15"]').count()).toBe(4);
    await page.mouse.move(x - 100, y + 150);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -500);
    await expect.poll(() => chart.locator("text", { hasText: "1900" }).count()).toBe(0);
  });

  test("compares chosen populations in the atlas", async () => {
    const { page } = await open(pageOf("atlas"));
    await wakeCharts(page);
    await page.locator('select[name="third"]').selectOption("ISL");
    await expect
      .poll(() => page.locator(".role-legend-label").allTextContents())
      .toEqual(["Iceland", "Japan", "Sweden"]);
  });

  test("filters the claims by paper, verdict and cause", async () => {
    const { page } = await open(path.join(site, "claims.html"));
    for (const [name, value] of Object.entries({
      report: "thatcher-2010",
      verdict: "differs",
      cause: "misprint",
    })) {
      await page.locator(`select[name="${name}"]`).selectOption(value);
    }
    const shown = await page.locator("#claims tbody tr:visible").allInnerTexts();
    expect(shown.length).toBeGreaterThan(0);
    for (const row of shown) expect(row).toMatch(/thatcher-2010.*differs.*misprint/s);
  });

  test("keeps a hostile name as text, in prose, tables and charts", async () => {
    const { folder, run } = oneNotebook(
      `// %%\nimport { figure, lineChart, table } from "modal-age";\nconst name = ${JSON.stringify(HOSTILE)};\n` +
        'const rows = [1, 2].map((x) => ({ name, x }));\ntable(rows);\nfigure(lineChart(rows, { x: "x", y: "x", series: "name" }));\n\n// %% [markdown]\n// `{ts} name`\n',
    );
    await run("build");
    const { page, problems } = await open(path.join(folder, "reports/site/one/index.html"));
    await wakeCharts(page);
    for (const place of [".value", "tbody th", ".chart .role-mark text"])
      expect(await page.locator(place).first().textContent()).toBe(HOSTILE);
    expect([problems, await page.locator("img").count()]).toEqual([[], 0]);
  });

  test("works alone in another folder, charts, downloads and editor too, after --single-file", async () => {
    const { folder, run } = project();
    await run("build", "--single-file");
    const alone = path.join(scratch(), "mail.html");
    copyFileSync(path.join(folder, "reports/site/plants/index.html"), alone);
    const { page, problems } = await open(alone);
    await wakeCharts(page);
    expect(await page.locator('a[download]:not([href^="data:"])').count()).toBe(0);
    await page.getByRole("switch").click();
    await page.locator('.live-bar[data-state="done"]').waitFor();
    expect(problems).toEqual([]);
  });

  test("from measure --report is one file with trends and deaths", async () => {
    const rows = [1990, 2000].flatMap((year) =>
      AGES.map((age) => `"${HOSTILE}",${year},${age},${rateAt(age, year / 23)}`),
    );
    const { folder, run } = project({ "t.csv": ["country,year,age,mx", ...rows].join("\n") });
    await run("measure", "t.csv", "--report", "out.html");
    const { page, problems } = await open(path.join(folder, "out.html"));
    await wakeCharts(page);
    expect([
      await page.locator("h2").first().textContent(),
      await page.locator(".interactive").count(),
    ]).toEqual([HOSTILE, 2]);
    expect([problems, await violations(page)]).toEqual([[], []]);
  });
});
