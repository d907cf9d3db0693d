// Our kernel beside tslab, both driven by Jupyter's own client, and `build` beside nbconvert.
import { median } from "d3-array";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findNotebooks } from "../../dist/notebook/node/find-notebooks.js";
import { installKernels } from "../support/kernel/kernels.js";
import { bin, projectCopy } from "./project-copy.js";

const repository = fileURLToPath(new URL("../..", import.meta.url));
const sessions = 5;
const python = ["python3", "/usr/bin/python3"].find(
  (command) => spawnSync(command, ["-c", "import nbconvert"]).status === 0,
);
if (!python) {
  console.log("Skipped: this benchmark needs Jupyter's nbconvert.");
  process.exit();
}

const temporary = mkdtempSync(path.join(os.tmpdir(), "modal-age-"));
process.on("exit", () => rmSync(temporary, { recursive: true, force: true }));
const env = { ...process.env, ...installKernels(temporary) };
env.MODAL_AGE_DATA = path.resolve(env.MODAL_AGE_DATA || path.join(repository, "data"));

const run = (command, args, options) =>
  execFileSync(command, args, {
    cwd: repository,
    env,
    stdio: "pipe",
    maxBuffer: 2 ** 28,
    ...options,
  });
const modalAge = (...args) => run(process.execPath, ["bin/modal-age.js", ...args]);

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function timeSession(kernel) {
  const script = fileURLToPath(new URL("kernel_timings.py", import.meta.url));
  return JSON.parse(run(python, [script, kernel]));
}

function timeNbconvert({ file, name }) {
  const ipynb = path.join(temporary, `${name}.ipynb`);
  modalAge("convert", file, "--to", "ipynb", "--out", ipynb);
  const args = ["--execute", "--to", "html", "--ExecutePreprocessor.kernel_name=modal-age-tslab"];
  // From standard input, so that the kernel starts in the notebook's own folder.
  const options = { cwd: path.dirname(file), input: readFileSync(ipynb) };
  return seconds(() => run(python, ["-m", "nbconvert", "--stdin", "--stdout", ...args], options));
}

function row(what, ours, tslab, target) {
  const ratio = tslab / ours;
  const figures = [ours, tslab, ratio].map((value) => value.toFixed(1));
  console.log(
    `| ${what} | ${figures.join(" | ")} | ${target}, ${ratio >= target ? "met" : "MISSED"} |`,
  );
}

// In turns, so that a busy spell on the machine falls on both.
const timings = Array.from({ length: sessions }, () => ["modal-age", "tslab"].map(timeSession));
const medians = (figure) => [0, 1].map((kernel) => median(timings, (pair) => pair[kernel][figure]));

console.log(`The first three rows are medians of ${sessions} sessions of 51 cells each.\n`);
console.log("| | modal-age | tslab | Ratio | Target |\n|---|--:|--:|--:|---|");
row("Launch to first result (ms)", ...medians("firstResult"), 3);
row("A small cell (ms)", ...medians("smallCell"), 5);
row("Resident memory (MB)", ...medians("memory"), 2);

const papers = findNotebooks(repository).filter(
  ({ file }) => file.split(path.sep).at(-3) === "papers",
);
const cwd = projectCopy();
const names = papers.map(({ name }) => name);
const build = seconds(() => run(process.execPath, [bin, "build", ...names], { cwd }));
const nbconvert = papers.reduce((total, paper) => total + timeNbconvert(paper), 0);
row(
  `${papers.length} papers to HTML: one cold build, or nbconvert on each (s)`,
  build,
  nbconvert,
  5,
);
