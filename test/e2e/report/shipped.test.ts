import { cpSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readCsv } from "../../../src/display/csv.js";
import { CHECK } from "../../../src/display/exercise.js";
import { parseIpynb, toIpynb } from "../../../src/notebook/ipynb.js";
import { findNotebooks } from "../../../src/notebook/node/find-notebooks.js";
import { parsePercent, writePercent } from "../../../src/notebook/percent.js";
import { openProject } from "../../../src/report/project.js";
import { scoreboard } from "../../../src/report/scoreboard.js";
import { repository, writeFiles } from "../../support/cli.js";
import { dataFolder, describeWith, fixtures } from "../../support/needs.js";
import { project } from "../../support/project.js";
import { lessons, papers, readClaims, recordedClaims } from "../../support/shipped.js";
import { builtSite, pageOf } from "../../support/site.js";

const site = await builtSite();

const read = (...parts) => readFileSync(path.resolve(repository, ...parts), "utf8");
const resultsIn = (file) =>
  readCsv(read(file), file, [])
    .map(({ values }) => values)
    .filter(({ role }) => role === "result");

test.each([
  ["canudas-romo-2008", "1 2 3a 3b 4a 4b", "1 2 3"],
  ["canudas-romo-2010", "1 2 3a 3b 4", "1 2 3"],
  ["horiuchi-2013", "1 2a 2b 3a 3b 4a 4b 5 6 7 8a 8b 9 10a 10b A.1 A.2", ""],
  ["thatcher-2010", "1 2 3 4 5 6", "1 2 3"],
])("%s has each of the paper's exhibits", (name, figures, tables) => {
  const exhibits = read(pageOf(name)).match(/<figure>[^]*?<\/figure>/g);
  const named = (kind, number) =>
    exhibits.find((html) => new RegExp(`<b>${kind}\\s${number}\\.</b>`).test(html)) ??
    `no ${kind} ${number}`;
  for (const number of figures.split(" ")) expect(named("Figure", number)).toContain("<svg");
  for (const number of tables.split(" ").filter(Boolean))
    expect(named("Table", number)).toContain("data-claim");
});

test.each(papers)(
  "without raw data, %s has the recorded claims, one for each printed result",
  (name) => {
    const claims = readClaims(path.join(site, name, "claims.csv"));
    expect(claims).toEqual(recordedClaims(name));
    expect(claims.map(({ id }) => id)).toEqual(
      resultsIn(`notebooks/papers/${name}/published.csv`).map(({ id }) => id),
    );
    expect(
      claims.filter(
        ({ verdict, note }) => ["differs", "unchecked"].includes(verdict) && note === "",
      ),
    ).toEqual([]);
  },
);

describeWith(["fixtures"], "the printed values", () => {
  test.each(papers)("of %s are those of the list that was taken from the paper", (name) => {
    const pairs = (file) => resultsIn(file).map(({ id, printed }) => [id, printed]);
    expect(pairs(`notebooks/papers/${name}/published.csv`)).toEqual(
      pairs(path.join(fixtures, "published", `${name}.csv`)),
    );
  });
});

describeWith(["data"], "with raw data", () => {
  test("more Swedish deaths at 90 change Sweden's slopes in Table 3, and no other country's", async () => {
    const { folder, run } = project({});
    for (const source of ["england-wales", "hmd", "hmd-2009"]) {
      cpSync(path.join(dataFolder, source), path.join(folder, "data", source), {
        recursive: true,
        dereference: true,
      });
    }
    const file = "data/hmd/SWE/Deaths_1x1.txt";
    const doubled = read(folder, file).replace(
      /^( +\d{4} +90 +)(\S+)/gm,
      (_, start, women) => start + String(2 * women),
    );
    rmSync(path.join(folder, file));
    writeFiles(folder, { [file]: doubled });
    await run("build", "thatcher-2010");
    const recorded = recordedClaims("thatcher-2010");
    const moved = readClaims(path.join(folder, "reports/site/thatcher-2010/claims.csv"))
      .filter(
        ({ id, computed }, row) => /^table-3.*\/b$/.test(id) && computed !== recorded[row].computed,
      )
      .map(({ id }) => id.split("/").slice(1, 3).join(" "));
    expect(moved.filter((series) => series === "SWE female")).toHaveLength(21);
    expect(moved.filter((series) => !series.startsWith("SWE"))).toEqual([]);
  });
});

