import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { modalAge, scratch } from "../../support/cli.js";
import { dataFolder, describeWith } from "../../support/needs.js";

/** The report under other parameters, without its code and its provenance. */
async function rerun(...parameters) {
  const out = scratch();
  const flags = parameters.flatMap((parameter) => ["--param", parameter]);
  const command = ["build", "horiuchi-2013", "--strict", "--data", dataFolder, "--out", out];
  const { code, stderr } = await modalAge([...command, ...flags]);
  expect(code, stderr).toBe(0);
  const page = readFileSync(path.join(out, "horiuchi-2013/index.html"), "utf8");
  const html = page
    .slice(0, page.indexOf('id="provenance"'))
    .replace(/<(script|pre)\b[^]*?<\/\1>/g, "");
  return {
    text: html.replace(/<[^>]*>/g, "").replace(/\s+/g, " "),
    alternatives: [...html.matchAll(/aria-label="([^"]*)"/g)].map((match) => match[1]).join("\n"),
    figures: html.match(/class="chart-view"/g).length,
  };
}

describeWith(["data"], "a rerun of Horiuchi et al. (2013)", () => {
  test.each([
    ["ESP", "Spain", 1920, 2009, "1950, 1970, 1990 and 2009"],
    ["ISR", "Israel", 1983, 2009, "1983, 1992, 2000 and 2009"],
    ["NOR", "Norway", 1920, 2009, "1950, 1970, 1990 and 2009"],
    ["KOR", "Republic of Korea", 2003, 2018, "2003, 2008, 2013 and 2018"],
    ["ISL", "Iceland", 1920, 2009, "1950, 1970, 1990 and 2009"],
  ])("for %s speaks of that country and its years alone", async (code, name, from, to, years) => {
    const { text, alternatives, figures } = await rerun(`country=${code}`);
    expect(text).toContain(`From ${from} to ${to}, the mode of women in ${name} rose by`);
    expect(text).toContain(`The life-table deaths of women in ${name} in ${years}.`);
    expect(text).toContain(`Japan less ${name}, in years`);
    expect(alternatives).toContain(`The female advantage in ${name}`);
    expect(figures).toBe(18);
    expect(text + alternatives).not.toMatch(/France|French/);
    expect(text).not.toMatch(/NaN|undefined|null|ot available|Trial:|Stands/);
  });

  test("for Japan takes France as the rival, and follows the years that are given", async () => {
    const { text } = await rerun("country=JPN", "firstYear=1960", "lastYear=2015");
    expect(text).toContain("From 1960 to 2015, the mode of women in Japan rose by");
    expect(text).toContain("The lead of women in France over those in Japan");
    expect(text).not.toMatch(/NaN|undefined|null|ot available/);
  });

  test("that ends before the war says what it cannot show, and builds the rest", async () => {
    const { text } = await rerun("country=NOR", "firstYear=1880", "lastYear=1939");
    expect(text).toContain("From 1880 to 1939, the mode of women in Norway");
    expect(text).toContain("A trend needs the modes of at least three years since 1950.");
    expect(text).toContain("A year that both countries have cannot be found from these data.");
    expect(text).toContain("The female advantage in Norway");
  });
});
