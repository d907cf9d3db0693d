import { existsSync, utimesSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hmdText } from "../../unit/data/samples.js";
import { modalAge, repository, writeFiles } from "../../support/cli.js";
import { plants, project } from "../../support/project.js";

/** Runs the command with a fault, and ages any lock that it leaves, to spare the test the wait. */
async function runWithFault(cwd, args, fault) {
  const env = {
    FAULT: fault,
    NODE_OPTIONS: `--require "${path.join(repository, "test/support/fault.cjs")}"`,
  };
  const result = await modalAge(args, { cwd, env });
  for (const folder of ["reports", "reports/site", "data"]) {
    const lock = path.join(cwd, folder, ".modal-age-lock");
    if (existsSync(lock)) utimesSync(lock, 0, 0);
  }
  return result;
}

const visible = (files) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !name.includes("-staging")));
const taller = { "data/garden/heights.txt": "13 14 15" };

test.each([
  "writeFileSync 2 kill",
  "renameSync 3 kill",
  "writeFileSync 11 kill",
  "renameSync 12 kill",
])(
  "after a fault at %s of build --record, every file is whole and the next run finishes the job",
  async (fault) => {
    const [cut, clean] = [project(), project({ ...plants, ...taller })];
    await Promise.all([cut.run("build", "--record"), clean.run("build", "--record")]);
    const [before, after] = [cut.snapshot(), clean.snapshot()];
    writeFiles(cut.folder, taller);
    expect((await runWithFault(cut.folder, ["build", "--record"], fault)).code).not.toBe(0);
    const left = visible(cut.snapshot());
    expect(Object.keys(left)).toEqual(Object.keys(before));
    for (const [name, content] of Object.entries(left))
      expect([before[name], after[name]], name).toContain(content);
    expect((await cut.run("build", "--record")).code).toBe(0);
    expect(cut.snapshot()).toEqual(after);
  },
);

test("a full disk is reported, and changes nothing", async () => {
  const { folder, run, snapshot } = project();
  await run("build", "--record");
  const before = snapshot();
  writeFiles(folder, taller);
  const { code, stderr } = await runWithFault(
    folder,
    ["build", "--record"],
    "writeFileSync 2 full",
  );
  expect([code, snapshot()]).toEqual([1, before]);
  expect(stderr).toMatch(/left as it was.*no space left/);
});

test("an import that is killed between its two files is completed before they are read", async () => {
  const pair = (years) => ({
    "in/UTO.Deaths_1x1.txt": hmdText("deaths", { years }),
    "in/UTO.Exposures_1x1.txt": hmdText("exposure", { years }),
  });
  const { folder, run } = project({ ...plants, ...pair(["2000"]) });
  await run("data", "import", "in");
  writeFiles(folder, pair(["2000", "2001"]));
  expect((await runWithFault(folder, ["data", "import", "in"], "renameSync 3 kill")).code).not.toBe(
    0,
  );
  expect((await run("data", "list")).stdout.match(/2000-2001/g)).toHaveLength(2);
});

test("builds at once all succeed, and leave the site of a single one", async () => {
  const [crowded, alone] = [project(), project()];
  const results = await Promise.all(
    [crowded, crowded, crowded, alone].map(({ run }) => run("build", "--record")),
  );
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  expect(crowded.snapshot()).toEqual(alone.snapshot());
});

test("--out neither deletes nor replaces what the build did not write", async () => {
  const { folder, run, read } = project({
    ...plants,
    "www/plants/mine.txt": "mine",
    "other/index.html": "mine",
  });
  await run("build", "--out", "www");
  writeFiles(folder, { "notebooks/plants/notebook.ts": "// %%\n1;\n" });
  await run("build", "--out", "www");
  expect(existsSync(path.join(folder, "www/plants/figures"))).toBe(false);
  expect((await run("build", "--out", "other")).code).toBe(2);
  expect([read("www/plants/mine.txt"), read("other/index.html")]).toEqual(["mine", "mine"]);

  writeFiles(folder, {
    "www/.modal-age-manifest.json":
      '{"formatVersion":1,"files":["../other/index.html"],"reports":[]}',
  });
  expect((await run("build", "--out", "www")).code).toBe(2);
  expect(read("other/index.html")).toBe("mine");
});
