import { expect, test } from "vitest";
import { refusalOf } from "../../expectations.js";
import { partOf } from "./small-files.js";

const read = (...rows) => partOf(["Deaths", "Year Age Male", ...rows].join("\n")).read();

test("rows are gathered by period, with NaN for a dot, and the last age may be closed", () => {
  expect(read("2000 0 .", "2000 1-4 1e2", "2001 0 3", "2001 1-4 +4")).toEqual([
    { label: "2000", year: 2000, line: 3, ages: [0, 1], open: false, values: { male: [NaN, 100] } },
    { label: "2001", year: 2001, line: 5, ages: [0, 1], open: false, values: { male: [3, 4] } },
  ]);
});

test.each([
  [[], "f.txt:3: The file has a header but no rows."],
  [["2000"], "f.txt:3: This row has no age."],
  [["2000 5-1 1"], 'f.txt:3: "5-1" is not an age.'],
  [["2000 999 1"], 'f.txt:3: "999" is not an age.'],
  [["2000 0+ 1", "2000 1 1"], "f.txt:4: Age 1 is repeated or out of order."],
  [["2000 0 1", "2001 0 1", "2001 1 1"], 'f.txt:5: Age "1" is beyond the ages of the first year.'],
  [["2000 0 1", "2001 0 1", "2000 0 1"], "f.txt:5: The year 2000 is repeated."],
  [
    ["2000 0 1", "2000 1 1", "2001 0 1", "2002 0 1"],
    "f.txt:5: 2001 stops at age 0: age 1 is missing.",
  ],
])("%j is refused", (rows, message) => expect(refusalOf(() => read(...rows))).toContain(message));
