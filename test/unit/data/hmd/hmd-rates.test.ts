import { expect, test } from "vitest";
import { readHmdRates } from "../../../../src/data/hmd/hmd-rates.js";
import { rawData } from "../samples.js";
import { hmdFile } from "./small-files.js";

const read = (text) =>
  readHmdRates(rawData({ "old/SWE/Mx_1x1.txt": text }), "SWE", { source: "old" });

test("each sex's rates end in an open interval at the last age lived", async () => {
  expect(await read(hmdFile("rates", { 2000: ["0.1 0.2", "0.3 .", "0.4 2"] }, "v5"))).toEqual({
    code: "SWE",
    name: "Sweden",
    protocol: "v5",
    missing: [],
    periods: [
      {
        label: "2000",
        year: 2000,
        female: { ages: [84, 85, 86], m: [0.1, 0.3, 0.4], open: true },
        male: { ages: [84], m: [0.2], open: true },
      },
    ],
  });
});

test("a year that lacks a rate below 85 is left out and named", async () => {
  const rates = await read(
    hmdFile("rates", { 1914: ["1 .", "1 1", "1 1"], 1919: ["1 1", "1 1", "1 1"] }),
  );
  expect(rates).toMatchObject({ missing: ["1914"], periods: [{ year: 1919 }] });
});

test("deaths under the name of rates are refused", async () => {
  await expect(read(hmdFile("deaths", { 2000: ["1 1"] }))).rejects.toThrow(
    "does not say that these are rates",
  );
});
