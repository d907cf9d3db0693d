import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { useBrowser, violations, wakeCharts } from "../../support/browser.js";
import { bin, scratch } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { builtSite, pageOf } from "../../support/site.js";

await builtSite();

const AGES = Array.from({ length: 106 }, (_, age) => age);
/** Gompertz's law with the mode at 85. */
const rateAt = (age) => 0.0002 + 0.1 * Math.exp(0.1 * (age + 0.5 - 85));
const tableOf = (header, line) =>
  [header, ...AGES.map((age) => line(age === 105 ? "105+" : age, rateAt(age)))].join("\n");
const fileOf = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

const finished = (page) => page.locator('#outcome[aria-busy="false"]').waitFor();
const modeOn = async (page) => Number(await page.locator(".amount").first().textContent());
async function saved(page, words) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: words }).first().click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

describeWith(["chromium"], "the measuring page", () => {
  const open = useBrowser();

  test("measures the example by keyboard on a phone, with charts, and asks nobody for anything", async () => {
    const { page, problems } = await open(pageOf("measure"), {
      viewport: { width: 375, height: 700 },
    });
    await page.locator("#files").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await finished(page);
    expect(await page.locator("#result").innerText()).toMatch(
      /Utopia, female, 2020[^]*95% interval: \d/,
    );
    expect(await page.locator(".flags").innerText()).toContain("inside the open age group");

    await page.getByLabel("Period", { exact: true }).focus();
    await page.keyboard.press("ArrowUp");
    expect(await page.locator("#result h2").innerText()).toBe("Utopia, female, 2010");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("choose-period");

    await wakeCharts(page);
    expect(await page.locator(".chart svg").count()).toBe(2);
    expect(await saved(page, "Download this chart")).toMatch(/^<svg[^]*Fitted curve/);
    await page.locator("#understood > summary").click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(await violations(page)).toEqual([]);
    expect(problems).toEqual([]);
  });

  test("takes corrections, keeps a file's text as text, and shows a command with the same numbers", async () => {
    const name = "<img src=x onerror=alert(1)>";
    const text = tableOf(
      "Country,Age,Zorp",
      (age, rate) => `${name},${age},${(1000 * rate).toFixed(4)}`,
    );
    const { page, problems } = await open(pageOf("measure"));
    await page.locator("#files").setInputFiles(fileOf("my table.csv", text));
    await finished(page);
    await page.locator("#understood").evaluate((part) => part.setAttribute("open", ""));
    await page.getByLabel("Role of Zorp").selectOption("m");
    await finished(page);
    await page.getByLabel("Unit of Zorp").selectOption("per-1000");
    await finished(page);
    await page.getByLabel("Method").selectOption("kannisto");
    await finished(page);

    expect(await modeOn(page)).toBeCloseTo(85, 0);
    expect(await page.locator("#result h2").innerText()).toBe(name);
    expect(await page.locator("main img").count()).toBe(0);
    const command = (await page.locator("#command").innerText()).replace(
      "modal-age",
      `node "${bin}"`,
    );
    const printed = execSync(`${command} --format csv`, {
      cwd: scratch({ "my table.csv": text }),
      stdio: "pipe",
    });
    expect(await saved(page, "Download the results (CSV)")).toBe(printed.toString());
    expect(problems).toEqual([]);
  });

  test("measures pasted cells and two dropped files, and leaves no old result beside a refusal", async () => {
    const { page } = await open(pageOf("measure"));
    const send = (kind, content) =>
      page.evaluate(
        ([type, given]) => {
          const transfer = new DataTransfer();
          if (type === "paste") transfer.setData("text/plain", given);
          else for (const [name, text] of given) transfer.items.add(new File([text], name));
          const event =
            type === "paste"
              ? new ClipboardEvent(type, { clipboardData: transfer })
              : new DragEvent(type, { dataTransfer: transfer });
          dispatchEvent(event);
        },
        [kind, content],
      );

    await send(
      "paste",
      tableOf("Age\tmx", (age, rate) => `${age}\t${rate}`),
    );
    await finished(page);
    expect(await modeOn(page)).toBeCloseTo(85, 0);

    await send("drop", [
      ["deaths.csv", tableOf("Age,Deaths", (age, rate) => `${age},${Math.round(1e5 * rate)}`)],
      ["population.csv", tableOf("Age,Population", (age) => `${age},100000`)],
    ]);
    await finished(page);
    expect(await page.locator("#status").innerText()).toContain(
      "1 table in deaths.csv, population.csv",
    );
    expect(await modeOn(page)).toBeCloseTo(85, 0);

    await send("drop", [["shopping.csv", "item,price\nbread,2\nmilk,1\n"]]);
    await finished(page);
    expect(await page.getByRole("alert").innerText()).toContain("shopping.csv");
    expect(await page.locator(".amount").count()).toBe(0);
  });

  test("shows its progress, and can be stopped", async () => {
    const lines = Array.from({ length: 3000 }, (_, place) =>
      tableOf("", (age, rate) => `Place ${place},${age},${Math.round(1e4 * rate)},10000`),
    );
    const folder = scratch({ "many.csv": `Region,Age,Deaths,Exposure${lines.join("")}` });
    const { page } = await open(pageOf("measure"));
    // Stopped from inside the page, so that the test does not race the worker.
    await page.evaluate(() => {
      const status = document.getElementById("status");
      const stopOnProgress = () =>
        status.textContent.includes("so far") && document.getElementById("stop").click();
      new MutationObserver(stopOnProgress).observe(status, { childList: true });
    });
    await page.locator("#files").setInputFiles(path.join(folder, "many.csv"));
    await finished(page);
    expect(await page.locator("#status").innerText()).toBe("You stopped the measuring.");
    await expect.poll(() => page.workers(), { timeout: 30_000 }).toEqual([]);
  });
});
