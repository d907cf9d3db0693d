// `npm run jupyter`: opens the notebooks in Jupyter. Further arguments go to Jupyter.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { installKernels } from "../dist/kernel/install.js";
import { ensureWorkingCopy } from "../dist/kernel/working-copy.js";
import { findNotebooks } from "../dist/notebook/node/find-notebooks.js";

const howToGetJupyter = `Jupyter was not found. Install it in one of these ways, and run this again:

  pipx install jupyterlab --include-deps     with Python
  brew install jupyterlab                    on macOS
  sudo apt install jupyter-notebook          on Debian and Ubuntu

VS Code needs no Jupyter: with its Jupyter extension, open one of the .ipynb files above and choose
the kernel "TypeScript (modal-age)".`;

/** The first front end that starts. pip may have put its command off the PATH. */
function findFrontEnd() {
  const python = process.platform === "win32" ? "py" : "python3";
  const commands = [
    ["jupyter-lab"],
    ["jupyter-notebook"],
    [python, "-m", "jupyterlab"],
    [python, "-m", "notebook"],
  ];
  return commands.find(
    ([command, ...args]) => spawnSync(command, [...args, "--version"]).status === 0,
  );
}

const project = process.cwd();
installKernels({ tslab: existsSync("node_modules/tslab") });
for (const { file } of findNotebooks(project)) {
  const { copy, state } = await ensureWorkingCopy(file);
  console.error(`${path.relative(project, copy)}: ${state}`);
}

const frontEnd = findFrontEnd();
if (frontEnd) {
  const [command, ...args] = frontEnd;
  // Kernels start in their notebook's folder, from where a relative path would lead elsewhere.
  if (process.env.MODAL_AGE_DATA)
    process.env.MODAL_AGE_DATA = path.resolve(process.env.MODAL_AGE_DATA);
  const jupyter = spawn(command, [...args, ...process.argv.slice(2)], {
    cwd: "notebooks",
    stdio: "inherit",
  });
  // Ctrl-C reaches Jupyter from the terminal, and it asks before it stops.
  process.on("SIGINT", () => {});
  process.on("SIGTERM", () => jupyter.kill());
  jupyter.on("exit", (code) => (process.exitCode = code ?? 1));
} else {
  console.error(`\n${howToGetJupyter}`);
  process.exitCode = 1;
}
