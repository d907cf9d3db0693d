// The shipped notebooks under each kernel, driven by Jupyter's own client.
import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { findNotebooks } from "../../../src/notebook/node/find-notebooks.js";
import { parsePercent } from "../../../src/notebook/percent.js";
import { isRunnable } from "../../../src/notebook/runnable.js";
import { claimRecord } from "../../../src/replication/claims-file.js";
import { collectClaims } from "../../../src/replication/collect.js";
import { repository, scratch } from "../../support/cli.js";
import { dataFolder, describeWith, jupyterPython } from "../../support/needs.js";
import { papers, recordedClaims } from "../../support/shipped.js";
import { installKernels, runWithJupyter } from "../../support/kernel/kernels.js";

const notebooks = findNotebooks(repository);

describeWith(["jupyter", "data"], "in Jupyter", () => {
  let env;
  beforeAll(() => void (env = installKernels(scratch())));

  async function run(
    kernel,
    name,
    { data = dataFolder, edit = (source) => source, blank = [] } = {},
  ) {
    const { file } = notebooks.find((notebook) => notebook.name === name);
    const cells = parsePercent(readFileSync(file, "utf8"), file).cells.filter(
      (cell) => cell.kind === "code" && isRunnable(cell),
    );
    const options = { cwd: path.dirname(file), env: { ...env, MODAL_AGE_DATA: data } };
    const { outputs, failure } = await runWithJupyter(
      jupyterPython(),
      kernel,
      cells.map(({ source }) => edit(source)),
      options,
    );
    expect(failure).toBeNull();
    const bundlesOf = (cell) => cell.flatMap((output) => output.data ?? []);
    cells.forEach(({ options: { label = "" } }, index) => {
      const types = bundlesOf(outputs[index]).flatMap(Object.keys);
      if (blank.includes(label)) expect(types, label).toEqual([]);
      else if (label.startsWith("tbl-")) expect(types, label).toContain("text/html");
      if (!label.startsWith("fig-")) return;
      expect(types, label).toEqual(
        expect.arrayContaining(["application/vnd.vegalite.v5+json", "image/svg+xml"]),
      );
    });
    return collectClaims(outputs.flatMap(bundlesOf));
  }

  const kernels = ["modal-age", "modal-age-tslab", "tslab"];
  const cases = kernels.flatMap((kernel) => papers.map((name) => [name, kernel]));
  test.each(cases)(
    "%s under %s shows its exhibits and gives the build's claims",
    async (name, kernel) => {
      expect((await run(kernel, name)).map(claimRecord)).toEqual(recordedClaims(name));
    },
  );

  test.each(notebooks.map(({ name }) => name).filter((name) => !papers.includes(name)))(
    "%s runs under stock tslab from its recorded tables",
    (name) => run("tslab", name, { data: scratch() }),
  );

  test.each(["modal-age", "tslab"])(
    "without raw data, %s finds the recorded tables",
    async (kernel) => {
      const claims = await run(kernel, "horiuchi-2013", { data: scratch() });
      expect(claims.map(claimRecord)).toEqual(recordedClaims("horiuchi-2013"));
    },
  );

  test.each(["modal-age", "modal-age-tslab"])(
    "under %s, another country gives other numbers and no verdicts",
    async (kernel) => {
      const claims = await run(kernel, "horiuchi-2013", {
        edit: (source) => source.replace('= "FRACNP";', '= "ITA";'),
        // A rerun has no verdicts, so these tables of trials have nothing to show.
        blank: ["tbl-origin"],
      });
      expect(new Set(claims.map(({ verdict }) => verdict))).toEqual(new Set(["withheld"]));
      expect(claims.find(({ id }) => id.endsWith("deaths-at-104")).computed).not.toBe(38);
    },
  );
});
