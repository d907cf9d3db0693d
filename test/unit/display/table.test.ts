import { describe, expect, test } from "vitest";
import { HTML, TABLE, TEXT } from "../../../src/display/mime.js";
import { tableCsv } from "../../../src/display/table-model.js";
import { table, tableBundle } from "../../../src/display/table.js";
import { setHost } from "../../../src/host.js";
import { warningsOf } from "../warned.js";

const claim = (verdict, shown, printed) => ({ id: "a<", verdict, shown, printed });

test("values are formatted by their type, and text stays text", () => {
  const bundle = tableBundle([
    { name: "<b>", whole: 1950, part: 1 / 3, none: null, is: true, list: [1, 2] },
  ]);
  expect(bundle[TABLE].model.rows[0].cells).toEqual(["<b>", "1950", "0.33333", "–", "yes", "1, 2"]);
  expect(bundle[HTML]).toContain('<th scope="row">&lt;b&gt;</th><td class="number">1950</td>');
});

test("a column that the rows lack is an error that names the nearest", () => {
  expect(() => tableBundle([{ mode: 1 }], { columns: ["mod"] })).toThrow(
    /no column "mod"[^]*"mode"/,
  );
});

test("an unknown option of the table or of a column gets a warning", () => {
  setHost({ display() {} });
  const warnings = warningsOf(() =>
    table([{ a: 1 }], { nte: "", columns: [{ key: "a", lable: "" }] }),
  );
  setHost(undefined);
  expect(warnings.map(({ problem }) => problem)).toEqual([
    'table has no option "nte", and ignores it.',
    'A column of a table has no option "lable", and ignores it.',
  ]);
});

describe("a claim", () => {
  test.each([
    ["an exact value is printed once", claim("exact", "−0.5", "-0.5"), "−0.5 ="],
    [
      "an exact bound is printed beside ours",
      claim("exact", "0.0003", "<0.001"),
      "0.0003 = <0.001",
    ],
    ["a differing value shows both", claim("differs", "81.0", "80.0"), "81.0 ≠ 80.0"],
    ["a withheld verdict shows only ours", claim("withheld", "81.0", "80.0"), "81.0"],
  ])("%s", (_, value, text) => {
    const bundle = tableBundle([{ value }]);
    expect(bundle[TEXT].split("\n")[1].trim()).toBe(text);
    const cell = /data-claim="a&lt;">(.*?)<\/td>/.exec(bundle[HTML])[1];
    expect(
      cell
        .replace(/<[^>]*>/g, "")
        .replace("&nbsp;", " ")
        .replace("&lt;", "<"),
    ).toBe(text);
  });

  test("takes three columns of the download, in which numbers are plain", () => {
    const rows = [
      { country: "=A", b: claim("close", "−0.11", "-0.10"), n: -1 },
      { country: "=A", b: null, n: null },
    ];
    const columns = [{ key: "b", group: "Males" }, "n"];
    expect(tableCsv(tableBundle(rows, { columns, groupBy: "country" })[TABLE].model)).toBe(
      "Group,Males b,Males b (printed),Males b (verdict),n\n'=A,-0.11,-0.10,close,-1\n'=A,,,,\n",
    );
  });
});
