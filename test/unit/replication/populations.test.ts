import { expect, test } from "vitest";
import { siler, simulateCounts } from "../../../src/demography/index.js";
import {
  countryOf,
  progressSince,
  readPopulations,
  showProgress,
} from "../../../src/replication/populations.js";
import { warningsOf } from "../warned.js";
import { useHost } from "./paper-fixture.js";

function utopia() {
  const periods = [1990, 2000, 2010, 2020].map((year) => {
    const law = siler({ a1: 0.02, b1: 1, c: 0.0005, M: 80 + (year - 1990) / 5, b: 0.1 });
    const counts = simulateCounts(law, { seed: year, population: 1e8 });
    return { label: String(year), year, female: counts, male: counts };
  });
  return { code: "UTO", name: "Utopia, Total Population", protocol: "v6", periods };
}

test("a pure shift of two years is found between the years that the data have", () => {
  const [progress] = progressSince(utopia(), { sex: "female", from: 2000, to: 2010 });
  expect(progress).toMatchObject({ country: "Utopia", sex: "female", from: 2000, to: 2010 });
  expect(progress.shift).toBeCloseTo(2, 0);
  expect(progress.gain).toBeCloseTo(progress.shift + progress.compression + progress.other, 1);
  expect(progress.mode).toBeCloseTo(84, 0);
  expect([progress.low < progress.mode, progress.mode < progress.high]).toEqual([true, true]);
});

test("fewer than two years give no row, and no rows skip the cell", () => {
  const options = { sex: "male", from: 2001, to: 2019 };
  expect(progressSince(utopia(), options)).toEqual([]);
  expect(warningsOf(() => progressSince(utopia(), { ...options, until: 1 }))[0].problem).toContain(
    "progressSince has no option",
  );
  expect(() => showProgress([])).toThrow("The data have fewer than two years in this period.");
});

test("the table names each population and its years", () => {
  const { lastTable } = useHost();
  const row = {
    country: "Utopia",
    from: 2000,
    to: 2010,
    mode: 84,
    low: 83,
    high: 85,
    gain: 4,
    shift: 3,
    compression: 2,
    other: 1,
  };
  showProgress([
    { ...row, sex: "male" },
    { ...row, sex: "total" },
  ]);
  const [header, men, all] = lastTable();
  expect(header).toEqual([
    ...[
      "Population",
      "Years",
      ...["M", "From", "To"].map((name) => `Mode in the last year ${name}`),
    ],
    ...["In all", "Shift", "Compression", "Younger ages"].map(
      (name) => `Gain in life expectancy, in years ${name}`,
    ),
  ]);
  expect(men).toEqual([
    "Utopia, males",
    "2000–2010",
    "84.00",
    "83.00",
    "85.00",
    "4.00",
    "3.00",
    "2.00",
    "1.00",
  ]);
  expect(all[0]).toBe("Utopia");
});

test("each population is read from the source that is named", async () => {
  const asked = [];
  const data = {
    bytes(file) {
      asked.push(file);
      return Promise.reject(new Error("absent"));
    },
  };
  await expect(readPopulations(data, ["A", "B"], { source: "hmd-2009" })).rejects.toThrow("absent");
  expect(asked).toEqual(["hmd-2009/A/Deaths_1x1.txt", "hmd-2009/B/Deaths_1x1.txt"]);
});

test("a part of a country keeps its own name", () => {
  expect(countryOf({ name: "New Zealand -- Maori" })).toBe("New Zealand (Maori)");
});
