import { expect, test } from "vitest";
import { knownTables, olderDownloads, sourceCredits } from "../../../src/data/known-sources.js";
import { abridgedCsv, encoded, WPP_LOCATIONS, wppCsv } from "./hmd/small-files.js";

test("each known table says what it covers", () => {
  const texts = [abridgedCsv(), wppCsv(), WPP_LOCATIONS];
  expect(knownTables.map(({ inspect }, i) => inspect(encoded(texts[i]), "f.csv"))).toEqual([
    { population: "1 population", years: "1950-1954" },
    { population: "2 locations", years: "1950-1960" },
    { population: "2 locations", years: "" },
  ]);
});

test("every source has its credit", () => {
  const sources = [...olderDownloads, ...knownTables.map(({ path }) => path.split("/")[0])];
  expect(sources.filter((source) => !sourceCredits.has(source))).toEqual([]);
  expect(sourceCredits.get("wpp-2024")).toContain("United Nations");
});
