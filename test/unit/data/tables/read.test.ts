import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { readLifeTables } from "../../../../src/index.js";
import { AGES, countsAt, editLine, rateAt, rawData, utf16 } from "../samples.js";

const read = (content, options = {}, name = "t.csv") =>
  readLifeTables(rawData({ [name]: content }), name, { onWarning() {}, ...options });
const lines = (...parts) =>
  `${parts
    .flat()
    .map((line) => [line].flat().join(","))
    .join("\n")}\n`;
const label = (age) => (age === 110 ? "110+" : age);
const m = (age, mode = 88) => rateAt(age, mode).toFixed(7);
const body = (row) => AGES.map((age) => [label(age), row(age)].flat());

const clean = lines(
  "Age,Deaths,Exposure",
  body((age) => Object.values(countsAt(age, 88)).map((value) => value.toFixed(2))),
);
const thousands = (text, mark) => text.replace(/\d(?=\d{3}[.,]\d\d\b)/g, `$&${mark}`);
const european = clean.replaceAll(",", ";").replaceAll(".", ",");

describe("a file as people save it gives the clean file's table", () => {
  test.each(
    Object.entries({
      "semicolons and decimal commas": european,
      "dots between thousands": thousands(european, "."),
      "spaces between thousands": thousands(european, "\u00a0"),
      "tabs, and commas between thousands": thousands(clean.replaceAll(",", "\t"), ","),
      "quoted numbers": thousands(clean.replace(/[^,\n]+/g, '"$&"'), ","),
      spaces: clean.replaceAll(",", "   "),
      "UTF-16": utf16(clean),
      "a byte-order mark and CRLF": `\ufeff${clean.replaceAll("\n", "\r\n")}`,
      "Windows-1252": Buffer.from(`D\xe9c\xe8s\n${clean}`, "latin1"),
      "titles, blank rows, a total and notes": `Table 1, by age\n\n${editLine(clean, 9, (line) => `${line}\n,,`)}Total,5,9\n\nSource: an office\n1. Provisional`,
      capitals: clean.toUpperCase(),
      "the symbols Dx and Ex": clean.replace("Age,Deaths,Exposure", "x,Dx,Ex"),
      "falling ages": lines("Age,Deaths,Exposure", clean.trim().split("\n").slice(1).reverse()),
    }),
  )("%s", async (_, content) => {
    expect(await read(content)).toEqual(await read(clean));
  });
});

describe("each layout gives a table for each sex or year, with its own rates", () => {
  const both = (age) => [m(age, 84), m(age, 88)];
  const block = (mode, ...keys) => AGES.map((age) => [...keys, label(age), m(age, mode)]);
  test.each(
    Object.entries({
      long: lines("sex,age,mx", block(84, "M"), block(88, "F")),
      "merged labels": lines("sex,age,mx", block(84, "Men"), block(88, "Women")).replace(
        /^(Men|Women)(?=,[1-9])/gm,
        "",
      ),
      "the sex in each header": lines("age,mx_male,mx_female", body(both)),
      "a header of two rows": lines(
        "Age,Males,,Females,",
        "x,mx,Tx,mx,Tx",
        body((age) => both(age).flatMap((rate) => [rate, 1])),
      ),
      "labels over the middle of their groups": lines(
        "Age,,Males,,Females",
        "x,mx,Tx,mx,Tx",
        body((age) => both(age).flatMap((rate) => [rate, 1])),
      ),
      "the quantity in the title": lines("Death rates", "Age,M,F", body(both)),
      "blocks under titles": lines(
        "Males",
        "age,mx",
        block(84),
        "",
        "Females",
        "age,mx",
        block(88),
      ),
      "blocks under one header": lines("age,mx", "Males", block(84), "Females", block(88)),
      "years across": lines("Mortality rates", "Age,1990,2000", body(both)),
      "ages across": lines("Death rates", [
        ["Year", ...AGES.map(label)],
        [1990, ...AGES.map((age) => m(age, 84))],
        [2000, ...AGES.map((age) => m(age))],
      ]),
      "a column of quantities": lines(
        "year,indicator,age,value",
        block(84, 1990, "mx"),
        block(70, 1990, "Tx"),
        block(88, 2000, "mx"),
      ),
    }),
  )("%s", async (_, content) => {
    const found = (await read(content)).map(({ sex, period, table }) => [
      sex ?? period,
      table.m[80].toFixed(7),
    ]);
    expect([
      [
        ["male", m(80, 84)],
        ["female", m(80)],
      ],
      [
        ["1990", m(80, 84)],
        ["2000", m(80)],
      ],
    ]).toContainEqual(found);
  });
});

