import { execFileSync, spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { describeWith, jupyterPython } from "../../support/needs.js";
import { project } from "../../support/project.js";
import { builtSite, pageOf } from "../../support/site.js";

await builtSite();
import { installKernels } from "../../support/kernel/kernels.js";

describeWith(["jupyter", "chromium"], "Jupyter itself", () => {
  const open = useBrowser();

  test("runs a notebook in its page, and shows the chart", async () => {
    const { folder, run } = project();
    await run("convert", "plants");
    const env = { ...process.env, ...installKernels(`${folder}/.jupyter`), MODAL_AGE_DATA: "" };
    const args = [
      "-m",
      "notebook",
      "--no-browser",
      "--allow-root",
      "--ip=127.0.0.1",
      "--port=18888",
      "--NotebookApp.token=test",
    ];
    const server = spawn(jupyterPython(), args, { cwd: folder, env });
    onTestFinished(() => void server.kill());
    let log = "";
    server.stderr.on("data", (chunk) => (log += chunk));
    await expect.poll(() => log, { timeout: 60_000 }).toMatch(/http:\/\/127.0.0.1:\d+/);

    const { page } = await open(
      `${/http:\/\/127.0.0.1:\d+/.exec(log)[0]}/notebooks/notebooks/plants/notebook.ipynb?token=test`,
    );
    await page.locator(".kernel_idle_icon").waitFor({ timeout: 60_000 });
    await page.locator(".code_cell .CodeMirror").first().click();
    for (let cell = 0; cell < 3; cell++) await page.keyboard.press("Shift+Enter");
    const chart = page.locator(".output_svg img, .output_svg svg");
    await chart.waitFor({ timeout: 60_000 });
    expect((await chart.boundingBox()).width).toBeGreaterThan(400);
  });

  test("finds a report's executed notebook valid", () => {
    const file = pageOf("thatcher-2010").replace("index.html", "thatcher-2010.ipynb");
    const script =
      "import json, nbformat, sys; n = json.load(open(sys.argv[1])); nbformat.validate(n); print(n['nbformat_minor'])";
    expect(
      String(
        execFileSync(jupyterPython(), ["-W", "error::FutureWarning", "-c", script, file]),
      ).trim(),
    ).toBe("5");
  });
});
