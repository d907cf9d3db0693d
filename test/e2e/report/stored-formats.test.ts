import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { project } from "../../support/project.js";

// The folder is a user's project as format 1 stored it. Never record it anew.
test("a project recorded in format 1 builds without its raw data, and agrees with its record", async () => {
  const { folder, run } = project({});
  cpSync(fileURLToPath(new URL("format-1", import.meta.url)), folder, { recursive: true });
  expect(await run("check")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("loaded as recorded: cooling-rate"),
  });
});
