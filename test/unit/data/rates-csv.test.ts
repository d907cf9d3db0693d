import { expect, test } from "vitest";
import { abridgedAges, csvLines, ratesIn } from "../../../src/data/rates-csv.js";
import { refusalOf } from "../expectations.js";
import { encoded } from "./hmd/small-files.js";

const ratesOf = (text) =>
  ratesIn(csvLines(encoded(text), "f.csv", ["period", "age", "m"]), "m", abridgedAges(5));
const csv = (...rows) => ["period,age,m", ...rows.map((row) => `1950,${row}`)].join("\n");
const clean = csv("0,0.05", "1,4e-04", "5+,.1");

test.each([
  ["as it is", clean],
  ["with a byte-order mark and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}\r\n`],
  ["with mixed line ends", clean.replace("\n", "\r\n")],
  ["with a point in its ages", csv("0.0,0.05", "1.0,4e-04", "5.0,.1")],
  ["with semicolons and capitals", clean.replaceAll(",", ";").toUpperCase()],
  ["with every cell quoted", clean.replace(/[^,\n]+/g, '"$&"')],
])("rates are read from a file %s", (_, text) => {
  expect(ratesOf(text)).toEqual({ ages: [0, 1, 5], m: [0.05, 0.0004, 0.1], open: true });
});

test.each([
  [csv(), "f.csv: The file has a header but no rows."],
  [csv("0,1", "5,1"), "f.csv:3: Age 1 is missing: this row is for age 5."],
  [csv("0,1", "0,1"), "f.csv:3: Age 0 is repeated or out of order."],
  [csv("0,1", "1,1", "5,1", "0,1"), "f.csv:5: Age 0 is repeated or out of order."],
  [csv("0,1", "1,1", "5,1", "10,1"), "f.csv:5: Age 10 lies beyond the open group."],
  [
    csv("0,1", "1,1"),
    "f.csv:3: 1950 stops at age 1.\n  Each period needs one row for each of the ages 0, 1, 5, 10 and so on to 5.",
  ],
  [csv("zero,1"), 'f.csv:2: "zero" in the column "age" is not an age.'],
  [csv("0,1", "1,", "5,1"), 'f.csv:3: "" in the column "m" is not a death rate.'],
  [csv("0,1", "1,-1", "5,1"), 'f.csv:3: "-1" in the column "m" is not a death rate.'],
  [
    csv("0,1").replace("1950", "fifties"),
    '"fifties" in the column "period" is not a year or a range of years.',
  ],
])("a fault is named with its line (%#)", (text, message) =>
  expect(refusalOf(() => ratesOf(text))).toContain(message),
);
