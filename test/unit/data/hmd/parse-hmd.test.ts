import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseHmd } from "../../../../src/data/index.js";
import { countsAt, editLine, hmdText, utf16 } from "../samples.js";

const clean = hmdText("deaths");
const titled = (title: string) => parseHmd(editLine(clean, 1, () => title));

describe("parseHmd", () => {
  test("reads every value exactly as Number would, with one array of ages for all years", () => {
    const [first, second] = parseHmd(clean).populations[0].periods;
    expect(first).toMatchObject({ label: "2000", year: 2000, line: 4, open: true });
    expect(second.values.male).toEqual(second.ages.map((age) => countsAt(age, 85).deaths));
    expect(second.ages).toBe(first.ages);
  });

  test("takes the name, date and protocol from both styles of title", () => {
    expect(parseHmd(clean)).toMatchObject({ name: "Utopia", date: "2022-01-09", protocol: "v6" });
    expect(
      titled(
        "France, Total Population, Death rates (1x1)\tLast modified: 1-Jun-2009, MPv5 (May07)",
      ),
    ).toMatchObject({
      name: "France, Total Population",
      content: "rates",
      date: "2009-06-01",
      protocol: "v5",
    });
  });

  test("reads an abridged life table, and tells lx from Lx", () => {
    const table = parseHmd(`Utopia, Total Population, Life tables (period 5x5), Males

      Year Age lx Lx
      1835-1839 0 1000 950
      1835-1839 1-4 900 3500
      1835-1839 5+ 850 4e4`);
    expect(table.sex).toBe("male");
    expect(table.populations[0].periods[0]).toMatchObject({
      label: "1835-1839",
      ages: [0, 1, 5],
      values: { lx: [1000, 900, 850], Lx: [950, 3500, 40000] },
    });
  });

  test("keeps 1914- and 1914+ apart", () => {
    const { periods } = parseHmd(hmdText("deaths", { years: ["1914-", "1914+"] })).populations[0];
    expect(periods.map(({ label, year }) => `${label} ${year}`)).toEqual([
      "1914- 1914",
      "1914+ 1914",
    ]);
  });

  test("splits a pooled file by PopName", () => {
    const { populations } = parseHmd(hmdText("deaths", { codes: ["AAA", "AAA_B"] }));
    expect(populations.map(({ code }) => code)).toEqual(["AAA", "AAA_B"]);
    expect(populations[1].periods[0].line).toBe(226);
    expect(populations[1].periods[1].values).toEqual(
      parseHmd(clean).populations[0].periods[1].values,
    );
  });

  test.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["tabs", clean.replace(/ {2,}/g, "\t")],
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16", utf16(clean)],
    ["no last line break", clean.trimEnd()],
  ])("reads a file with %s as the clean one", (_, text) => {
    expect(parseHmd(text)).toEqual(parseHmd(clean));
  });

  test.each([
    [9, (row) => row.replace(/\S+$/, "-3.00"), /f.txt:9: The value -3.00 .* is negative/],
    [
      9,
      (row) => row.replace(/\S+$/, "1,5"),
      /f.txt:9: "1,5" in the column "total" is not a number/,
    ],
    [9, (row) => row.replace(/\S+$/, ""), /f.txt:9: .* no value in the column "total"/],
    [9, (row) => `${row} 7`, /f.txt:9: "7" stands beyond/],
    [9, () => undefined, /f.txt:9: Age 5 is missing/],
    [9, (row) => `${row}\n${row}`, /f.txt:10: Age 5 is repeated/],
    [120, () => undefined, /f.txt:120: Age 5 is missing/],
    [120, (row) => `${row}\n${row}`, /f.txt:121: Age 5 is repeated/],
    [120, (row) => row.replace("2001", "20x1"), /f.txt:120: "20x1" is not a year/],
    [225, () => undefined, /f.txt:224: 2001 stops at age 109/],
  ])("names the line and value of a fault on line %i", (line, edit, message) => {
    expect(() => parseHmd(editLine(clean, line, edit), { file: "f.txt" })).toThrow(message);
  });

  test("says of a saved login page that it is not an HMD file, and what to do", () => {
    expect(() => parseHmd("\n<!DOCTYPE html>\n<html>Login</html>")).toThrow(
      /Not an HMD file: its first line is "<!DOCTYPE html>".\n.*Sign in/,
    );
    expect(() => parseHmd("")).toThrow("it is empty");
  });
});

test("a file with a line lost, doubled or defaced is read as the clean one, or refused", () => {
  const rows = hmdText("deaths").split("\n");
  const inner = fc.integer({ min: 4, max: rows.length - 2 });
  const deface = ([at, column, sign]) =>
    rows.map((row, i) => (i === at ? row.slice(0, column) + sign + row.slice(column) : row));
  const damage = fc.oneof(
    inner.map((at) => [...rows.slice(0, at), ...rows.slice(at + 1)]),
    fc
      .tuple(inner, inner)
      .map(([at, from]) => [...rows.slice(0, at), rows[from], ...rows.slice(at)]),
    fc.tuple(inner, fc.nat(60), fc.constantFrom(...' \tz,"\0é\n')).map(deface),
  );
  const clean = parseHmd(rows.join("\n")).populations[0].periods.map(({ values }) => values);
  const property = fc.property(damage, (damaged) => {
    let periods;
    try {
      ({ periods } = parseHmd(damaged.join("\n")).populations[0]);
    } catch (error) {
      expect(error).toMatchObject({ name: "InputError", line: expect.any(Number) });
      return;
    }
    expect(periods.map(({ values }) => values)).toEqual(clean);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
