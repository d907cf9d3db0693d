import { expect, test } from "vitest";
import { findLayout, readTitle } from "../../../../src/data/hmd/header.js";
import { encoded } from "./small-files.js";

test.each([
  [
    "Japan, Exposure to risk (cohort 1x1)",
    { name: "Japan", content: "exposures", cohort: true, sex: undefined },
  ],
  [
    "Israel, Total Population, Life tables (period 1x1), Females",
    { name: "Israel, Total Population", sex: "female" },
  ],
  [
    "Japan, Life tables (period 1x1), Total",
    { content: "life table", sex: "total", cohort: false },
  ],
  [
    "Japan, Population size (1-year)",
    { name: "Japan", content: "other", date: undefined, protocol: undefined },
  ],
  [
    "Deaths, Last modified: 3 September 2021; MPv4",
    { name: "", date: "2021-09-03", protocol: "v5" },
  ],
  ["Deaths, Last modified: 3 Foo 2021; Methods Protocol: v7", { date: undefined, protocol: "v6" }],
])("the title %j is understood", (title, expected) =>
  expect(readTitle(title)).toMatchObject(expected),
);

test("the title is the line with the date, and the body starts under the columns", () => {
  const top =
    "A note\nJapan, Deaths, Last modified: 09 Jan 2022\nAnother\nPopName Year Age LX LX TX\n";
  expect(findLayout(encoded(`${top}rows`))).toMatchObject({
    header: { name: "Japan", columns: ["lx", "Lx", "Tx"] },
    pooled: true,
    body: { start: top.length, end: top.length + 4, line: 5 },
  });
});

test("the columns must stand within twelve lines", () => {
  const onLine = (line) => findLayout(encoded(`${"\n".repeat(line - 1)}Year Age Male\n`));
  expect([onLine(12)?.pooled, onLine(13)]).toEqual([false, undefined]);
});
