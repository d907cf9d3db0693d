import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { bin, writeFiles } from "../../support/cli.js";
import { oneNotebook } from "../../support/project.js";

test("every way of reading a file is seen, and neither our own reads nor a package's", async () => {
  const { run, read } = oneNotebook(
    `// %%
import fs from "node:fs";
import { open, readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { readText } from "modal-age";
import { load } from "loader";
await readFile(new URL("a.txt", import.meta.url));
await (await open("b.txt")).close();
for await (const _ of fs.createReadStream("c.txt"));
await promisify(fs.readFile)("d.txt");
await load("e.txt");
fs.readFileSync("../data/raw.txt");
fs.writeFileSync("out.txt", await readText("f.txt")); fs.readFileSync("out.txt");
`,
    {
      ...Object.fromEntries([..."abcdef"].map((name) => [`notebooks/${name}.txt`, name])),
      "data/raw.txt": "",
      "node_modules/loader/index.js":
        'const fs = require("fs"); fs.readFileSync(__filename); exports.load = async (file) => { await 1; return fs.promises.readFile(file) };',
    },
  );
  const { stderr } = await run("build");
  const warned = [...stderr.matchAll(/one.ts:(\d+): This cell (\w+ \S+) through Node/g)].map(
    (found) => found.slice(1).join(" "),
  );
  expect(warned).toEqual([
    ...[..."abcde"].map((name, index) => `${index + 7} reads ${name}.txt`),
    "12 reads ../data/raw.txt",
    "13 writes out.txt",
  ]);
  expect(stderr).toContain('data.bytes("raw.txt")');
  const listed = [...read("reports/site/one/index.html").matchAll(/<td>(\S+\.txt)<\/td>/g)].map(
    ([, name]) => name,
  );
  expect(listed).toEqual(["../data/raw.txt", ...[..."abcdef"].map((name) => `${name}.txt`)]);
});

async function serve({ folder }, ...flags) {
  const env = { ...process.env, MODAL_AGE_DATA: "" };
  const server = spawn(process.execPath, [bin, "serve", "--port", "0", ...flags], {
    cwd: folder,
    env,
  });
  onTestFinished(() => void server.kill());
  let log = "";
  server.stderr.on("data", (chunk) => (log += chunk));
  await once(server.stdout, "data");
  return () => log;
}

const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 100 });

test("serve follows a file outside the notebooks that a cell reads, and not one that it writes", async () => {
  const project = oneNotebook(
    '// %%\nimport fs from "node:fs";\nfs.writeFileSync("log.txt", String(Math.random()));\nconsole.log(fs.readFileSync("../names.csv", "utf8"));\n',
    { "names.csv": "first-name" },
  );
  const log = await serve(project);
  writeFiles(project.folder, { "names.csv": "other-name" });
  await eventually(() =>
    expect(project.read("reports/site/one/index.html")).toContain("other-name"),
  );
  expect(log().match(/\] one/g)).toHaveLength(2);
});

test("serve --strict keeps the last site until the warning is mended", async () => {
  const project = oneNotebook("// %%\nconsole.log(100 + 11);\n");
  const page = () => project.read("reports/site/one/index.html");
  const log = await serve(project, "--strict");
  const first = page();
  writeFiles(project.folder, { "notebooks/one.ts": '// %%\nconst n: number = "2";\n' });
  await eventually(() => expect(log()).toMatch(/one.ts:2: Type[^]*error: --strict/));
  expect(page()).toBe(first);
  writeFiles(project.folder, { "notebooks/one.ts": "// %%\nconsole.log(300 + 33);\n" });
  await eventually(() => expect(page()).toContain("333"));
});
