// The report on Canudas-Romo (2008), rerun for other populations and other models.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { modalAge, scratch } from "../../support/cli.js";
import { dataFolder, describeWith } from "../../support/needs.js";

const NAME = "canudas-romo-2008";

const textOf = (html) =>
  html
    .replace(/<(script|style|pre|math)\b[^]*?<\/\1>/g, " ")
    .replace(/<\/?(span|b|em|a)\b[^>]*>/g, "")
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");

/** The words of a rerun's page, those of its charts included, and their text alternatives. */
async function rerun(parameters, data = dataFolder) {
  const site = scratch();
  const flags = Object.entries(parameters).flatMap((pair) => ["--param", pair.join("=")]);
  const { code, stderr } = await modalAge(["build", NAME, "--strict", "--out", site, ...flags], {
    env: { MODAL_AGE_DATA: data },
  });
  expect(code, stderr).toBe(0);
  const html = readFileSync(path.join(site, NAME, "index.html"), "utf8");
  const alternatives = [...html.matchAll(/aria-label="([^"]*)"/g)].map(([, label]) => label);
  return { text: textOf(html), alternatives: alternatives.join("\n") };
}

describeWith(["data"], "a rerun for another population", () => {
  test.each([
    ["NOR", "Norway", "1900, 1950 and 2000", "1900–2019", /Norway 1970 82\.4 0\.0367/],
    ["KOR", "Republic of Korea", "2003, 2011 and 2018", "2003–2018", /Korea 2005 83\.4 0\.0403/],
    ["ISL", "Iceland", "1900, 1950 and 2000", "1900–2018", /Iceland 1970 83\.1 0\.0384/],
  ])("%s is described in its own name, years and numbers", async (code, name, years, span, row) => {
    const { text, alternatives } = await rerun({ countries: code });
    const caption = `${name}, both sexes: life-table deaths from age 2 in ${years}.`;
    expect(text).toContain(caption);
    expect(alternatives).toContain(caption);
    expect(text).toContain(`This run covers ${name} (${span}). In a decade, the mode rose by`);
    expect(text).toMatch(row);
    expect(text.includes("The paper stops at the dashed line.")).toBe(code !== "KOR");
    // The rows of Table 1 are the paper's inputs, and stay in any run.
    const beyondTable1 = text.replace(/Table 1\. The mode.*? Average /, "");
    expect(beyondTable1 + alternatives).not.toMatch(/Dutch|Netherlands|Sweden|Japan|England/);
    expect(text).not.toMatch(/NaN|undefined|Infinity|[Nn]ot available|Trial:|Suspected misprint/);
  });

  test("a table that the years cannot support says why, and the rest is built", async () => {
    const { text } = await rerun({ countries: "ISL", firstYear: 2012, lastYear: 2020 });
    expect(text).toContain("Not available. Neither period has more than ten years of data.");
    expect(text).toContain("Not available. The data have fewer than two years in this period.");
    expect(text).toContain("as a centred five-year mean, from 2012 to 2016.");
  });
});

test("a rerun of the models needs no raw data, and reports its own modal value", async () => {
  const { text } = await rerun({ beta: 0.12 }, scratch());
  const limit = ((100 * 0.12) / Math.E).toFixed(1);
  expect(text).toContain(`that share is ${limit}% (Gompertz)`);
  expect(text).not.toContain("The models come out as printed");
});
