// Small tables made from a known law, for the tests of every reader.
import type { RawData } from "../../../src/data/index.js";

export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const utf16 = (text: string) => new Uint8Array(Buffer.from(`\ufeff${text}`, "utf16le"));

export const AGES = Array.from({ length: 111 }, (_, age) => age);

/** A death rate with infant mortality and a Gompertz rise whose mode is `mode`. */
export const rateAt = (age: number, mode: number) =>
  (age === 0 ? 0.004 : 0.0001) + Math.min(1, 0.11 * Math.exp(0.11 * (age + 0.5 - mode)));

export function countsAt(age: number, mode: number) {
  const exposure = 20 + 200_000 * Math.exp(-Math.exp(0.11 * (age - mode)));
  return { deaths: +(exposure * rateAt(age, mode)).toFixed(2), exposure: +exposure.toFixed(2) };
}

/** The text of an HMD file. Females have their mode at 88 and males at 84, a year later each period. */
export function hmdText(
  item: "deaths" | "exposure",
  { name = "Utopia", years = ["2000", "2001"], codes = [] as string[] } = {},
) {
  const what = item === "deaths" ? "Deaths" : "Exposure to risk";
  const rows = years.flatMap((year, i) =>
    AGES.map((age) => {
      const [female, male] = [88 + i, 84 + i].map((mode) => countsAt(age, mode)[item]);
      const values = [female, male, female + male].map((value) => value.toFixed(2).padStart(14));
      return `  ${year} ${(age === 110 ? "110+" : `${age} `).padStart(8)}${values.join("")}`;
    }),
  );
  const pooled = codes.length > 0;
  return [
    `${pooled ? "" : `${name}, `}${what} (period 1x1), \tLast modified: 09 Jan 2022;  Methods Protocol: v6 (2017)`,
    "",
    `${pooled ? "PopName" : ""}  Year      Age        Female          Male         Total`,
    ...(pooled ? codes.flatMap((code) => rows.map((row) => code + row)) : rows),
    "",
  ].join("\n");
}

/** Rewrites one line, counted from 1; returning undefined removes it. */
export const editLine = (text: string, line: number, edit: (old: string) => string | undefined) =>
  text
    .split("\n")
    .flatMap((old, i) => (i + 1 === line ? (edit(old) ?? []) : old))
    .join("\n");

/** A data folder in memory, which remembers how its files were described. */
export function rawData(files: Record<string, string | Uint8Array>) {
  const described = {};
  const data: RawData = {
    bytes: async (path) => {
      if (!(path in files)) throw new Error(`absent: ${path}`);
      return typeof files[path] === "string" ? bytesOf(files[path]) : files[path];
    },
    describe: (path, about) => void (described[path] = about),
  };
  return Object.assign(data, { described });
}
