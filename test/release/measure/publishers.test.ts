// Real files as their publishers ship them, and the flags on real rates.
import { readFileSync } from "node:fs";
import path from "node:path";
import { read, utils } from "@e965/xlsx";
import { median } from "d3-array";
import { expect, test } from "vitest";
import { parseHmd } from "../../../src/index.js";
import { measureGiven } from "../../../src/measure/measure-files.js";
import { findFiles } from "../../../src/measure/node/find-files.js";
import { measureAll } from "../../../src/measure/node/pool.js";
import { dataFolder, describeWith, fixtures } from "../../support/needs.js";

const measure = (paths, options = {}) =>
  measureGiven(findFiles([paths].flat()), options, (batches, settings) =>
    measureAll(batches, settings, { jobs: 1, onProgress() {} }),
  );
const sample = (name) => path.join(fixtures, "samples", name);
const published = (name) => sample(`publishers/${name}`);
const sheetsOf = (file) =>
  Object.values(read(readFileSync(file)).Sheets).map((sheet) =>
    utils.sheet_to_json(sheet, { header: 1 }),
  );

/** The cells in these columns of each sheet's row for age 0. */
const atBirth = (file, ...columns) =>
  sheetsOf(file).flatMap((rows) => {
    const cells = rows.find(([age]) => /^0(–1)?$/.test(age)) ?? [];
    return columns.map((column) => cells[column]).filter((cell) => cell > 0);
  });
const inColumn = (file, pattern, column) =>
  readFileSync(file, "utf8")
    .match(pattern)
    .map((line) => Number(line.split(",")[column]));
const inHmd = (file) =>
  parseHmd(readFileSync(file)).populations[0].periods.map(({ values }) => values.ex[0]);

describeWith(["fixtures", "data"], "e0 is within 0.05 of the publisher's own", () => {
  test.each([
    ["hmd-v5-USA.fltper_1x1.txt", inHmd],
    ["hmd-SWE.fltper_5x1.txt", inHmd],
    ["ssa-us-females.csv", (file) => inColumn(file, /^\d{4},0,.*/gm, 7)],
    ["nchs-us-table-1.xlsx", (file) => atBirth(file, 6)],
    ["../data/england-wales/ons-england-wales.xlsx", (file) => atBirth(file, 5, 11)],
    ["publishers/ons_nlt_ew.xls", (file) => atBirth(file, 5, 11)],
    ["publishers/statat_observed.xlsx", (file) => atBirth(file, 6, 12, 18)],
    ["publishers/statat_geglaettet.ods", (file) => atBirth(file, 6, 12, 18)],
    ["publishers/statsnz_cohorts_female.xlsx", (file) => atBirth(file, 8)],
    ["publishers/abs_DO001_20082010.csv", () => [79.5, 84.0]],
    ["publishers/destatis_2022-2024.csv", () => [78.47, 83.19]],
    ["publishers/destatis_2022-2024.zip", () => [78.47, 83.19]],
    ["publishers/statcan_1310011401.csv", () => [82.6, 80.9, 84.3]],
  ])("in %s", async (name, printedIn) => {
    const file = name.startsWith("../data/") ? path.join(dataFolder, name.slice(8)) : sample(name);
    const theirs = printedIn(file);
    const { rows } = await measure(file);
    expect(rows).toHaveLength(theirs.length);
    // A figure with one decimal is itself up to 0.05 from the one behind it.
    const rounding = theirs.every((e0) => e0 === +e0.toFixed(1)) ? 0.05 : 0;
    expect(Math.max(...rows.map(({ e0 }, at) => Math.abs(e0 - theirs[at])))).toBeLessThan(
      0.05 + rounding,
    );
  });
});

describeWith(["fixtures"], "in groups as wide as ten years", () => {
  test("e0 is within 0.1 of the publisher's own, whose a(x) is the middle of each group", async () => {
    const file = published("hld_Egypt.csv");
    const theirs = inColumn(file, /^EGY(,[^,]*){10},0,.*/gm, 19);
    const { rows } = await measure(file);
    expect(rows).toHaveLength(8);
    expect(Math.max(...rows.map(({ e0 }, at) => Math.abs(e0 - theirs[at])))).toBeLessThan(0.1);
  });
});

describeWith(["fixtures", "data"], "files that print no e0", () => {
  test.each([
    [["scb_deaths.csv", "scb_A5.csv"], "SWE", 30, 0.05],
    [["PRT.Deaths_1x1.txt.gz", "PRT.Exposures_1x1.txt.gz"], "PRT", 228, 0.05],
    [["vital_Mx_1x1.txt"], "AUS", 300, 0.05],
    [["wonder_single.txt"], "USA", 10, 0.3],
  ])("%j agree with HMD's counts for %s", async (names, code, count, gap) => {
    const { rows } = await measure(names.map(published));
    const hmd = (await measure(path.join(dataFolder, "hmd", code))).rows;
    const gaps = rows.flatMap(({ sex, period, e0 }) => {
      const same = hmd.find((row) => row.sex === sex && row.period === period);
      return same ? Math.abs(e0 - same.e0) : [];
    });
    expect(rows).toHaveLength(count);
    expect(gaps.length).toBeGreaterThan(0.9 * count);
    // They are of other downloads, whose revisions move single years by more.
    expect(median(gaps)).toBeLessThan(gap);
  });

  test.each([
    ["soa_rp2014.xlsx", 16],
    ["soa_t17.csv", 1],
    ["soa_t2023.xml", 1],
    ["wonder_hispanic.txt", 5],
  ])("%s gives %i tables", async (name, count) => {
    expect((await measure(published(name))).rows).toHaveLength(count);
  });

  test.each(["ihme.csv", "eurostat_demo_pjan.xlsx"])(
    "%s is told that it holds no mortality",
    async (name) => {
      expect((await measure(published(name))).refusal.problem).toMatch(/no (all-cause )?mortality/);
    },
  );
});

describeWith(["fixtures", "data"], "no real rates are called implausible", () => {
  test.each([
    ["hmd", () => path.join(dataFolder, "hmd"), {}, 14_000],
    [
      "the UN's of 2024",
      () => path.join(dataFolder, "wpp-2024/death-rates-5x5.csv"),
      { quantity: "m" },
      26_000,
    ],
    ["the UN's of 2019", () => published("wpp2019_mxF.txt"), {}, 7000],
  ])("in %s", async (_, place, options, fewest) => {
    const { rows } = await measure(place(), options);
    expect(rows.length).toBeGreaterThan(fewest);
    expect(rows.filter(({ flags }) => flags.includes("implausible"))).toEqual([]);
  });
});
