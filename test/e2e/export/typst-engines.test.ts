import { chmodSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { isRecentEnough } from "../../../src/export/programs.js";
import { findTypstCommand } from "../../../src/export/typst-engines.js";
import { repository, scratch } from "../../support/cli.js";

afterEach(() => vi.unstubAllEnvs());

test("a Typst is recent enough from version 0.14", () => {
  const banners = ["typst 0.9.0", "typst 0.13.1", "typst 0.14.0 (dd1e)", "typst 1.0.0", "what?"];
  expect(banners.map((banner) => isRecentEnough("Typst", banner))).toEqual([
    false,
    false,
    true,
    true,
    false,
  ]);
});

test("no Typst is found where the PATH has none", () => {
  vi.stubEnv("PATH", scratch());
  expect(findTypstCommand()).toBeUndefined();
});

test("the command on the PATH sets a PDF from the workspace's files, or says why it cannot", () => {
  const script = path.join(repository, "test/support/typst-command.js");
  const commands = scratch({ typst: `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n` });
  chmodSync(path.join(commands, "typst"), 0o755);
  vi.stubEnv("PATH", commands);
  const workspace = scratch({ "word.txt": "Mode" });
  const compile = findTypstCommand()({ workspace, systemFonts: false });
  expect(String(compile('#read("word.txt")').subarray(0, 5))).toBe("%PDF-");
  expect(() => compile("#unheardOf")).toThrow(/could not set the document: .*unheardOf/);
});
