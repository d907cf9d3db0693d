import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { importInto, listFolder } from "../../../../src/data/node/data-folder.js";
import { listenForWarnings } from "../../../../src/warnings.js";
import { encoded, hmdFile, wppCsv } from "../hmd/small-files.js";

function emptyFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "modal-age-data-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
const download = (name, text) => ({ name, read: () => encoded(text) });
const ratesOf = (date) =>
  download("Mx_1x1.txt", hmdFile("rates", { 1990: ["1 1"], 2000: ["1 1"] }, "v5", date));

test("the list describes each kind of file, and says which is damaged", async () => {
  const folder = emptyFolder();
  await importInto(folder, [ratesOf("03-May-2017"), download("death-rates-5x5.csv", wppCsv())], {});
  writeFileSync(path.join(folder, "hmd/SWE/Deaths_1x1.txt"), hmdFile("deaths", { 2000: ["1 x"] }));
  expect(await listFolder(folder)).toMatchObject([
    {
      path: "hmd/SWE/Deaths_1x1.txt",
      population: 'DAMAGED at line 4: "x" in the column "male" is not a number.',
    },
    { path: "hmd/SWE/Mx_1x1.txt", population: "Sweden", years: "1990-2000", date: "2017-05-03" },
    {
      path: "wpp-2024/death-rates-5x5.csv",
      population: "2 locations",
      years: "1950-1960",
      date: "",
    },
  ]);
  expect(await listFolder(path.join(folder, "absent"))).toEqual([]);
});

test("only a file that is older than the one it replaces gets a warning", async () => {
  const folder = emptyFolder();
  const problems = [];
  onTestFinished(listenForWarnings(({ problem }) => problems.push(problem)));
  for (const day of ["02", "03", "03", "01"])
    await importInto(folder, [ratesOf(`${day}-May-2017`)], {});
  expect(problems).toEqual(["The file of 2017-05-03 is replaced by an older one, of 2017-05-01."]);
});
