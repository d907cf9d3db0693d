// A cold build, a second build and a save under `serve`, and how soon a chart follows a slider.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { median } from "d3-array";
import { chromium } from "playwright-core";
import { bin, projectCopy } from "./project-copy.js";

const PAPERS = ["thatcher-2010", "canudas-romo-2008", "canudas-romo-2010", "horiuchi-2013"];
const data = path.resolve(process.env.MODAL_AGE_DATA || "data");
const project = projectCopy();
const site = path.join(project, "reports/site");
const secondsSince = (start) => (performance.now() - start) / 1000;

function timeBuild(cwd, dataFolder) {
  const start = performance.now();
  execFileSync(process.execPath, [bin, "build", "--data", dataFolder], { cwd, stdio: "pipe" });
  return secondsSince(start);
}

const withoutData = projectCopy();
const recorded = timeBuild(withoutData, path.join(withoutData, "reports"));
console.log(`Cold build from recorded tables: ${recorded.toFixed(1)} s`);

const kind = existsSync(data) ? "with raw data" : "WITHOUT raw data, which the targets assume";
const cold = timeBuild(project, data);
console.log(`Cold build ${kind}: ${cold.toFixed(1)} s`);

function printShare(what, seconds, parts) {
  const verdict = seconds <= cold / parts ? "met" : "MISSED";
  const share = `1/${(cold / seconds).toFixed(1)} of the cold build (target 1/${parts}, ${verdict})`;
  console.log(`${what}: ${seconds.toFixed(2)} s, ${share}`);
}

const again = Array.from({ length: 3 }, () => timeBuild(project, data));
printShare("Second build, median of 3", median(again), 5);

/** Seconds from a save that changes the last code cell of a paper to the loaded page that shows it. */
async function timeSave(page, paper, mark) {
  const file = path.join(project, "notebooks/papers", paper, "notebook.ts");
  const source = readFileSync(file, "utf8").replace(
    /\n\/\/ %%\nconsole\.log\("Save \d+"\);\n$/,
    "",
  );
  const loaded = page.waitForEvent("load", { timeout: 120_000 });
  const start = performance.now();
  writeFileSync(file, `${source}\n// %%\nconsole.log("${mark}");\n`);
  await loaded;
  const seconds = secondsSince(start);
  if (!(await page.content()).includes(mark)) throw new Error(`The page lacks "${mark}".`);
  return seconds;
}

async function benchServe(browser) {
  const server = spawn(process.execPath, [bin, "serve", "--port", "0", "--data", data], {
    cwd: project,
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    const [url] = /http\S+/.exec(String(await once(server.stdout, "data")));
    for (const paper of PAPERS) {
      const page = await browser.newPage();
      await page.goto(`${url}${paper}/`);
      const times = [];
      for (let save = 1; save <= 3; save++) {
        // An author's pause, in which the page has drawn its charts.
        await wait(2000);
        times.push(await timeSave(page, paper, `Save ${save}`));
      }
      printShare(`Save to reloaded page in ${paper}, median of 3`, median(times), 8);
      await page.close();
    }
  } finally {
    server.kill();
  }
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
  await benchServe(browser);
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
} else console.log("Saves and sliders skipped: Chromium was not found.");
