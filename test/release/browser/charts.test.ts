// Charts of many kinds, as a reader meets them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { smallestChartText, useBrowser, wakeCharts } from "../../support/browser.js";
import { describeWith } from "../../support/needs.js";
import { oneNotebook } from "../../support/project.js";

const charts = {
  container: `{ width: "container", data: { values: slices }, mark: "line", encoding: { x: q("v"), y: q("v") } }`,
  pie: `{ data: { values: slices }, mark: "arc", encoding: { theta: q("v"), color: { field: "c" } } }`,
  stack: `{ data: { values: [0, 1].flatMap((t) => slices.map((row) => ({ ...row, t }))) }, mark: "area",
    encoding: { x: q("t"), y: q("v"), color: { field: "c" } } }`,
  map: `{ data: { url: "world.json", format: { type: "topojson", feature: "countries" } }, mark: "geoshape",
    projection: { type: "equalEarth" }, encoding: { tooltip: { field: "properties.name" } } }`,
  lookup: `{ data: { values: slices }, mark: "bar", encoding: { x: { field: "name" }, y: q("v") },
    transform: [{ lookup: "c", from: { data: { url: "names.csv" }, key: "c", fields: ["name"] } }] }`,
  dates: `{ data: { values: [{ d: "2000-01-01" }] }, mark: "point",
    encoding: { x: { field: "d", timeUnit: "year", type: "ordinal", title: null } } }`,
  grid: `{ data: { values: rows }, mark: "line",
    encoding: { x: q("year"), y: q("mode"), column: { field: "country" }, row: { field: "country" } } }`,
  chosen: `{ data: { values: slices }, mark: "circle", encoding: { x: q("v"), color: q("v") },
    params: [{ name: "least", value: 0, bind: { input: "select", options: [0, 20] } }],
    transform: [{ filter: "datum.v > least" }] }`,
  lines: `lineChart(rows, { x: "year", y: "mode", series: "country" })`,
};

const notebook = [
  `// %%
import { figure, lineChart } from "modal-age";
const q = (field: string) => ({ field, type: "quantitative" });
const slices = [{ c: "a", v: 10 }, { c: "b", v: 30 }, { c: "c", v: 60 }];
const rows = ["Japan", "Italy", "Chile"].flatMap((country, place) =>
  Array.from({ length: 101 }, (_, t) => ({ country, year: 1900 + t, mode: 80 + t / 10 - 4 * place })));`,
  ...Object.entries(charts).map(
    ([name, spec]) => `// %%\n//| label: fig-${name}\nfigure(${spec});`,
  ),
].join("\n\n");

describeWith(["chromium"], "charts in a page", () => {
  const open = useBrowser();
  const { folder, run } = oneNotebook(notebook, {
    "notebooks/names.csv": "c,name\na,Alpha\nb,Beta\nc,Gamma\n",
    "notebooks/world.json": readFileSync(
      createRequire(import.meta.url).resolve("world-atlas/countries-110m.json"),
    ),
  });
  const file = path.join(folder, "reports/site/one/index.html");
  beforeAll(async () => expect((await run("build", "--strict")).code).toBe(0));

  async function opened(options = {}) {
    const { page, problems } = await open(file, options);
    await wakeCharts(page);
    expect(problems).toEqual([]);
    return page;
  }

  /** The tooltip at a place in an element, given as shares of its width and height. */
  async function tooltipAt(page, target, across, down) {
    await target.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await target.boundingBox();
    await page.mouse.move(x + across * width, y + down * height);
    const tooltip = page.locator("#vg-tooltip-element.visible");
    return (await tooltip.count()) === 0
      ? ""
      : (await tooltip.innerText()).replace(/\s+/g, " ").trim();
  }

  test("a tooltip belongs to the slice, area, country or line under the pointer", async () => {
    const page = await opened();
    const pie = page.locator("#fig-pie .mark-arc");
    expect(await tooltipAt(page, pie, 0.58, 0.1)).toBe("v 10 c a");
    expect(await tooltipAt(page, pie, 0.9, 0.5)).toBe("v 30 c b");
    expect(await tooltipAt(page, pie, 0.1, 0.5)).toBe("v 60 c c");
    expect(await tooltipAt(page, pie, 0.01, 0.01)).toBe("");
    const middle = page.locator("#fig-stack .mark-area").nth(1);
    expect(await tooltipAt(page, middle, 0.3, 0.97)).toBe("t 0 v 30 c b");
    const shapes = page.locator("#fig-map .mark-shape path");
    const brazil = await shapes.evaluateAll((all) =>
      all.findIndex((shape) => shape.__data__.tooltip === "Brazil"),
    );
    expect(await tooltipAt(page, shapes.nth(brazil), 0.6, 0.4)).toBe("Brazil");
    const italy = page.locator("#fig-lines .mark-line path").nth(1);
    expect(await tooltipAt(page, italy, 0.5, 0.5)).toBe("country Italy year 1950 mode 81");
  });

  test("a label singles out its line, and Ctrl with the wheel zooms", async () => {
    const page = await opened();
    const chart = page.locator("#fig-lines .chart");
    const label = chart.locator("text", { hasText: "Japan" });
    await label.click();
    await expect.poll(() => chart.locator('.mark-line path[opacity="0.15"]').count()).toBe(2);
    const { x, y } = await label.boundingBox();
    await page.mouse.move(x - 100, y + 150);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -500);
    await expect.poll(() => chart.locator("text", { hasText: "1900" }).count()).toBe(0);
    // Zoomed lines stay inside the plot.
    expect(await chart.locator(".mark-line[clip-path]").count()).toBe(3);
  });

  test("a chart fills the column if asked, shows inlined files, and keeps its year in the west", async () => {
    const page = await opened({ timezoneId: "America/Los_Angeles" });
    const widthOf = async (selector) => (await page.locator(selector).boundingBox()).width;
    expect(await widthOf("#fig-container svg")).toBeCloseTo(
      await widthOf("#fig-container figure"),
      -1,
    );
    expect(await page.locator("#fig-lookup svg").textContent()).toContain("AlphaBetaGamma");
    expect(await page.locator("#fig-dates svg").textContent()).toBe("2000");
  });

  test("the address keeps a choice, and a legend keeps its gradient when the address changes", async () => {
    const page = await opened();
    await page.locator('select[name="least"]').selectOption("20");
    await page.waitForURL(/\?fig-chosen\.least=20$/);
    const fill = await page.locator("#fig-chosen .role-legend-gradient path").getAttribute("fill");
    expect(fill.replace(page.url(), "")).toMatch(/^url\(#gradient_\d+\)$/);
    await page.reload();
    await wakeCharts(page);
    expect(await page.locator("#fig-chosen .mark-symbol.role-mark path").count()).toBe(2);
  });

  test("on a phone no text is under 10 pixels, with scripts or without", async () => {
    const viewport = { width: 375, height: 700 };
    const { page: still } = await open(file, { viewport, javaScriptEnabled: false });
    for (const page of [still, await opened({ viewport })]) {
      expect(await smallestChartText(page)).toBeGreaterThanOrEqual(9.99);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    }
  });
});
