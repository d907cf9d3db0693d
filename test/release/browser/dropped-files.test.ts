import { readFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { shownValues, state, useLivePages } from "../../support/live-page.js";
import { dataFolder, describeWith } from "../../support/needs.js";
import { oneNotebook } from "../../support/project.js";

const notebook = `// %% tags=["parameters"]
const country = "FRACNP";

// %%
import { analysisTable, countsOf, readHmd } from "modal-age";
const [row] = await analysisTable("yearly", { inputs: country }, async (data, code) => {
  const { deaths } = countsOf(await readHmd(data, code), { sex: "male", years: 2004 });
  return [{ deaths: deaths[104] }];
});

// %% [markdown]
// In \`{ts} country\`, \`{ts} row.deaths.toFixed(2)\` men died at 104.
`;

describeWith(["chromium", "data"], "raw files dropped on a live page", () => {
  const openLive = useLivePages();
  const raw = (code, item) => readFileSync(path.join(dataFolder, "hmd", code, `${item}_1x1.txt`));
  const deathsAt104 = (code) => /^ *2004 +104 +\S+ +(\S+)/m.exec(String(raw(code, "Deaths")))[1];

  async function drop(page, files) {
    const encoded = Object.entries(files).map(([name, bytes]) => [
      name,
      Buffer.from(bytes).toString("base64"),
    ]);
    await page.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of all)
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0))], name),
        );
      document.body.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, encoded);
    await state(page, "done");
  }

  test("recompute the tables to the build's numbers, and allow another country", async () => {
    const site = oneNotebook(notebook);
    expect((await site.run("build", "--record", "--data", dataFolder)).code).toBe(0);
    const { page, problems, published } = await openLive(
      path.join(site.folder, "reports/site/one/index.html"),
    );
    await drop(page, { "Deaths_1x1.txt": Buffer.from("<html>Login") });
    expect(await page.locator(".live-message").textContent()).toContain("Not an HMD file");

    await drop(page, {
      "Deaths_1x1.txt": raw("FRACNP", "Deaths"),
      "Exposures_1x1.txt": raw("FRACNP", "Exposures"),
    });
    expect(await page.getByText(/“yearly”: .* recomputed from raw data/).count()).toBe(1);
    expect(published).toEqual(["FRACNP", deathsAt104("FRACNP")]);
    expect(await shownValues(page)).toEqual(published);

    await page.locator('input[name="country"]').fill("ITA");
    await page.keyboard.press("Enter");
    await state(page, "failed");
    expect(await page.locator(".cell-error").textContent()).toMatch(/hmd\/ITA[^]*Drop those files/);
    const zipOf = (code) =>
      zipSync({
        "STATS/Deaths_1x1.txt": raw(code, "Deaths"),
        "STATS/Exposures_1x1.txt": raw(code, "Exposures"),
      });
    await drop(page, { "ITA.zip": zipOf("ITA") });
    expect(await shownValues(page)).toEqual(["ITA", deathsAt104("ITA")]);
    expect(problems).toEqual([]);
  });
});
