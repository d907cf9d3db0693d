import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { modalAge, scratch } from "../../support/cli.js";
import { dataFolder, describeWith } from "../../support/needs.js";

/** The text of the report for another country, from that country's raw data alone. */
async function rerun(code, ...parameters) {
  const data = scratch();
  cpSync(path.join(dataFolder, "hmd", code), path.join(data, "hmd", code), { recursive: true });
  const out = scratch();
  const flags = [`country=${code}`, ...parameters].flatMap((parameter) => ["--param", parameter]);
  const command = ["build", "canudas-romo-2010", "--strict", "--data", data, "--out", out];
  const result = await modalAge([...command, ...flags]);
  expect(result.code, result.stderr).toBe(0);
  const page = readFileSync(path.join(out, "canudas-romo-2010/index.html"), "utf8");
  return page
    .slice(0, page.indexOf('id="provenance"'))
    .replace(/<(script|pre)\b[^]*?<\/\1>/g, "")
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ");
}

describeWith(["data"], "a rerun of Canudas-Romo (2010)", () => {
  test.each([
    ["NOR", "Norway", "from 1846 to 2020", "1900 and 2000", "It held"],
    ["KOR", "Republic of Korea", "from 2003 to 2018", "2003 and 2018", "It is not among"],
    ["ISL", "Iceland", "from 1840 to 2018", "1900 and 2000", "It held"],
  ])("for %s names that country and its years", async (code, name, span, years, records) => {
    const text = await rerun(code);
    expect(text).toContain(`This run looks at ${name} ${span}`);
    expect(text).toContain(records);
    expect(text).toContain(`the life tables of ${years} for ${name}, both sexes`);
    expect(text).toContain(`The three measures for ${name}`);
    expect(text.split(`${name}, females`)).toHaveLength(2);
    expect(text).toContain("The experiments give no exceptions to the theorem.");
    // Sweden remains a holder of records, but is no longer the example.
    expect(text).not.toMatch(/(for|in|at) Sweden|Sweden, (\d{4}|females)/);
    expect(text).not.toMatch(/NaN|undefined|null|ot available|Trial:|misprint/);
  });

  test("with other years and another model names them", async () => {
    const text = await rerun("NOR", "earlyYear=1860", "lateYear=1980", "oldAgeProgressFrom=60");
    expect(text).toContain("the life tables of 1860 and 1980 for Norway");
    expect(text).toContain("for Norway in 1860, 1920 and 1980");
    expect(text).toContain("From year 60 on");
    expect(text).toContain("In the first 60 years of this model");
  });
});