test("every link from the lists of claims and errata has its place in a report", () => {
  const ids = new Map(
    papers.map((name) => [
      name,
      new Set([...read(pageOf(name)).matchAll(/ id="([^"]+)"/g)].map(([, id]) => id)),
    ]),
  );
  const links = [
    ...(read(site, "claims.html") + read(site, "errata.html")).matchAll(
      /href="([^"/]+)\/index.html#([^"]+)"/g,
    ),
  ];
  expect(links.length).toBeGreaterThan(1642);
  expect(links.filter(([, name, id]) => !ids.get(name).has(id)).map(String)).toEqual([]);
});

/** The cells of a text's Markdown tables by header. The first table with a header gives it. */
function columnsIn(markdown) {
  const columns = new Map();
  for (const [table] of markdown.matchAll(/^(\|.*\n)+/gm)) {
    const [headers, , ...rows] = table
      .trim()
      .split("\n")
      .map((row) => row.split("|").map((cell) => cell.trim()));
    for (const [index, header] of headers.entries()) {
      const cells = rows.map((row) => row[index]);
      if (!columns.has(header)) columns.set(header, cells);
    }
  }
  return columns;
}

test("the scoreboard is that of the recorded claims, and the README repeats it", async () => {
  const board = await scoreboard(openProject(repository), []);
  expect(read("reports/README.md")).toBe(board);
  const repeated = columnsIn(read("README.md"));
  const recorded = columnsIn(board);
  const headers = ["Results", "Exact", "Close", "Differs", "Counted"];
  for (const header of [...headers, "Agree as stated", "Agree as inferred"]) {
    expect(repeated.get(header)).toHaveLength(papers.length + 1);
    expect(repeated.get(header), header).toEqual(recorded.get(header));
  }

  const prose = read("README.md").replaceAll("\n", " ");
  const conclusions = board.match(/\| (✓ yes|~ in part|✗ no) \|/g);
  const standing = (word) => conclusions.filter((verdict) => verdict.includes(word)).length;
  expect(prose).toContain(`We put ${conclusions.length} of the papers' main conclusions`);
  expect(prose).toContain(`${standing("yes")} stand and ${standing("in part")} stand in part`);
  const tested = recorded.get("Tested").reduce((total, count) => total + Number(count), 0);
  expect(prose).toContain(`${tested} have a tested cause`);
  expect(prose).toContain(`${recorded.get("Conjectured").at(-1)} are unexplained`);
});

test.each(findNotebooks(repository))("$name survives the trip through .ipynb", ({ file }) => {
  expect(writePercent(parseIpynb(toIpynb(parsePercent(read(file), file)), "a.ipynb"))).toBe(
    read(file),
  );
});

const checksIn = (ipynb) =>
  JSON.parse(ipynb)
    .cells.flatMap((cell) => cell.outputs ?? [])
    .flatMap(({ data }) => data?.[CHECK]?.passed ?? []);

test.each(lessons)(
  "in %s, each check rejects the starter and accepts the solution",
  async (name) => {
    const starters = checksIn(read(site, name, `${name}.ipynb`));
    expect(starters.length).toBeGreaterThanOrEqual(3);
    expect(starters).not.toContain(true);

    const notebook = parsePercent(read("notebooks/lessons", name, "notebook.ts"), name);
    const tagged = (tag) => notebook.cells.filter(({ tags }) => tags.includes(tag));
    expect(tagged("hint")).toHaveLength(starters.length);
    const solutions = tagged("solution").map(({ source }) => /```ts\n([^]*?)\n```/.exec(source)[1]);
    const cells = notebook.cells.map((cell) =>
      cell.tags.includes("exercise") ? { ...cell, source: solutions.shift() } : cell,
    );
    const solved = project({});
    solved.copy("notebooks", `reports/${name}`);
    writeFiles(solved.folder, {
      [`notebooks/lessons/${name}/notebook.ts`]: writePercent({ ...notebook, cells }),
    });
    expect((await solved.run("build", name)).stderr).not.toContain("error");
    expect(checksIn(solved.read(`reports/site/${name}/${name}.ipynb`))).toEqual(
      starters.map(() => true),
    );
  },
);
