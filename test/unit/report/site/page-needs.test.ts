import { expect, test } from "vitest";
import { parsePercent } from "../../../../src/notebook/percent.js";
import { packageBundleFor } from "../../../../src/report/site/page-needs.js";
import { describeWarning, listenForWarnings } from "../../../../src/warnings.js";

async function warningsOn(code, localFiles = {}) {
  const warnings = [];
  const stop = listenForWarnings((warning) => warnings.push(describeWarning(warning)));
  const notebook = { ...parsePercent(`// %%\n${code}`, "nb.ts"), localFiles };
  const bundle = await packageBundleFor(notebook, process.cwd()).finally(stop);
  expect(bundle).toBeUndefined();
  return warnings;
}

test.each([
  ['import os from "node:os";', /^nb.ts:2: .*"node:os" cannot run in a browser/],
  ['1;\nawait import("path");', /^nb.ts:3: .*"path" cannot run in a browser/],
  ["process.env.HOME", /^nb.ts:2: .*no process/],
  ['Buffer.from("a")', /^nb.ts:2: .*no Buffer/],
  ["import.meta.dirname", /^nb.ts:2: .*no import.meta/],
  ['import "./a";', /^a.ts:2: .*"node:os"/],
])("%j is warned of at its line", async (code, warning) => {
  expect(await warningsOn(code, { "a.ts": '\nimport "node:os";' })).toEqual([
    expect.stringMatching(warning),
  ]);
});

test.each([
  'import { sum } from "d3-array"; import "modal-age/data";',
  'import type { Stats } from "node:os";',
  '// the process.\n"process.env"',
  "const process = { a: 1 }; process.a",
  '//| eval: false\nimport "node:os";',
])("%j needs nothing that a page lacks", async (code) => {
  expect(await warningsOn(code)).toEqual([]);
});
