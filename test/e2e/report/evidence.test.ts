import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repository, writeFiles } from "../../support/cli.js";
import { project } from "../../support/project.js";

const manual = readFileSync(path.join(repository, "docs/replicating.md"), "utf8");
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}.*\n([^]*?)^\`\`\``, "gm"))].map(
    ([, text]) => text,
  );
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&#39;/g, "'")
    .replace(/\s+/g, " ");

const MORE = `
// %%
import { conclusions, erratum } from "modal-age";
paper.explain(["table-1/2000/M"], { cause: "misprint", evidence: "tested", note: "We <b>know</b>." });
erratum({ kind: "misprint", where: "Table 1", text: "A slip.", evidence: "tested" });
table1.select({ year: 1950 }).cannotFail("It is given.");
conclusions([{ statement: "The mode rose | fast.", stands: today[2].mode > 80, finding: "It did." }]);
table1.stated(today.map((row) => ({ ...row, mode: 81 })), { name: "A step" });
`;

test("the manual's replication gives its output, its scoreboard and a record that is checked", async () => {
  const [printed, kinds] = blocks("csv");
  const notebook = blocks("ts")[0] + MORE;
  const { folder, run, read } = project({
    "notebooks/one/published.csv": printed,
    "notebooks/one/kinds.csv": kinds,
    "notebooks/one/notebook.ts": notebook,
    "notebooks/other.ts": "// ---\n// order: first\n// ---\n",
    "reports/other/claims.csv": "damaged",
  });
  expect(await run("build", "one", "--record", "--strict")).toMatchObject({ code: 0 });

  const page = textOf(read("reports/site/one/index.html"));
  for (const line of blocks("text")[1].trim().split("\n")) expect(page).toContain(line);
  expect(page).toMatch(
    /Stands: The mode rose \| fast\. Of 2 printed results, we reproduce 1 by the method as the paper states it, and 0 by/,
  );
  expect(page).toContain("(the author’s statement). We &lt;b&gt;know&lt;/b&gt;.");
  expect(page).not.toContain("madeExact");
  expect(textOf(read("reports/site/errata.html"))).toContain("Table 1 (the author’s statement)");
  expect(textOf(read("reports/site/claims.html"))).toMatch(
    /Stands: The mode rose.*Counted apart: 1 result that cannot fail.*Data of 2009.*Every result/,
  );
  expect(read("reports/one/claims.csv")).toMatch(
    /1975\/M,.*,data-revision,tested,.*,1,Data of 2009,exact,,\n/,
  );
  expect(read("reports/README.md")).toContain("| The mode rose \\| fast. | ✓ yes |");

  writeFiles(folder, { "notebooks/one/notebook.ts": notebook.replace("> 80", "> 90") });
  const { code, stdout } = await run("check", "one");
  expect(code).toBe(1);
  expect(stdout).toMatch(/conclusion "The mode rose \| fast\."[^]*yes[^]*no/);
});

test("no shipped notebook, nor the starter, types that a cause is tested", () => {
  const sources = ["notebooks", "templates/starter"].flatMap((folder) =>
    readdirSync(path.join(repository, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => path.join(folder, name)),
  );
  const typesTested = (file) =>
    /evidence: *"tested"/.test(readFileSync(path.join(repository, file), "utf8"));
  expect(sources.length).toBeGreaterThan(10);
  expect(sources.filter(typesTested)).toEqual([]);
});
