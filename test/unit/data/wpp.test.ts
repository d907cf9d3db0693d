import { expect, test } from "vitest";
import { readWpp } from "../../../src/data/wpp.js";
import { WPP_LOCATIONS, wppCsv } from "./hmd/small-files.js";
import { rawData } from "./samples.js";

const read = (rates, locations = WPP_LOCATIONS) =>
  readWpp(rawData({ "wpp-2024/locations.csv": locations, "wpp-2024/death-rates-5x5.csv": rates }));

test("each location has its name, its place in the world, and its periods in order", async () => {
  const [world, utopia] = await read(wppCsv());
  expect(world).toMatchObject({ m49: 900, name: "World", isCountry: false, region: "", area: "" });
  expect(utopia).toMatchObject({
    m49: 1,
    name: "Utopia, Republic of",
    isCountry: true,
    region: "Far Isles",
    area: "Nowhere",
    periods: [{ label: "1950-1955", year: 1950 }, { year: 1955 }],
  });
  const { female, male, total } = utopia.periods[0];
  expect([female.m[0], male.m[0], total.m[21], total.ages[21]]).toEqual([0.01, 0.03, 0.02, 100]);
});

test("rates of a location that is not listed are refused", async () => {
  await expect(read(wppCsv([7]))).rejects.toThrow("wpp-2024/locations.csv: No row has the code 7");
});

test("a location that is listed twice is refused", async () => {
  await expect(read(wppCsv(), `${WPP_LOCATIONS}\n1,Erewhon,4,,`)).rejects.toThrow(
    "locations.csv:4: The code 1 is repeated.",
  );
});