test("age groups keep their real widths", async () => {
  const groups = ["<1", "1-4", ...range(5, 85, 5).map((age) => `${age}-${age + 4}`), "85 +"];
  const [{ table }] = await read(
    lines(
      "age,nMx",
      groups.map((group) => [group, m(parseInt(group) || 0)]),
    ),
  );
  expect(table.widths).toEqual([1, 4, ...range(16).map(() => 5), Infinity]);
});

test("rates per 1,000 are converted if the header says so, and are otherwise an error", async () => {
  const rows = body((age) => (1000 * rateAt(age, 88)).toFixed(4));
  expect((await read(lines('age,"Deaths per 1,000"', rows)))[0].table.m[80]).toBeCloseTo(
    rateAt(80, 88),
    6,
  );
  await expect(read(lines("age,mx", rows))).rejects.toThrow(/t.csv:\d+:[^]*per 1,000/);
});

test("a title's radix is not taken for a unit", async () => {
  expect(
    (await read(lines("Life table per 100 000 born", "age,mx", body(m))))[0].table.m[80],
  ).toBeCloseTo(rateAt(80, 88), 6);
});

test.each([
  [
    "a negative count",
    editLine(clean, 12, () => "10,-3,100"),
    't.csv:12: "-3" in the column "Deaths" is negative',
  ],
  [
    "deaths without exposure",
    editLine(clean, 12, () => "10,3,0"),
    "t.csv:12: 3 deaths at age 10 have no exposure",
  ],
  ["a repeated age", editLine(clean, 12, () => "9,3,100"), "t.csv:12: Age 9 is repeated"],
  ["a missing age", editLine(clean, 12, () => undefined), "t.csv:12: Age 10 is missing"],
  ["a missing age in infancy", editLine(clean, 3, () => undefined), "t.csv:3: Age 1 is missing"],
  ["an empty cell", editLine(clean, 12, () => "10,,100"), /t.csv:12:.*no value at age 10/],
  [
    "an unquoted separator",
    editLine(clean, 12, () => "10,3,1,000.5"),
    't.csv:12: "000.5" stands beyond',
  ],
  [
    "an age turned into a date",
    editLine(clean, 3, () => "04-Jan,3,100"),
    /t.csv:3: "04-Jan" is not an age[^]*date/,
  ],
  [
    "deaths alone",
    lines(
      "age,deaths",
      body(() => 5),
    ),
    "--column d=HEADER",
  ],
  [
    "two columns alike",
    lines(
      "age,qx,q(x)",
      body(() => [0.1, 0.2]),
    ),
    "--column q=HEADER",
  ],
  [
    "columns that name no quantity",
    lines(
      "age,male,female",
      body(() => [0.1, 0.2]),
    ),
    "--quantity",
  ],
  ["numbers that read two ways", "age;lx\n0;100.000\n1;99.500\n", "--decimal"],
  [
    "a group of columns without a sex",
    lines(
      "Age,,,Males,,Females,",
      "x,qx,lx,qx,lx,qx,lx",
      body(() => [0.1, 9, 0.1, 9, 0.2, 8]),
    ),
    "Name the sex",
  ],
])("%s is an error with its place or its remedy", (_, content, message) =>
  expect(read(content)).rejects.toThrow(message),
);

test("deaths and population may be in two files", async () => {
  const half = (name, at) =>
    lines(
      `Age,${name}`,
      body((age) => Object.values(countsAt(age, 88))[at]),
    );
  const data = rawData({ "d.csv": half("Deaths", 0), "p.csv": half("Population", 1) });
  expect((await readLifeTables(data, ["d.csv", "p.csv"]))[0].counts).toEqual(
    (await read(clean))[0].counts,
  );
});

test("absurd rates are flagged and warned of, and give no life expectancy", async () => {
  const warnings = [];
  const rare = lines(
    "age,mx",
    body((age) => rateAt(age, 88) / 200),
  );
  const [found] = await read(rare, { onWarning: (warning) => warnings.push(warning) });
  expect(found).toMatchObject({ flags: ["implausible"], table: { e: null } });
  expect(warnings).toEqual([`t.csv: The table: ${found.notes[0]}`]);
});
