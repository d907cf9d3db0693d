import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { explanationText } from "../../../src/measure/explain-text.js";
import { deathsChart } from "../../../src/measure/measure-charts.js";
import { measureFiles } from "../../../src/measure/measure-files.js";
import { hmdText } from "../data/samples.js";
import { ABRIDGED, bytesOf, csv, measured, women } from "../data/tables/made-up.js";

const TO_85 = ABRIDGED.filter((age) => age <= 85);
const counts = (scale = 1) =>
  csv(
    "Norland, 2020",
    "age,deaths,population",
    women(TO_85).map((r) => [r.label, r.deaths, r.people / scale]),
  );
const rates = csv(
  "age,mx",
  women(TO_85).map((r) => [r.label, r.m]),
);

test("the result is plain data, with each flag in words and the progress on the way", async () => {
  const progress = [];
  const result = await measureFiles(
    [{ name: "t.csv", bytes: bytesOf(counts()) }],
    { method: "auto" },
    (step) => progress.push(step),
  );
  expect(structuredClone(result)).toEqual(result);
  expect(progress).toEqual([
    { rows: 0, population: null },
    { rows: 1, population: "t" },
  ]);
  expect(Object.keys(result.flags)).toEqual(result.rows[0].flags);
  expect(result.flags["open-group"]).toMatch(/^The mode lies inside the open age group/);
  expect(result.rows[0].table.ages).toEqual(TO_85);
});

describe("auto", () => {
  test("is named by the hint where Kannisto's method has no mode, and only there", async () => {
    expect(await measured(rates)).toMatchObject({
      rows: [{ mode: null }],
      hints: [expect.stringContaining("--method auto")],
    });
    expect((await measured(rates, { method: "auto" })).hints).toEqual([]);
    expect(
      (
        await measured(
          csv(
            "age,mx",
            women().map((r) => [r.label, r.m]),
          ),
        )
      ).hints,
    ).toEqual([]);
  });

  test.each([counts(), rates])(
    "gives the mode with an interval, and SD(M+) and the chart from its curve (%#)",
    async (file) => {
      const { rows } = await measured(file, { method: "auto" });
      const [{ mode, modeLow, modeHigh, sdAboveMode, fitted }] = rows;
      expect(modeLow).toBeLessThan(88);
      expect(modeHigh).toBeGreaterThan(88);
      expect(mode).toBeCloseTo(88, 0);
      // The law's own SD(M+) is 0.73 over its slope. The table's open group would give 9 or more.
      expect(Math.abs(sdAboveMode - 0.73 / 0.11)).toBeLessThan(0.5);
      expect(
        Math.abs(fitted.ages[fitted.deaths.indexOf(Math.max(...fitted.deaths))] - mode),
      ).toBeLessThanOrEqual(0.25);
      expect(JSON.stringify(deathsChart(rows))).toContain('"fitted"');
    },
  );

  test("refuses a bootstrap in the command's own words", async () => {
    expect((await measured(rates, { method: "auto", bootstrap: 100 })).refusal.hint).toContain(
      "--bootstrap",
    );
  });
});

test.each(["kannisto", "auto", "pspline", "gompertz"])(
  "%s withholds every measure of absurd rates",
  async (method) => {
    const { rows } = await measured(counts(1000), { method });
    expect(rows).toMatchObject([
      { e0: null, e65: null, median: null, mode: null, sdAboveMode: null, flags: ["implausible"] },
    ]);
    expect(deathsChart(rows)).toBeUndefined();
  },
);

test("an option puts right the unit that the flag suspects", async () => {
  const [{ e0 }] = (await measured(counts(1000), { units: { population: "thousands" } })).rows;
  expect(e0).toBeCloseTo(women()[0].e, 1);
});

test("the explanation gives each column's role, unit and reason, even for a file that is refused", async () => {
  const { explanations, refusal } = await measured(
    csv(
      "Norland",
      "age,Population (thousands),Note",
      women(TO_85).map((r) => [r.label, r.people, "final"]),
      "Total,5,",
    ),
  );
  expect(refusal.problem).toContain("no mortality");
  expect(explanationText(explanations).split("\n")).toEqual([
    "t.csv is text with commas between its cells.",
    "",
    "  Lines 2 to 21",
    "    Title: Norland",
    "    Ages run down column 1, from 0 to 85+.",
    "    Column  Header                  Read as                  Why",
    "    1       age                     age                      Its header names the age.",
    "    2       Population (thousands)  exposures, in thousands  Its header says so. The file gives its unit.",
    "    3       Note                    ignored                  It holds flags or notes.",
    "",
    "  Ignored:",
    "    Totals over ages are left out, as at line 22.",
    "",
  ]);
});

test("an archive is read as a folder is: HMD's files are paired, and notes are skipped with a warning", async () => {
  const zip = zipSync({
    "UTO/Deaths_1x1.txt": bytesOf(hmdText("deaths", { years: ["2000"] })),
    "UTO/Exposures_1x1.txt.gz": gzipSync(bytesOf(hmdText("exposure", { years: ["2000"] }))),
    "rates.csv": bytesOf(rates),
    "about.txt": bytesOf("About these files"),
  });
  const { rows, warnings } = await measured({ "all.zip": zip }, { sex: "male" });
  expect(rows.map(({ population }) => population)).toEqual(["UTO", "rates"]);
  expect(warnings).toEqual([
    expect.stringMatching(/^all.zip\/about.txt: No table.*It is left out.$/),
  ]);
});

test("HMD's deaths and exposures of two protocols are measured, with a warning", async () => {
  const exposures = hmdText("exposure").replace("Methods Protocol: v6", "MPv5");
  const { rows, warnings } = await measured({
    "Deaths_1x1.txt": hmdText("deaths"),
    "Exposures_1x1.txt": exposures,
  });
  expect(rows[0].notes[0]).toContain("protocol v5");
  expect(warnings).toEqual([expect.stringContaining("two downloads")]);
});
