// The world's page, built from its recorded tables with no raw data.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useBrowser, wakeCharts } from "../../support/browser.js";
import { shownValues, useLivePages } from "../../support/live-page.js";
import { describeWith } from "../../support/needs.js";
import { builtSite, pageOf } from "../../support/site.js";

const beside = (file) => path.join(path.dirname(pageOf("world")), file);
const estimates = () =>
  readFileSync(beside("figures/fig-trends.csv"), "utf8").trim().split(/\r?\n/);

/** The mode in the download, for a country whose name has no comma. */
function modeOf(name, sex, year) {
  const rows = estimates().map((line) => line.split(","));
  return Number(rows.find((row) => row[0] === name && row[2] === sex && row[3] === year)[4]);
}

/** The data behind the marks that a selector finds in a figure. */
const marksIn = (figure, selector) =>
  figure.locator(`.chart-view ${selector}`).evaluateAll((marks) =>
    marks.map(({ __data__: { datum, fill } }) => ({
      name: datum.name,
      mode: datum.mode,
      value: datum.value,
      fill,
    })),
  );

describeWith(["chromium"], "the world's page", () => {
  const open = useBrowser();
  beforeAll(builtSite, 600_000);

  test("stays under 3 MB with its map and its script, and offers every estimate as CSV", () => {
    expect(statSync(pageOf("world")).size + statSync(beside("notebook.js")).size).toBeLessThan(3e6);
    const [header, ...lines] = estimates();
    expect(header).toBe("name,m49,sex,year,mode,low,high,e0,sd,flags");
    expect(lines.length).toBeGreaterThan(236 * 2 * 14);
  });

  test("follows its controls, finds the smallest country, and says where its rates come from", async () => {
    const { page, problems } = await open(pageOf("world"), {
      viewport: { width: 1280, height: 900 },
    });
    await wakeCharts(page);
    const text = await page.locator("main").innerText();
    expect(text).toContain("old-age rates come from models, and so the mode does too");
    expect(await page.locator("body").innerText()).toContain(
      "World Population Prospects 2024 (CC BY 3.0 IGO)",
    );

    const map = page.locator("#fig-map");
    const shape = async (name) =>
      (await marksIn(map, ".mark-shape path")).find((mark) => mark.name === name);
    const latest = await shape("Brazil");
    expect(latest.mode).toBe(modeOf("Brazil", "female", "2015"));
    expect(await marksIn(map, ".mark-symbol.role-mark path")).toHaveLength(236);

    await map.getByLabel("Five years from").fill("1975");
    await map.getByLabel("Sex").selectOption("Males");
    await expect
      .poll(async () => (await shape("Brazil")).mode)
      .toBe(modeOf("Brazil", "male", "1975"));
    expect((await shape("Brazil")).fill).not.toBe(latest.fill);
    expect((await shape("Cambodia")).mode).toBeNull();

    await map.getByLabel("Find a country").selectOption("Tuvalu");
    const dots = async () =>
      (await marksIn(map, ".mark-symbol.role-mark path")).filter(({ name }) => name === "Tuvalu");
    await expect.poll(dots).toHaveLength(2);

    const trends = page.locator("#fig-trends");
    await trends.getByLabel("Third place").selectOption("Tuvalu");
    const points = async () =>
      (await marksIn(trends, ".mark-symbol.role-mark path")).filter(
        ({ name }) => name === "Tuvalu",
      );
    await expect.poll(points).toHaveLength(14);
    expect((await points()).at(-1).value).toBe(modeOf("Tuvalu", "female", "2015"));
    expect(problems).toEqual([]);
  });
});

describeWith(["chromium"], "the world's page, run again in the browser", () => {
  const openLive = useLivePages();
  beforeAll(builtSite, 600_000);

  test("gives the build's numbers", async () => {
    const { page, problems, published } = await openLive(pageOf("world"));
    expect([await shownValues(page), problems]).toEqual([published, []]);
  });
});
