import { expect, test } from "vitest";
import { codeInPath, hasHmdName, isCode } from "../../../../src/data/hmd/file-name.js";

test.each([
  ["NOR/SWE.Deaths_1x1.txt", "SWE"],
  ["data/GBR_NP/STATS/Deaths_1x1.txt", "GBR_NP"],
  ["C:\\SWE\\Deaths_1x1.txt", "SWE"],
  ["HMD/Deaths_1x1.txt", undefined],
  ["sweden/Deaths_1x1.txt", undefined],
])("%s names the population %s", (path, code) => expect(codeInPath(path)).toBe(code));

test("a code is three to twelve capitals, digits or underscores", () => {
  expect(
    ["SWE", "ABCDEFGHIJ_2", "SW", "ABCDEFGHIJ_23", "swe", "1WE", "../SWE"].filter(isCode),
  ).toEqual(["SWE", "ABCDEFGHIJ_2"]);
});

test("HMD's names are those of its period files of mortality", () => {
  const names = [
    "SWE.fltper_5x1.txt",
    "a/Mx_1x10.txt",
    "cMx_1x1.txt",
    "Births.txt",
    "Mx_1x1.txt.bak",
  ];
  expect(names.filter(hasHmdName)).toEqual(names.slice(0, 2));
});
