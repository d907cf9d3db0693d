import { expect, test } from "vitest";
import { parseHmd } from "../../../../src/data/hmd/parse-hmd.js";
import { placeHmdFile } from "../../../../src/data/hmd/place-hmd-file.js";
import { refusalOf } from "../../expectations.js";
import { hmdText } from "../samples.js";
import { encoded, hmdFile } from "./small-files.js";

const rates = hmdFile("rates", { 2000: ["1 1", "1 1", "1 1"] });
const untitled = rates.replace("Sweden", "Utopia");
const place = (text, file = "f.txt", code = undefined) => [
  ...placeHmdFile(encoded(text), file, { source: "old", code }),
];

test("the code is the one given, or else the title's, or else the path's", () => {
  const placed = [
    place(rates, "NOR/f.txt", "DNK"),
    place(rates, "NOR/f.txt"),
    place(untitled, "NOR.zip/f.txt"),
  ];
  expect(placed.map(([[path]]) => path)).toEqual(
    ["DNK", "SWE", "NOR"].map((code) => `old/${code}/Mx_1x1.txt`),
  );
});

test("a pooled file becomes one for each population, with its name and date", () => {
  const [, [path, bytes]] = place(hmdText("exposure", { codes: ["NOR", "SWE"] }));
  expect([path, parseHmd(bytes)]).toEqual([
    "old/SWE/Exposures_1x1.txt",
    parseHmd(hmdText("exposure", { name: "Sweden" })),
  ]);
});

test.each([
  [untitled, 'Cannot tell the code of "Utopia".'],
  [rates.replace("period", "cohort"), "These are not period deaths, exposures or rates"],
  [rates.replaceAll("2000 ", "2000-2004 "), "These are not period deaths, exposures or rates"],
  [rates.replace("Death rates", "Life tables"), "These are not period deaths, exposures or rates"],
  [rates.replace(" Male", " Men"), 'There is no column "male".'],
])("a file that no notebook could read is refused (%#)", (text, message) => {
  expect(refusalOf(() => place(text))).toContain(message);
});
