import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { openGrids } from "../../../../../src/data/tables/grids/open-grids.js";
import { inputOf, workbook } from "../made-up.js";

async function cellsOf(content) {
  const { grids } = await openGrids(inputOf(content));
  return grids.flatMap((grid) => [...grid.rows()].map(({ cells }) => cells));
}

test.each([
  [
    "semicolons beside decimal commas",
    "Title, with commas, in it\nx;qx\n0;0,1\n1;0,2",
    ["1", "0,2"],
  ],
  ["tabs beside thousands", "x\tlx\n0\t100,000\n1\t99,000", ["1", "99,000"]],
  ["a line that names it", "sep=^\nx^qx\n1^0.2", ["1", "0.2"]],
  ["runs of spaces", "Age group   qx\n1 to 4   0.2", ["1 to 4", "0.2"]],
])("the delimiter is found from %s", async (_, text, last) => {
  expect((await cellsOf(text)).at(-1)).toEqual(last);
});

test("Eurostat's keys become columns, and its flags are dropped", async () => {
  expect(await cellsOf("sex,age\\TIME_PERIOD\t2020 \t2021 \nF,Y1\t0.1 ep\t: c")).toEqual([
    ["sex", "age", "2020", "2021"],
    ["F", "Y1", "0.1", ":"],
  ]);
});

test.each(["xlsx", "biff8", "ods"])(
  "a workbook in %s keeps numbers, and writes dates out",
  async (kind) => {
    const date = { t: "n", v: 43834, z: "yyyy" };
    expect(
      await cellsOf(await workbook({ A: [["x", null, " qx "], [], [date, 1, 0.25]] }, kind)),
    ).toEqual([
      ["x", "", "qx"],
      ["2020-01-04", 1, 0.25],
    ]);
  },
);

test("an .ods that repeats a cell beyond the limit is refused unread", async () => {
  const parts = unzipSync(await workbook({ A: [[1]] }, "ods"));
  const content = new TextDecoder()
    .decode(parts["content.xml"])
    .replace("<table:table-row", '$& table:number-rows-repeated="10000001"');
  await expect(cellsOf(zipSync({ ...parts, "content.xml": strToU8(content) }))).rejects.toThrow(
    "more than 10,000,000 cells",
  );
});

const xtbml = (tables, content = "Population Mortality") =>
  `<XTbML><ContentType>${content}</ContentType><TableName>A &amp; B</TableName>${tables}</XTbML>`;
const byAge =
  '<Table><ScalingFactor>3</ScalingFactor><AxisDef id="Age"/><!-- <Y t="9">9</Y> --><Y t="0">2.5</Y></Table>';
const select = '<Table><AxisDef id="Age"/><AxisDef id="Duration"/><Y t="1">0.1</Y></Table>';

test("XTbML gives its tables by age in their unit, and names the select ones that it leaves out", async () => {
  expect(await cellsOf(xtbml(select + byAge))).toEqual([
    ["A & B"],
    ["Age", "qx per 1000"],
    ["0", "2.5"],
  ]);
  expect((await openGrids(inputOf(xtbml(select + byAge)))).leftOut[0]).toContain(
    "by age and duration",
  );
});

test.each([
  [
    "generic",
    '<m:GenericData><g:Series><g:Value id="AGE" value="Y1"/><g:Obs><g:ObsDimension value="2020"/><g:ObsValue value="0.1"/></g:Obs></g:Series></m:GenericData>',
  ],
  [
    "structure-specific",
    '<m:StructureSpecificData><Series AGE="Y1"><Obs TIME_PERIOD="2020" OBS_VALUE="0.1"/></Series></m:StructureSpecificData>',
  ],
])("%s SDMX gives a row for each observation", async (_, xml) => {
  expect(await cellsOf(xml)).toEqual([
    ["AGE", "TIME_PERIOD", "OBS_VALUE"],
    ["Y1", "2020", "0.1"],
  ]);
});

test.each([
  ["%PDF-1.7", "This is a PDF."],
  ["<!DOCTYPE html><p>", "This is a web page."],
  ['{"value": []}', "This is JSON."],
  ["<?xml?><a/>", "neither XTbML nor SDMX"],
  [
    Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1),
    "The workbook is damaged or cut short.",
  ],
  [xtbml(byAge).slice(0, -10), "The XTbML file is cut short."],
  [
    xtbml(byAge, "Projection Scale"),
    'holds no all-cause mortality: its content is "Projection Scale"',
  ],
  [xtbml(select), "no table by age alone"],
])("a file without a grid is told what it is (%#)", (content, message) =>
  expect(cellsOf(content)).rejects.toThrow(message),
);
