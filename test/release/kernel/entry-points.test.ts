import { symlinkSync, mkdirSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { repository, scratch } from "../../support/cli.js";
import { startKernel } from "../../support/kernel/client.js";
import { installKernels } from "../../support/kernel/kernels.js";

const jupyterData = scratch();
beforeAll(() => installKernels(jupyterData));

/** A project that has the package installed, which is the only way that tslab finds it. */
function projectFolder() {
  const folder = scratch();
  mkdirSync(path.join(folder, "node_modules"));
  symlinkSync(repository, path.join(folder, "node_modules/modal-age"), "junction");
  return folder;
}

describe.each(["modal-age", "modal-age-tslab"])("under the kernel %s", (name) => {
  let kernel;
  beforeAll(async () => {
    kernel = await startKernel(jupyterData, name, { cwd: projectFolder() });
  });
  afterAll(() => kernel.stop());

  test.each([
    ["demography", "lifeTable"],
    ["data", "readHmd"],
    ["display", "lineChart"],
    ["replication", "analysisTable"],
  ])("modal-age/%s gives %s, and completes it", async (entry, exported) => {
    const from = `} from "modal-age/${entry}";`;
    const { stdout } = await kernel.run(
      `import { ${exported} ${from} console.log(typeof ${exported});`,
    );
    expect(stdout).toBe("function\n");
    const typed = `import { ${exported.slice(0, -2)}`;
    const query = { code: `${typed} ${from}`, cursor_pos: typed.length };
    expect((await kernel.ask("complete_request", query)).matches).toContain(exported);
  });

  test("modal-age/display shows under the cell", async () => {
    const { outputs } = await kernel.run(
      'import { table } from "modal-age/display"; table([{ age: 86 }]);',
    );
    expect(outputs.find(({ type }) => type === "display_data").data["text/html"]).toContain("86");
  });

  test("a warning of the library shows under the cell", async () => {
    const { stderr, reply } = await kernel.run(
      "lifeTable({ ages: [0, 1], m: [0.1, 0.2] }, { closre: 1 } as object);",
    );
    expect(reply.status).toBe("ok");
    expect(stderr).toMatch(/warning: .*"closre"/);
  });

  test("a skipped cell gives its reason, and is no error", async () => {
    const { reply, outputs } = await kernel.run(
      'import { skipCell } from "modal-age/display"; skipCell("Too few years.");',
    );
    expect([reply.status, outputs.at(-1).data?.["text/plain"]]).toEqual([
      "ok",
      "Not available. Too few years.",
    ]);
  });
});
