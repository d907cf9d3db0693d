// `released/` holds what release 37de454 wrote. Never record it anew.
import { cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { writeFiles } from "../../support/cli.js";
import { project } from "../../support/project.js";

const released = (name) => fileURLToPath(new URL(`released/${name}`, import.meta.url));

function releasedProject() {
  const made = project({});
  cpSync(released("project"), made.folder, { recursive: true });
  return made;
}

test("a table and claims of format 1 load without raw data, and agree with a new run", async () => {
  expect(await releasedProject().run("check")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("loaded as recorded: cooling-rate"),
  });
});

test("claims of format 1 are really compared, so that a changed verdict fails the check", async () => {
  const { folder, run, read } = releasedProject();
  const file = "reports/cooling/claims.csv";
  writeFiles(folder, { [file]: read(file).replace(",close,", ",exact,") });
  const { code, stdout, stderr } = await run("check");
  expect(code).toBe(1);
  expect(stdout + stderr).toContain("text/wait");
});

test("a site with a manifest of format 1 keeps its report when another is added", async () => {
  const { folder, run, read } = releasedProject();
  const manifest = readFileSync(released("manifest.json"), "utf8");
  const oldFiles = JSON.parse(manifest).files.map((file) => [`reports/site/${file}`, "old"]);
  writeFiles(folder, {
    ...Object.fromEntries(oldFiles),
    "reports/site/.modal-age-manifest.json": manifest,
    "notebooks/second.ts": "// %% [markdown]\n// # A second report\n",
  });

  expect(await run("build", "second")).toMatchObject({ code: 0 });
  expect(read("reports/site/cooling/index.html")).toBe("old");
  expect(read("reports/site/index.html")).toContain("How fast does tea cool?");
  expect(read("reports/site/index.html")).not.toMatch(/\b(NaN|undefined)\b/);
  expect(read("reports/site/claims.html")).toContain("Minutes until it can be drunk");
  expect(read("reports/site/claims.html")).not.toMatch(/\b(NaN|undefined)\b/);
  expect(existsSync(path.join(folder, "reports/site/second/index.html"))).toBe(true);
});
