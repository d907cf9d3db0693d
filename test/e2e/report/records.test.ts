import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bin, writeFiles } from "../../support/cli.js";
import { oneNotebook, plants, project } from "../../support/project.js";

const warningsIn = (stderr) => [...stderr.matchAll(/^warning: (.*)/gm)].map(([, text]) => text);

test("mistakes are warned of once, at their lines, and under --strict leave the last site", async () => {
  const { folder, run, read, snapshot } = oneNotebook(
    `// %%
import { readFileSync } from "node:fs";
import { gompertz, lawLifeTable, modalAge } from "modal-age/demography";
import { half } from "./half.ts";
const n: number = "12";

// %%
modalAge(lawLifeTable(gompertz({ M: 85, b: 0.1 })), { methd: "discrete" });
for (const _ of [1, 2]) readFileSync("names.csv");
half("4");
`,
    {
      "notebooks/half.ts": "export const half = (x: number): string => x / 2;\n",
      "notebooks/names.csv": "a\n",
    },
  );
  const built = await run("build");
  expect(built.code).toBe(0);
  expect(warningsIn(built.stderr).sort()).toEqual([
    "notebooks/half.ts:1: Type 'number' is not assignable to type 'string'. (TS2322)",
    expect.stringMatching(/^notebooks\/one.ts:10: Argument of type 'string' /),
    "notebooks/one.ts:5: Type 'string' is not assignable to type 'number'. (TS2322)",
    expect.stringMatching(/^notebooks\/one.ts:8: Object literal .* 'method'\?/),
    'notebooks/one.ts:8: modalAge has no option "methd", and ignores it.',
    "notebooks/one.ts:9: This cell reads names.csv through Node, so the live page cannot run it.",
  ]);
  expect(built.stderr).toContain('await readText("names.csv")');
  expect(read("reports/site/one/index.html")).toMatch(
    /<td>names.csv<\/td><td><code class="hash">87428fc5/,
  );

  const before = snapshot();
  writeFiles(folder, { "notebooks/names.csv": "b\n" });
  const strict = await run("build", "--strict");
  expect([strict.code, warningsIn(strict.stderr), snapshot()]).toEqual([
    2,
    warningsIn(built.stderr),
    before,
  ]);
});

test("a cached build writes and says what a cold one does, whatever has become of the cache", async () => {
  const noisy = `
// %%
await analysisTable("noisy", { inputs: {} }, async (data) => {
  console.log((await data.bytes("garden/heights.txt")).length);
  return [];
});
await analysisTable("warned", { inputs: {} }, () => (lineChart([{ a: 1 }], { x: "a", y: "a", titel: "" } as never), []));
`;
  const notebook = "notebooks/plants/notebook.ts";
  const { folder, run, snapshot } = project({ ...plants, [notebook]: plants[notebook] + noisy });
  const cache = path.join(folder, ".modal-age-cache");
  async function build(...flags) {
    rmSync(path.join(folder, "reports"), { recursive: true, force: true });
    return { ...(await run("build", ...flags)), site: snapshot() };
  }
  const entries = () =>
    readdirSync(cache)
      .filter((name) => name[0] !== ".")
      .map((name) => path.join(cache, name));
  const inodes = () => entries().map((file) => statSync(file).ino);

  const cold = await build("--no-cache");
  expect([cold.stderr.includes('"titel"'), existsSync(cache)]).toEqual([true, false]);
  expect(await build()).toEqual(cold);
  const written = inodes();
  expect(await build()).toEqual(cold);
  expect(inodes()).toEqual(written);

  entries().forEach((file, index) => {
    const text = readFileSync(file, "latin1");
    writeFileSync(
      file,
      index % 2 ? text.slice(0, text.length / 2) : text.replace(/\d(?=\D*$)/, "x"),
      "latin1",
    );
  });
  expect(await build()).toEqual(cold);
});

test("with their output closed, and beside broken notebooks, --record writes all and a check fails", async () => {
  const broken = "// ---\n// title: [\n// ---\n\n// %%\n1;\n";
  const others = { "notebooks/twin.ts": broken, "notebooks/old/twin.ts": broken };
  const { folder, read } = project({ ...plants, ...others });
  async function runUnheard(...args) {
    const command = spawn(process.execPath, [bin, ...args], {
      cwd: folder,
      env: { ...process.env, MODAL_AGE_DATA: "" },
    });
    command.stdout.destroy();
    command.stderr.destroy();
    return (await once(command, "exit"))[0];
  }
  expect(await runUnheard("build", "plants", "--record")).toBe(0);
  expect(read("reports/plants/tables/heights.csv")).toContain("2,12");
  writeFiles(folder, { "data/garden/heights.txt": "13 14 15" });
  expect(await runUnheard("check", "plants")).toBe(1);
  expect(existsSync(path.join(folder, ".modal-age-cache"))).toBe(false);
});

test("a cached report follows its bibliography and the templates", async () => {
  const book = (title) => `@book{a, author={Ann}, year={1900}, title={${title}}}`;
  const { folder, run, read } = oneNotebook(
    "// ---\n// bibliography: ../far/a.bib\n// ---\n\n// %% [markdown]\n// See @a.\n",
    { "far/a.bib": book("Roots") },
  );
  await run("build");
  writeFiles(folder, { "far/a.bib": book("Stems") });
  await run("build");
  expect(read("reports/site/one/index.html")).toContain("Stems");
  writeFiles(folder, { "templates/partials/footer.njk": "Our footer" });
  await run("build");
  expect(read("reports/site/one/index.html")).toContain("Our footer");
});
