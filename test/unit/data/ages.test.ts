import { expect, test } from "vitest";
import { parseAge, parseNotAnAge, REMAINING_AGES } from "../../../src/data/ages.js";

test.each([
  [
    { start: 0 },
    ["0", "<1", "&lt;1 year", "Y_LT1", "AGELT1", "unter 1 Jahr", "Moins d'1 an", "0歳", "0.0"],
  ],
  [{ start: 5 }, ["5 years", "Y5", "X5", "Age 5", "5 Jahre", "5 år", "Y5: 5 years", "5E+00", "５"]],
  [
    { start: 1, end: 4 },
    ["1-4", "1 to 4 years", "De 1 a 4 años", "1 bis unter 5", "Y1T4", "1_4", "[1,5)"],
  ],
  [{ start: 0, end: 1 }, ["0–1"]],
  [{ start: 0, end: 4 }, ["<5", "≤ 4"]],
  [
    { start: 85, open: true },
    [
      "85+",
      "85 +",
      "85 and over",
      "Y_GE85",
      "AGE85PLUS",
      "85 ans ou plus",
      "85 y más años",
      "85 Jahre und älter",
      "85歳以上",
      "85 -",
      ">84",
      "over 85",
      "85-999",
    ],
  ],
  [REMAINING_AGES, ["Y_OPEN", "Open-ended age class"]],
  [undefined, ["1950", "201", "4-1", "2.5", "Total", "", "z50", "2020-03-17"]],
])("the labels of %j are read as that", (age, labels) => {
  expect(labels.map(parseAge)).toEqual(labels.map(() => age));
});

test.each([
  [1, ["01-Apr", "4-Jan", "2020-01-04", "04/01/2020", "01. Apr"]],
  [5, ["05-Sep", "9-May", "2021-05-09 00:00:00"]],
  [10, ["Oct-14", "14-Oct", "Okt 14", "2014-10-01"]],
])("the dates that a spreadsheet makes of the group from %i are turned back", (start, dates) => {
  expect(dates.map(parseAge)).toMatchObject(dates.map((date) => ({ start, date })));
});

test("totals, unknown ages and parts of infancy are known for what they are", () => {
  const labels = [
    "All ages",
    "Insgesamt",
    "Age-standardized",
    "Not Stated",
    "UNK",
    "0-6 days",
    "2 月",
    "Allier",
  ];
  expect(labels.map(parseNotAnAge)).toEqual([
    "total",
    "total",
    "total",
    "unknown",
    "unknown",
    "infant",
    "infant",
    undefined,
  ]);
});
