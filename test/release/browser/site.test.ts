// Every page of the shipped site, in a browser.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { smallestChartText, useBrowser, violations, wakeCharts } from "../../support/browser.js";
import { describeWith } from "../../support/needs.js";
import { builtSite, pageOf } from "../../support/site.js";

const site = await builtSite();
const pages = readdirSync(site, { recursive: true })
  .map(String)
  .filter((name) => name.endsWith(".html"));
const papers = ["canudas-romo-2008", "canudas-romo-2010", "horiuchi-2013", "thatcher-2010"];
const desktop = { viewport: { width: 1280, height: 800 } };
const phone = { viewport: { width: 375, height: 700 }, colorScheme: "dark" };

/** The labels of lines that some line runs through. */
function labelsAcrossLines(page) {
  return page.locator(".chart-view").evaluateAll((charts) =>
    charts.flatMap((chart) => {
      const points = [...chart.querySelectorAll(".mark-line.role-mark path")].flatMap((line) => {
        const toScreen = line.getScreenCTM();
        return line.__data__.mark.items
          .filter(({ defined }) => defined !== false)
          .map(({ x, y }) => new DOMPoint(x, y).matrixTransform(toScreen));
      });
      const isCrossed = (label) => {
        const { left, right, top, bottom } = label.getBoundingClientRect();
        return points.some(({ x, y }) => x > left && x < right && y > top + 2 && y < bottom - 2);
      };
      const labels = [...chart.querySelectorAll(".mark-text.role-mark text")];
      return labels
        .filter(isCrossed)
        .map((label) => `${chart.closest(".cell")?.id}: ${label.textContent}`);
    }),
  );
}

describeWith(["chromium"], "the site, opened from file://", () => {
  const open = useBrowser();

  test.each(pages)(
    "%s is short, draws every chart, and has no error, request or serious violation",
    async (name) => {
      const { page, problems } = await open(path.join(site, name), desktop);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(
        15_000,
      );
      await wakeCharts(page);
      for (const chart of await page.locator(".chart-view").all()) {
        expect(await chart.locator(".role-mark path").count()).toBeGreaterThan(0);
      }
      expect(await labelsAcrossLines(page)).toEqual([]);
      expect([problems, await violations(page)]).toEqual([[], []]);
    },
  );

  test.each(pages)(
    "%s fits a phone, with no code clipped and no text under 10 pixels",
    async (name) => {
      const { page, problems } = await open(path.join(site, name), phone);
      await wakeCharts(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      expect(await smallestChartText(page)).toBeGreaterThanOrEqual(9.99);
      const clipped = await page
        .locator("details.code[open] > pre")
        .evaluateAll(
          (blocks) => blocks.filter((block) => block.scrollWidth > block.clientWidth).length,
        );
      expect([clipped, problems]).toEqual([0, []]);
    },
  );

  test.each(["index.html", "horiuchi-2013/index.html", "atlas/index.html"])(
    "%s is legible in the dark",
    async (name) => {
      const { page } = await open(path.join(site, name), phone);
      expect(await violations(page)).toEqual([]);
    },
  );

  test.each(papers)(
    "%s has its claim, our finding and the key figure on the first screen",
    async (name) => {
      const { page } = await open(pageOf(name), desktop);
      expect(await page.locator(".abstract:visible h2").allTextContents()).toEqual([
        "What the paper claims",
        "What we found",
      ]);
      expect(
        (await page.locator(".tag-key-figure .chart-view").first().boundingBox()).y,
      ).toBeLessThan(700);
    },
  );

  test("the front page offers its four ways in on the first screen", async () => {
    const { page } = await open(path.join(site, "index.html"), desktop);
    const links = await page
      .locator(".ways a")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    expect(links).toEqual(["#replications", "measure/index.html", "world/index.html", "#lessons"]);
    const { y, height } = await page.locator(".ways").boundingBox();
    expect(y + height).toBeLessThan(800);
  });

  test("a report shows charts, maths and its own fonts without scripts, and its downloads exist", async () => {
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

  test("the atlas compares the chosen populations, and a link keeps the choice", async () => {
    const { page } = await open(pageOf("atlas"), desktop);
    await wakeCharts(page);
    const legend = () => page.locator(".role-legend-label").allTextContents();
    await page.locator('select[name="third"]').selectOption("ISL");
    await expect.poll(legend).toEqual(["Iceland", "Japan", "Sweden"]);
    await page.goto(page.url());
    await wakeCharts(page);
    expect(await legend()).toEqual(["Iceland", "Japan", "Sweden"]);
    expect(await page.locator('select[name="third"]').inputValue()).toBe("ISL");
    const boxes = await Promise.all(
      (await page.locator(".chart select").all()).map((one) => one.boundingBox()),
    );
    expect([boxes[3].x, boxes[4].x, boxes[2].y]).toEqual([boxes[0].x, boxes[1].x, boxes[0].y]);
  });

  test("the list filters the claims by paper, verdict and cause", async () => {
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
});
