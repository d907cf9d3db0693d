import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium as playwright } from "playwright-core";
import { afterAll, afterEach, beforeAll } from "vitest";
import { chromium } from "./needs.js";

const launchBrowser = () =>
  playwright.launch({
    executablePath: chromium,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });

/** Opens a file as a double-click would, or a local address, and collects errors and other requests. */
async function openFile(browser, file: string, contextOptions = {}) {
  const context = await browser.newContext(contextOptions);
  const page = await context.newPage();
  const url = file.startsWith("http://127.0.0.1:") ? new URL(file) : pathToFileURL(file);
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("requestfailed", (request) => problems.push(`failed: ${request.url()}`));
  page.on("request", (request) => {
    const isOwn =
      /^(file|data|blob):/.test(request.url()) || new URL(request.url()).origin === url.origin;
    if (!isOwn) problems.push(`request: ${request.url()}`);
  });
  await page.goto(url.href);
  return { page, problems };
}

/** A browser for the tests of one suite. Each page gets a context of its own, closed afterwards. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());
  return (file: string, contextOptions = {}) => openFile(browser, file, contextOptions);
}

/** Opens the folds that hide charts, scrolls to each chart, and waits until it is live. */
export async function wakeCharts(page) {
  await page
    .locator("details:has(.chart)")
    .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute("open", "")));
  for (const chart of await page.locator(".chart").all()) {
    await chart.scrollIntoViewIfNeeded();
    await chart.and(page.locator(".interactive")).waitFor();
  }
}

/** The serious and critical violations that axe-core finds. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() =>
    globalThis.axe.run({ resultTypes: ["violations"], preload: false }),
  );
  return found.violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** The height, in pixels on the screen, of the smallest text in any chart. */
export function smallestChartText(page) {
  return page.locator(".chart-view svg text").evaluateAll((texts) => {
    const heightOf = (text) => {
      const { a, b } = text.getScreenCTM();
      return parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
    };
    return Math.min(...texts.map(heightOf));
  });
}
