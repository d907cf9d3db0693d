import { expect, test } from "vitest";
import { joinCounts, weighRates } from "../../../../src/data/hmd/join-counts.js";
import { refusalOf } from "../../expectations.js";
import { hmdFile, partOf } from "./small-files.js";

const same = (pair) => [pair, pair, pair];
const exposures = hmdFile("exposures", {
  2000: same("10 20"),
  2001: same("10 20"),
  2002: same("10 20"),
});

test("joined counts come in order of time, whatever the order of the rows", () => {
  const years = { "2001-2004": same("1 2"), "1995-2000": same("3 4") };
  const { periods } = joinCounts(
    "SWE",
    partOf(hmdFile("deaths", years)),
    partOf(hmdFile("exposures", years)),
  );
  expect(periods.map(({ year, male }) => [year, male.deaths[0]])).toEqual([
    [1995, 4],
    [2001, 2],
  ]);
});

test("rates times exposures give deaths, and an old age without a rate carries no weight", () => {
  const rates = partOf(hmdFile("rates", { 2000: ["0.1 0.2", "0.5 .", "2 3"] }, "v5"));
  const frame = { ages: [84, 85, 86], open: true };
  expect(weighRates("SWE", rates, partOf(exposures))).toEqual({
    code: "SWE",
    name: "Sweden",
    protocol: "v5",
    missing: [],
    periods: [
      {
        label: "2000",
        year: 2000,
        female: { ...frame, deaths: [1, 5, 20], exposures: [10, 10, 10] },
        male: { ...frame, deaths: [4, 0, 60], exposures: [20, 0, 20] },
      },
    ],
  });
});

test("a year without exposures, or without a rate below 85, is named as missing", () => {
  const rates = partOf(
    hmdFile("rates", { 1999: same("1 1"), 2000: [". 1", "1 1", "1 1"], 2001: same("1 1") }),
  );
  expect(weighRates("SWE", rates, partOf(exposures))).toMatchObject({
    missing: ["1999", "2000"],
    periods: [{ year: 2001 }],
  });
});

test("exposures of other ages are refused", () => {
  const rates = partOf(hmdFile("rates", { 2000: same("1 1") }), "rates.txt");
  expect(refusalOf(() => weighRates("SWE", rates, partOf(exposures.replaceAll("86+", "86"))))).toBe(
    "f.txt:4: The ages are not those of rates.txt.",
  );
});
