import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { modalAge, scratch } from "../../support/cli.js";
import { dataFolder, describeWith } from "../../support/needs.js";

/** The text of the report under other parameters, without its code and its provenance. */
async function rerun(...parameters) {
  const out = scratch();
  const flags = parameters.flatMap((parameter) => ["--param", parameter]);
  const command = ["build", "thatcher-2010", "--strict", "--data", dataFolder, "--out", out];
  const { code, stderr } = await modalAge([...command, ...flags]);
  expect(code, stderr).toBe(0);
  const page = readFileSync(path.join(out, "thatcher-2010/index.html"), "utf8");
  return page
    .slice(0, page.indexOf('id="provenance"'))
    .replace(/<(script|pre)\b[^]*?<\/\1>/g, "")
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ");
}

describeWith(["data"], "a rerun of Thatcher et al. (2010)", () => {
  test.each([
    ["NOR", "Norway", "from 1900 to 2004", "2000-04"],
    ["KOR", "Republic of Korea", "from 2005 to 2018", "2005-09"],
    ["ISL", "Iceland", "from 1900 to 2004", "2000-04"],
  ])("for %s speaks of that country and its years alone", async (code, name, years, period) => {
    const text = await rerun(`countries=${code}`);
    expect(text).toContain(`For ${name}, ${years}, the slope between ages 70 and 90`);
    expect(text).toContain(`among women in ${name} in ${period}`);
    expect(text).toContain(`and the slope, ${years}.`);
    expect(text).toContain(`${name}, females`);
    expect(text).not.toMatch(/Swed|Switzerland|Ital|Japan|France|French/);
    expect(text).not.toMatch(/NaN|undefined|null|ot available|Trial:|misprint/);
  });

  test("with other ages and years names them, and says what it cannot draw", async () => {
    const text = await rerun("countries=NOR", "youngerAge=75", "firstYear=1880", "lastYear=1939");
    expect(text).toContain("For Norway, from 1880 to 1939, the slope between ages 75 and 90");
    expect(text).toContain("from the death rates at ages 75 and 90");
    expect(text).toContain("The comparison starts in 1950, and this run ends in 1939.");
  });
});
