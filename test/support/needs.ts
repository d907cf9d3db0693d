import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";

const folder = (variable) => (process.env[variable] ? path.resolve(process.env[variable]) : "");
const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((entry) => path.join(entry, name))
    .find((file) => existsSync(file));

/** A data folder with all of HMD. */
export const dataFolder = folder("MODAL_AGE_DATA");
/** The folder that holds `reference/` and `samples/`. */
export const fixtures = folder("MODAL_AGE_FIXTURES");
export const chromium =
  process.env.CHROMIUM ??
  ["chromium", "chromium-browser", "google-chrome"].map(onPath).find(Boolean);

let python;
/** A Python with Jupyter's client. Debian's packages are hidden from a pyenv earlier on PATH. */
export const jupyterPython = () =>
  (python ??= ["python3", "/usr/bin/python3"].find(
    (command) => spawnSync(command, ["-c", "import nbclient"]).status === 0,
  ));

const requirements = {
  data: {
    met: () => dataFolder && existsSync(path.join(dataFolder, "hmd")),
    what: "raw data in $MODAL_AGE_DATA",
  },
  fixtures: {
    met: () => fixtures && existsSync(path.join(fixtures, "reference")),
    what: "references and samples in $MODAL_AGE_FIXTURES",
  },
  chromium: { met: () => chromium, what: "Chromium" },
  poppler: { met: () => onPath("pdftotext"), what: "Poppler's pdftotext" },
  latex: { met: () => onPath("pdflatex") && onPath("xelatex"), what: "pdfLaTeX and XeLaTeX" },
  jupyter: { met: jupyterPython, what: "Jupyter" },
};

/** A suite that skips with a notice where a need is unmet, or fails under $MODAL_AGE_NO_SKIP. */
export function describeWith(needs: (keyof typeof requirements)[], title: string, suite) {
  const unmet = needs.map((need) => requirements[need]).filter(({ met }) => !met());
  if (unmet.length === 0) return describe(title, suite);
  const notice = `"${title}" needs ${unmet.map(({ what }) => what).join(" and ")}`;
  if (process.env.MODAL_AGE_NO_SKIP) {
    return test(title, () => {
      throw new Error(notice);
    });
  }
  process.stderr.write(`Skipped: ${notice}.\n`);
  return test.skip(title, () => {});
}
