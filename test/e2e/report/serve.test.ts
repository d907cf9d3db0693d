import { spawn } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { bin, writeFiles } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { plants, project } from "../../support/project.js";

async function serve(files) {
  const { folder } = project(files);
  const server = spawn(process.execPath, [bin, "serve", "--port", "0"], {
    cwd: folder,
    env: { ...process.env, MODAL_AGE_DATA: "" },
  });
  onTestFinished(() => void server.kill());
  let log = "";
  server.stderr.on("data", (chunk) => (log += chunk));
  const [line] = await once(server.stdout, "data");
  return { folder, url: /http\S+/.exec(String(line))[0], log: () => log };
}

test("the server gives the site, and nothing else, to this machine's own names", async () => {
  const { folder, url } = await serve(plants);
  symlinkSync(path.join(folder, "data"), path.join(folder, "reports/site/link"));
  async function status(target, options = {}) {
    const [response] = await once(request(url, { path: target, ...options }).end(), "response");
    return response.resume().statusCode;
  }
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect([await status("/plants/"), await status("/plants")]).toEqual([200, 302]);
  for (const target of [
    "/../../data/garden/heights.txt",
    "/%2e%2e/%2e%2e/data/garden/heights.txt",
    "/link/garden/heights.txt",
    "/.modal-age-manifest.json",
    "/%",
  ]) {
    expect(await status(target), target).toBe(404);
  }
  expect(await status("/", { headers: { host: "elsewhere.example" } })).toBe(403);
  expect(await status("/", { method: "POST" })).toBe(405);
});

describeWith(["chromium"], "a served page", () => {
  const open = useBrowser();

  test("follows each kind of save, shows errors, and reruns only what depends on the change", async () => {
    const { folder, url, log } = await serve({ ...plants, "notebooks/other.ts": "// %%\n1;\n" });
    const { page } = await open(`${url}plants/`);
    async function save(files, text) {
      writeFiles(folder, files);
      await page.getByText(text).first().waitFor();
    }
    await save({ "data/garden/heights.txt": "20 22" }, "They reach 21 cm");
    await save(
      { "notebooks/plants/mean.ts": "export const mean = () => nothing;" },
      "mean.ts:1: ReferenceError",
    );
    await save({ "notebooks/plants/mean.ts": "export const mean = () => 7;" }, "They reach 7 cm");
    const notebook = "notebooks/plants/notebook.ts";
    await save(
      { [notebook]: plants[notebook].replace("They reach", "They grow to") },
      "They grow to 7 cm",
    );
    await save({ "templates/partials/footer.njk": "Our footer" }, "Our footer");
    expect(await page.locator("#build-error").isHidden()).toBe(true);
    expect(log().match(/\] other/g)).toHaveLength(1);
  });

  test("shows the error of a first build that fails, and the site once it is mended", async () => {
    const { folder, url } = await serve({ "notebooks/one.ts": "// %%\nnothing;\n" });
    const { page } = await open(url);
    await page.getByText("one.ts:2: ReferenceError").waitFor();
    writeFiles(folder, { "notebooks/one.ts": "// ---\n// title: Mended\n// ---\n\n// %%\n1;\n" });
    expect(await page.getByRole("link", { name: "Mended" }).getAttribute("href")).toBe(
      "one/index.html",
    );
  });
});
