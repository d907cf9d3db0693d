// The package as a user installs it, outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { AGES, rateAt } from "../../unit/data/samples.js";
import { modalAge, repository, scratch, writeFiles } from "../../support/cli.js";
import { papers, readClaims, recordedClaims } from "../../support/shipped.js";

const env = { ...process.env, MODAL_AGE_DATA: "" };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, ...args) =>
  run(cwd, "npm", ...args, "--prefer-offline", "--no-audit", "--no-fund");
const installed = (cwd, ...args) =>
  run(cwd, process.execPath, "node_modules/.bin/modal-age", ...args);
const stamps = (folder) =>
  readdirSync(folder, { recursive: true }).map(
    (name) => `${name} ${statSync(path.join(folder, String(name))).mtimeMs}`,
  );
const LONG = 900_000;

/** Exports a lesson through a `pandoc` command, which stands in front of the packaged Pandoc. */
function exportWithPandocOnPath(cwd) {
  const commands = scratch();
  const command = path.join(repository, "test/support/pandoc-command.js");
  writeFileSync(path.join(commands, "pandoc"), `#!/bin/sh\nexec node "${command}" "$@"\n`, {
    mode: 0o755,
  });
  const PATH = `${commands}${path.delimiter}${process.env.PATH}`;
  const args = ["node_modules/.bin/modal-age", "export", "life-table", "--to", "md", "--out", "md"];
  execFileSync(process.execPath, args, { cwd, env: { ...env, PATH }, stdio: "pipe" });
  return readFileSync(path.join(cwd, "md/life-table.md"), "utf8");
}

/** A git repository of the working tree, so that packing does not disturb this one. */
let copy;
beforeAll(() => {
  copy = scratch();
  const files = run(repository, "git", "ls-files", "--cached", "--others", "--exclude-standard")
    .trim()
    .split("\n");
  for (const file of files.filter((name) => existsSync(path.join(repository, name))))
    cpSync(path.join(repository, file), path.join(copy, file));
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", ".");
  run(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-qm",
    "Copy",
  );
});

const sources = {
  "npm pack": () => {
    // Also what a fresh clone does first.
    expect(run(copy, "npm", "start")).toContain(
      `The site is in ${path.join(copy, "reports/site")}`,
    );
    return path.join(copy, npm(copy, "pack", "--silent").trim().split("\n").at(-1));
  },
  "a git URL": () => `git+${pathToFileURL(copy).href}`,
};

test.each(Object.keys(sources))(
  "installed from %s, it builds, measures and has types",
  { timeout: LONG },
  (source) => {
    const folder = scratch({
      "package.json": '{ "type": "module" }',
      "t.csv": ["age,mx", ...AGES.map((age) => `${age},${rateAt(age, 88)}`)].join("\n"),
      "use.ts":
        'import { gompertz } from "modal-age";\nconst mode: number | null = gompertz({ M: 85, b: 0.1 }).mode;\n// @ts-expect-error The slope is needed.\nvoid (() => gompertz({ M: 85 }));\nconsole.log(mode);\n',
    });
    npm(folder, "install", sources[source]());
    expect(existsSync(path.join(folder, "node_modules/tslab"))).toBe(false);
    const before = stamps(path.join(folder, "node_modules"));

    installed(folder, "build");
    for (const name of papers)
      expect(readClaims(path.join(folder, "reports/site", name, "claims.csv"))).toEqual(
        recordedClaims(name),
      );
    expect(() => installed(folder, "build", "--record")).toThrow("cannot be recorded");
    expect(
      JSON.parse(installed(folder, "measure", "t.csv", "--format", "json"))[0].mode,
    ).toBeCloseTo(88, 1);
    run(
      folder,
      process.execPath,
      "node_modules/typescript/bin/tsc",
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    );
    expect(Number(run(folder, process.execPath, "use.js"))).toBeCloseTo(85, 9);
    expect(() => installed(folder, "export", "life-table", "--to", "pdf")).toThrow(
      /npm install --save-dev .*@myriaddreamin\/typst-ts-node-compiler/,
    );
    expect(exportWithPandocOnPath(folder)).toContain("# ");
    expect(installed(folder, "init", "mine")).toContain("created .github/workflows/pages.yml");
    expect(stamps(path.join(folder, "node_modules"))).toEqual(before);

    // As its author and then its workflow would.
    const mine = path.join(scratch(), "mine");
    cpSync(path.join(folder, "mine"), mine, { recursive: true });
    npm(mine, "install");
    installed(mine, "build", "--record");
    npm(mine, "ci");
    installed(mine, "check");
    expect(installed(mine, "build", "--strict")).toContain("cooling: 2 results");
  },
);

test("a new project builds at once, and init never overwrites", async () => {
  const cwd = scratch({ "package.json": "{}", "README.md": "mine" });
  expect((await modalAge(["init", "."], { cwd })).stdout).toContain("kept    README.md");
  expect((await modalAge(["build", "--record"], { cwd })).stdout).toMatch(
    /cooling: 2 results, 1 exact, 0 close, 1 differ, 0 unchecked/,
  );
  writeFiles(cwd, { "notebooks/cooling/notebook.ts": "edited" });
  await modalAge(["init", "."], { cwd });
  expect(
    ["README.md", "notebooks/cooling/notebook.ts"].map((name) =>
      readFileSync(path.join(cwd, name), "utf8"),
    ),
  ).toEqual(["mine", "edited"]);
});
