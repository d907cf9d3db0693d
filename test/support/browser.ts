import { pathToFileURL } from "node:url";
import { chromium as playwright } from "playwright-core";
import { chromium } from "./needs.js";

export const launchBrowser = () =>
  playwright.launch({
    executablePath: chromium,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });

/** Opens a file as a double-click would, and collects console errors and network requests. */
export async function openFile(browser, file: string, contextOptions = {}) {
  const context = await browser.newContext(contextOptions);
  const page = await context.newPage();
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("requestfailed", (request) => problems.push(`failed: ${request.url()}`));
  page.on("request", (request) => {
    if (!/^(file|data|blob):/.test(request.url())) problems.push(`request: ${request.url()}`);
  });
  await page.goto(pathToFileURL(file).href);
  return { page, problems };
}
