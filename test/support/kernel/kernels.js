// Shared by the tests and the benchmark, so it is plain JavaScript and imports no test runner.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const fromHere = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Installs our two kernels, and tslab as it comes, in a folder. Gives what points Jupyter there. */
export function installKernels(folder) {
  const env = {
    JUPYTER_DATA_DIR: folder,
    JUPYTER_CONFIG_DIR: path.join(folder, "config"),
    JUPYTER_RUNTIME_DIR: path.join(folder, "runtime"),
    IPYTHONDIR: path.join(folder, "ipython"),
  };
  const install = [fromHere("../../../bin/modal-age.js"), "kernel", "install", "--tslab"];
  execFileSync(process.execPath, install, { env: { ...process.env, ...env } });

  const tslab = fromHere("../../../node_modules/tslab/bin/tslab");
  const argv = [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"];
  mkdirSync(path.join(folder, "kernels/tslab"), { recursive: true });
  writeFileSync(
    path.join(folder, "kernels/tslab/kernel.json"),
    JSON.stringify({ argv, display_name: "TypeScript", language: "typescript" }),
  );
  return env;
}

/** Runs cells in a folder with Jupyter's own client. Gives each cell's outputs, and any failure. */
export async function runWithJupyter(python, kernel, cells, { cwd, env }) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  const run = promisify(execFile)(python, [fromHere("run_cells.py"), kernel], options);
  run.child.stdin.end(JSON.stringify(cells));
  return JSON.parse((await run).stdout);
}
