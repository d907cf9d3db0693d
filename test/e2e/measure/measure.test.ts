import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { AGES, countsAt, hmdText, rateAt } from "../../unit/data/samples.js";
import { modalAge, scratch } from "../../support/cli.js";

async function measure(files, ...args) {
  const result = await modalAge(["measure", ...args, "--format", "json"], { cwd: scratch(files) });
  return { ...result, rows: result.code === 0 ? JSON.parse(result.stdout) : [] };
}
const csv = (header, ages, row) => ({
  "t.csv": [header, ...ages.map((age) => [age, row(age)].flat().join(","))].join("\n"),
});
const rates = (ages) => csv("age,mx", ages, (age) => rateAt(age, 88));
const pair = (options = {}, folder = "UTO") => ({
  [`${folder}/Deaths_1x1.txt`]: hmdText("deaths", options),
  [`${folder}/Exposures_1x1.txt`]: hmdText("exposure", options),
});

describe("HMD's files", () => {
  test.each(["kannisto", "pspline", "gompertz"])(
    "give each sex and year, and the known mode by %s",
    async (method) => {
      const { rows } = await measure(pair(), "UTO", "--method", method, "--interval");
      expect(rows.map(({ population, sex, period }) => `${population} ${sex} ${period}`)).toEqual(
        ["female", "male", "total"].flatMap((sex) => [`UTO ${sex} 2000`, `UTO ${sex} 2001`]),
      );
      [88, 89, 84, 85].forEach((mode, at) => expect(rows[at].mode).toBeCloseTo(mode, 0));
      expect(rows.every(({ modeLow, mode, modeHigh }) => modeLow < mode && mode < modeHigh)).toBe(
        true,
      );
    },
  );

  test("--age-origin start lowers the mode by half a year; --sex and --years select", async () => {
    const args = ["UTO", "--method", "pspline", "--sex", "male", "--years", "2001"];
    const [middle, start] = await Promise.all([
      measure(pair(), ...args),
      measure(pair(), ...args, "--age-origin", "start"),
    ]);
    expect(middle.rows).toHaveLength(1);
    expect(middle.rows[0].mode - start.rows[0].mode).toBeCloseTo(0.5, 3);
  });

  test("pooled files give each population, and odd years keep their labels", async () => {
    const { rows } = await measure(
      pair({ codes: ["AAA", "BBB"], years: ["1914-", "1914+"] }, "all"),
      "all",
      "--sex",
      "male",
    );
    expect(rows.map(({ population, period }) => population + period)).toEqual([
      "AAA1914-",
      "AAA1914+",
      "BBB1914-",
      "BBB1914+",
    ]);
  });

  test("a year without counts is skipped, and named", async () => {
    const deaths = hmdText("deaths").replace(/^( +2000 +\S+).*/gm, "$1 . . .");
    const { rows, stderr } = await measure({ ...pair(), "UTO/Deaths_1x1.txt": deaths }, "UTO");
    expect(new Set(rows.map(({ period }) => period))).toEqual(new Set(["2001"]));
    expect(stderr).toContain("Skipped 2000");
  });

  test("of a whole country folder, the period 1x1 counts are used, and that is said", async () => {
    const other = (title) =>
      hmdText("deaths", { years: ["1990"] }).replace("Deaths (period 1x1)", title);
    const { rows, stderr } = await measure(
      {
        ...pair({}, "UTO/STATS"),
        "UTO/STATS/Deaths_1x5.txt": other("Deaths (period 1x5)"),
        "UTO/STATS/cExposures_1x1.txt": other("Exposure to risk (cohort 1x1)"),
        "UTO/STATS/Mx_1x1.txt": other("Death rates (period 1x1)"),
        "UTO/STATS/Population.txt": other("Population size (abridged)"),
        "UTO/STATS/Births.txt": "Utopia, Births\n\nYear Female Male\n2000 1 1\n",
      },
      "UTO",
    );
    expect(rows).toHaveLength(6);
    expect(stderr).toContain("Using Deaths_1x1.txt and Exposures_1x1.txt");
  });

  test.each([
    [
      { "UTO/Deaths_1x1.txt": "<!DOCTYPE html>\n<title>Login</title>" },
      /Not an HMD file.*<!DOCTYPE html>[^]*Sign in/,
    ],
    [
      { "UTO/Exposures_1x1.txt": hmdText("exposure", { name: "Erewhon" }) },
      /Exposures_1x1.txt:1:.*Erewhon.*Utopia/,
    ],
  ])("a wrong file is an error that says what to do (%#)", async (files, message) => {
    expect(await measure({ ...pair(), ...files }, "UTO")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("death rates end at the first old age without exposure, and a note says so", async () => {
    const rows = AGES.map(
      (age) => `2000 ${age === 110 ? "110+" : age} ${age === 104 ? "." : rateAt(age, 88)}`,
    );
    const text = ["Utopia, Death rates (period 1x1)", "", "Year Age Female", ...rows].join("\n");
    const [row] = (await measure({ "Mx_1x1.txt": text }, "Mx_1x1.txt")).rows;
    expect(row.mode).toBeCloseTo(88, 1);
    expect(row.notes[0]).toContain("no values from age 104");
  });

  test("a bootstrap gives the same result on any number of threads", async () => {
    const files = pair({ years: range(2000, 2030).map(String) });
    const [one, three] = await Promise.all(
      ["1", "3"].map((jobs) => measure(files, "UTO", "--bootstrap", "300", "--jobs", jobs)),
    );
    expect(one.rows).toHaveLength(90);
    expect(three.stdout).toBe(one.stdout);
  });
});

describe("a table", () => {
  test("that starts at 20 is conditional, with no e0", async () => {
    const [row] = (await measure(rates(range(20, 111)), "t.csv")).rows;
    expect(row).toMatchObject({ e0: null, e65: expect.any(Number), flags: ["conditional"] });
    expect(row.notes.join()).not.toContain("a(0)");
  });

  test("that runs to 130 is not cut at 110", async () => {
    const [row] = (
      await measure(
        csv("age,mx", range(131), (age) => rateAt(age, 112)),
        "t.csv",
      )
    ).rows;
    expect(row.mode).toBeCloseTo(112, 1);
  });

  test("that stops at 90 has a mode, and an e0 only with a closure", async () => {
    const [open, closed, whole] = await Promise.all([
      measure(rates(range(91)), "t.csv"),
      measure(rates(range(91)), "t.csv", "--closure", "logistic"),
      measure(rates(AGES), "t.csv"),
    ]);
    expect(open.rows[0]).toMatchObject({
      e0: null,
      mode: whole.rows[0].mode,
      flags: ["not-closed"],
    });
    // The closure is logistic, and these rates are not.
    expect(Math.abs(closed.rows[0].e0 - whole.rows[0].e0)).toBeLessThan(0.1);
  });

  test("whose deaths only rise has no mode", async () => {
    expect((await measure(rates(range(80)), "t.csv")).rows[0]).toMatchObject({
      mode: null,
      flags: expect.arrayContaining(["no-interior-mode"]),
    });
  });

  test.each(["pspline", "gompertz", "siler"])(
    "with empty ages still fits by %s",
    async (method) => {
      const counts = (age) =>
        age === 108
          ? [0, 0]
          : [age >= 10 && age < 15 ? 0 : countsAt(age, 88).deaths, countsAt(age, 88).exposure];
      expect(
        (await measure(csv("age,deaths,exposure", AGES, counts), "t.csv", "--method", method))
          .rows[0].mode,
      ).toBeCloseTo(88, 0);
    },
  );

  test("without counts says that a P-spline needs them", async () => {
    expect((await measure(rates(AGES), "t.csv", "--method", "pspline")).rows[0]).toMatchObject({
      mode: null,
      flags: ["no-counts"],
    });
  });

  test("with other headers is read once --column names them", async () => {
    const files = csv("Alder,Risiko", AGES, (age) => rateAt(age, 88));
    expect((await measure(files, "t.csv")).stderr).toContain("--column");
    expect(
      (await measure(files, "t.csv", "--column", "age=Alder", "--column", "m=Risiko")).rows[0].mode,
    ).toBeCloseTo(88, 1);
  });

  test("refuses a --column that it does not have", async () => {
    expect((await measure(rates(AGES), "t.csv", "--column", "q=nx")).stderr).toContain(
      'no column "nx"',
    );
  });

  test("keeps a name that looks like a formula as text in CSV", async () => {
    const cwd = scratch(csv("age,country,mx", AGES, (age) => ["=SUM(A1)", rateAt(age, 88)]));
    expect((await modalAge(["measure", "t.csv", "--format", "csv"], { cwd })).stdout).toMatch(
      /\n"?'=SUM\(A1\)/,
    );
  });
});

test("every option on reading reaches the reader, and --explain leaves JSON alone", async () => {
  const ages = [0, 1, ...range(5, 90, 5)];
  const rows = [0, 1].flatMap((code) =>
    ages.map((age) =>
      [code, age, (1000 * rateAt(age + 2, 84 + 4 * code)).toFixed(3), 7]
        .join(";")
        .replace(".", ","),
    ),
  );
  const files = { "t.csv": ["Sex;Age;Dato;qx", ...rows].join("\n") };
  const columns = ["--column", "m=Dato", "--column", "ignore=#4", "--unit", "Dato=per-1000"];
  const others = ["--sex-codes", "0=male,1=female", "--last-age", "closed", "--decimal", "comma"];
  const found = await measure(
    files,
    "t.csv",
    ...columns,
    ...others,
    "--explain",
    "--method",
    "auto",
  );
  expect(found.rows).toMatchObject([
    { sex: "male", e0: null, mode: expect.closeTo(84, 0), modeLow: expect.any(Number) },
    { sex: "female", e0: null, mode: expect.closeTo(88, 0), modeHigh: expect.any(Number) },
  ]);
  expect(found.stderr).toMatch(/3 +Dato +death rate m, per 1,000 +You named it/);
  expect(found.stderr).toContain("hint: To close such a table");
});

test("a refused file is still explained", async () => {
  const cwd = scratch(csv("age,population", AGES, () => 1000));
  expect(await modalAge(["measure", "t.csv", "--explain"], { cwd })).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/population +exposures/),
    stderr: expect.stringContaining("no mortality"),
  });
});
