import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { unpack } from "../../../src/data/unpack.js";
import { refusalOf } from "../expectations.js";
import { abridgedCsv, encoded, hmdFile, WPP_LOCATIONS } from "./hmd/small-files.js";

const fileOf = (content, year = 2000) =>
  encoded(hmdFile(content, { [year]: ["1 1", "1 1", "1 1"] }));
const pathsOf = (files, options) => [
  ...unpack(
    Object.entries(files).map(([name, bytes]) => ({ name, read: () => bytes })),
    options,
  ).keys(),
];

test("a file keeps the older download that its path names, unless a source is given", () => {
  const files = { "in/hmd-2008/SWE/Mx_1x1.txt": fileOf("rates") };
  expect(pathsOf(files)).toEqual(["hmd-2008/SWE/Mx_1x1.txt"]);
  expect(pathsOf(files, { source: "mine" })).toEqual(["mine/SWE/Mx_1x1.txt"]);
  expect(pathsOf({ "hmd-2008/hmd/Mx_1x1.txt": fileOf("rates") })).toEqual(["hmd/SWE/Mx_1x1.txt"]);
});

test("an archive's rates are taken only for another source than today's", () => {
  const zip = zipSync({
    "Deaths_1x1.txt": fileOf("deaths"),
    "Mx_1x1.txt": fileOf("rates"),
    "cMx_1x1.txt": encoded("other"),
  });
  expect(pathsOf({ "SWE.zip": zip })).toEqual(["hmd/SWE/Deaths_1x1.txt"]);
  expect(pathsOf({ "hmd-2017.zip": zip })).toEqual([
    "hmd-2017/SWE/Deaths_1x1.txt",
    "hmd-2017/SWE/Mx_1x1.txt",
  ]);
  expect(
    refusalOf(() => pathsOf({ "a.zip": zipSync({ "Mx_1x1.txt": fileOf("rates") }) })),
  ).toContain("--source hmd-2017");
});

test("a known table is placed by its name, once it has been read to the end", () => {
  expect(pathsOf({ "in/rates-5x5.csv": encoded(abridgedCsv()) })).toEqual([
    "hmd-2009-abridged/rates-5x5.csv",
  ]);
  expect(refusalOf(() => pathsOf({ "in/rates-5x5.csv": encoded(`${abridgedCsv()}x`) }))).toContain(
    "in/rates-5x5.csv:49",
  );
});

test("a notebook's own file of that name comes first", () => {
  expect(pathsOf({ "locations.csv": encoded("a,b") }, { known: ["towns/locations.csv"] })).toEqual([
    "towns/locations.csv",
  ]);
  expect(pathsOf({ "locations.csv": encoded(WPP_LOCATIONS) })).toEqual(["wpp-2024/locations.csv"]);
});

test("two copies of a file are one, and two versions are refused", () => {
  expect(pathsOf({ a: fileOf("rates"), b: fileOf("rates") })).toHaveLength(1);
  expect(refusalOf(() => pathsOf({ a: fileOf("rates"), b: fileOf("rates", 2001) }))).toContain(
    "b: This and a are different versions of hmd/SWE/Mx_1x1.txt.",
  );
});

test("deaths must match the exposures that the folder has already", () => {
  const existing = () => fileOf("exposures", 1999);
  expect(refusalOf(() => pathsOf({ a: fileOf("deaths") }, { existing }))).toContain(
    "The year 2000 is not in hmd/SWE/Exposures_1x1.txt.",
  );
});
