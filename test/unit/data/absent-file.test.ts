import { range } from "d3-array";
import { expect, test } from "vitest";
import { explainAbsence } from "../../../src/data/absent-file.js";

const folders = {
  "": ["old", "hmd", "garden", "empty"],
  hmd: ["SWE", "NOR", "notes.txt"],
  "hmd/NOR": ["Deaths_1x1.txt"],
  old: ["ITA"],
  "old/ITA": ["Mx_1x1.txt"],
  garden: ["heights.txt"],
};
const explain = (path, held = folders) =>
  explainAbsence(path, async (folder) => held[folder] ?? []);

test.each([
  [
    "hmd/NRO/Deaths_1x1.txt",
    'There is no population "NRO" in hmd/, which has NOR, SWE. Did you mean "NOR"?',
  ],
  [
    "hmd/JPN/Deaths_1x1.txt",
    'There is no population "JPN" in hmd/, which has NOR, SWE. Add it with `modal-age data fetch JPN`.',
  ],
  ["old/JPN/Mx_1x1.txt", 'There is no population "JPN" in old/, which has ITA.'],
  ["hmd/NOR/Exposures_1x1.txt", "hmd/NOR/ has Deaths_1x1.txt."],
  [
    "old/ITA/Deaths_1x1.txt",
    'old/ITA/ has Mx_1x1.txt. Read these rates with readHmdRates, or give readHmd the option exposuresFrom: "hmd".',
  ],
  ["garden/hieghts.txt", 'garden/ has heights.txt. Did you mean "heights.txt"?'],
  [
    "wpp-2024/locations.csv",
    "The data folder has empty, garden, hmd, old, but no wpp-2024. Add it with `modal-age data import`, or name another folder with --data or MODAL_AGE_DATA.",
  ],
])("the absence of %s is explained by what is there", async (path, words) =>
  expect(await explain(path)).toBe(words),
);

test("there is nothing to say of an empty folder, or of a file that is there", async () => {
  const explained = [
    explain("hmd/SWE/Deaths_1x1.txt", {}),
    explain("empty/a.txt"),
    explain("garden/heights.txt"),
  ];
  expect(await Promise.all(explained)).toEqual([undefined, undefined, undefined]);
});

test("a list stops at a hundred names", async () => {
  const withFiles = (count) => explain("x", { "": range(100, 100 + count).map(String) });
  expect(await withFiles(100)).toContain("198, 199, but");
  expect(await withFiles(101)).toContain("199 and 1 more");
});
