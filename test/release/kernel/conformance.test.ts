import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratch } from "../../support/cli.js";
import { describeWith, jupyterPython } from "../../support/needs.js";
import { installKernels } from "../../support/kernel/kernels.js";

describeWith(["jupyter"], "jupyter_kernel_test", () => {
  test("passes in every part, with none skipped", async () => {
    const suite = fileURLToPath(new URL("../../support/kernel/conformance.py", import.meta.url));
    const env = { ...process.env, ...installKernels(scratch()) };
    const { stderr } = await promisify(execFile)(jupyterPython(), [suite], { cwd: scratch(), env });
    expect(stderr).toMatch(/Ran 14 tests .*\s+OK\s*$/);
  });
});
