// The whole build with and without raw data, and how soon a chart follows a slider.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { median } from "d3-array";
import { chromium } from "playwright-core";

const temporary = mkdtempSync(path.join(os.tmpdir(), "modal-age-"));
process.on("exit", () => rmSync(temporary, { recursive: true, force: true }));
const site = path.join(temporary, "site");

for (const [what, data] of [
  ["with raw data", process.env.MODAL_AGE_DATA ?? "data"],
  ["from recorded tables", temporary],
]) {
  if (!existsSync(data)) continue;
  const start = performance.now();
  execFileSync(process.execPath, ["bin/modal-age.js", "build", "--data", data, "--out", site], {
    stdio: "pipe",
  });
  console.log(`Build ${what}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

/** In the page: milliseconds from each of some steps of a slider to the next frame after its chart changes. */
async function timeSteps([name, cell]) {
  const slider = document.querySelector(`input[name="${name}"]`);
  const times = [];
  for (let step = 0; step < 15; step++) {
    const start = performance.now();
    const changed = new Promise((resolve) => {
      new MutationObserver(resolve).observe(document.querySelector(`#${cell} .chart-view`), {
        subtree: true,
        attributeFilter: ["d"],
        childList: true,
      });
    });
    slider.stepUp(step % 4 < 2 ? 1 : -1);
    slider.dispatchEvent(new Event("input"));
    await changed;
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
  }
  return times;
}

const executablePath =
  process.env.CHROMIUM ?? String(spawnSync("which", ["chromium"]).stdout ?? "").trim();
if (executablePath) {
  const browser = await chromium.launch({ executablePath });
  for (const [notebook, ...control] of [
    ["thatcher-2010", "laterSlope", "fig-schematic"],
    ["canudas-romo-2008", "rho", "fig-gompertz"],
    ["canudas-romo-2010", "rho3", "fig-model"],
    ["laws-of-mortality", "M", "fig-law"],
  ]) {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(path.join(site, notebook, "index.html")).href);
    await page.getByRole("switch").click();
    await page.locator('[data-state="done"]').waitFor();
    await page.locator(`#${control[1]} .chart`).scrollIntoViewIfNeeded();
    await page.locator(`#${control[1]} .interactive`).waitFor();
    const times = await page.evaluate(timeSteps, control);
    console.log(
      `Slider ${control[0]} in ${notebook}: median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
    );
    await page.close();
  }
  await browser.close();
} else console.log("Sliders skipped: Chromium was not found.");
