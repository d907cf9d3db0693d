import { expect, test } from "vitest";
import {
  parseAbridgedRates,
  readAbridgedHmdRates,
} from "../../../../src/data/hmd/abridged-rates.js";
import { refusalOf } from "../../expectations.js";
import { rawData } from "../samples.js";
import { abridgedCsv, encoded } from "./small-files.js";

const folderWith = (text) => rawData({ "hmd-2009-abridged/rates-5x5.csv": encoded(text) });
const parse = (text) => parseAbridgedRates(encoded(text), "f.csv");

test("a population has its periods in order, each with both sexes' rates to 110+", async () => {
  const sweden = await readAbridgedHmdRates(
    folderWith(abridgedCsv(undefined, ["1955-1959", "1951-1954"])),
    "SWE",
  );
  expect(sweden).toMatchObject({
    code: "SWE",
    name: "Sweden",
    protocol: "v5",
    periods: [{ label: "1951-1954", year: 1951 }, { year: 1955 }],
  });
  const { female, male } = sweden.periods[0];
  expect([female.ages[2], female.m[2], male.ages[23], male.m[23], male.open]).toEqual([
    5,
    0.006,
    110,
    0.222,
    true,
  ]);
});

test("the names of 2009 become HMD's codes, and civilians are a population of their own", () => {
  const names = [
    "France,Total",
    "France,Civilian population",
    "New Zealand: Non-Maori Population,Non-Maori",
    "Germany,Total",
  ];
  expect(parse(abridgedCsv(names)).map(({ code }) => code)).toEqual([
    "FRATNP",
    "FRACNP",
    "NZL_NM",
    "DEUTNP",
  ]);
});

test("a step may change its copy", async () => {
  const data = folderWith(abridgedCsv());
  (await readAbridgedHmdRates(data, "SWE")).periods.pop();
  expect((await readAbridgedHmdRates(data, "SWE")).periods).toHaveLength(1);
});

test("an unknown population is refused with those that the file has", async () => {
  await expect(
    readAbridgedHmdRates(folderWith(abridgedCsv(["Sweden,Total", "Norway,Total"])), "SWD"),
  ).rejects.toThrow('There is no population "SWD".\n  Did you mean "SWE"? The file has NOR, SWE.');
});

test.each([
  [abridgedCsv(["Utopia,Total"]), `f.csv:2: "Utopia" is not one of HMD's populations.`],
  [abridgedCsv().replace("female", "women"), 'f.csv:2: "women" in the column "sex" is not a sex.'],
  [abridgedCsv().replace(/.*,male,.*/g, ""), "f.csv:2: 1950-1954 has no rows for males."],
])("a damaged file is refused (%#)", (text, message) =>
  expect(refusalOf(() => parse(text))).toBe(message),
);
