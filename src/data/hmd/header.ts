import type { Protocol, Sex } from "../../demography/demography-types.js";
import { InputError } from "../../errors.js";
import { quote } from "../encoding.js";
import { Scanner, type Span } from "./scanner.js";

/** What an HMD text file says of itself. */
export interface HmdHeader {
  /** The population's full name, such as `Sweden`; empty if the title has none. */
  readonly name: string;
  /** What the title says that the file holds. */
  readonly content: "deaths" | "exposures" | "rates" | "life table" | "other";
  /** Whether its years are years of birth. */
  readonly cohort: boolean;
  /** Whose life table it is. Other files have a column for each sex. */
  readonly sex: Sex | undefined;
  /** When HMD last changed it, as `2022-01-09`. */
  readonly date: string | undefined;
  /** The version of the Methods Protocol. */
  readonly protocol: Protocol | undefined;
  /** The columns after `Year` and `Age`, in lower case but for `Lx` and `Tx`. */
  readonly columns: readonly string[];
}

/** A header, and where the rows under it are. */
export interface HmdLayout {
  readonly header: HmdHeader;
  /** Whether a `PopName` column comes first. */
  readonly pooled: boolean;
  readonly body: Span;
}

const HEADER_LINES = 12;
const HEADER_BYTES = 4096;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const CONTENTS = [
  ["deaths", /\bdeaths\b/i],
  ["exposures", /\bexposures?\b/i],
  ["rates", /\bdeath rates\b/i],
  ["life table", /\blife tables?\b/i],
] as const;
const SEXES = [
  ["female", /\bfemales?\b/i],
  ["male", /\bmales?\b/i],
  ["total", /\b(total|both)\b/i],
] as const;

function dateOf(title: string): string | undefined {
  const [, day = "", name = "", year = ""] =
    /last modified:\s*(\d{1,2})[ -]([a-z]{3})[a-z]*[ -](\d{4})/i.exec(title) ?? [];
  const month = MONTHS.indexOf(name.toLowerCase()) + 1;
  if (month === 0) return undefined;
  return `${year}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
}

function protocolOf(title: string): Protocol | undefined {
  const version = /(?:MP|protocol:\s*)v(\d+)/i.exec(title)?.[1];
  if (version === undefined) return undefined;
  return Number(version) <= 5 ? "v5" : "v6";
}

/** Reads a title such as `Japan, Deaths (period 1x1), Last modified: 09 Jan 2022; …`. */
export function readTitle(title: string): Omit<HmdHeader, "columns"> {
  const [subject] = title.split(/last modified/i);
  const [content, pattern] = CONTENTS.find(([, words]) => words.test(subject)) ?? ["other"];
  const split = Math.max(0, pattern ? subject.search(pattern) : subject.lastIndexOf(","));
  const rest = subject.slice(split);
  return {
    name: subject.slice(0, split).replace(/[\s,]+$/, ""),
    content,
    cohort: /\bcohort\b/i.test(rest),
    sex: content === "life table" ? SEXES.find(([, words]) => words.test(rest))?.[0] : undefined,
    date: dateOf(title),
    protocol: protocolOf(title),
  };
}

/** In a file that has lost its letter case, `Lx` is still the second column of that name. */
function columnsOf(text: string): string[] {
  const names = text.toLowerCase().split(/\s+/);
  return names.map((name, i) => {
    if (name === "lx" && names.indexOf(name) < i) return "Lx";
    return name === "tx" ? "Tx" : name;
  });
}

const topOf = (bytes: Uint8Array) =>
  new Scanner(bytes, { start: 0, end: Math.min(bytes.length, HEADER_BYTES), line: 1 });

/** The layout of an HMD text file, or undefined if the text does not begin like one. */
export function findLayout(bytes: Uint8Array): HmdLayout | undefined {
  const scanner = topOf(bytes);
  let title = "";
  while (!scanner.done && scanner.line <= HEADER_LINES) {
    const line = scanner.takeLine();
    const names = /^(popname\s+)?year\s+age\s+(\S.*)$/i.exec(line);
    if (names) {
      const header = { ...readTitle(title), columns: columnsOf(names[2]) };
      const body = { start: scanner.position, end: bytes.length, line: scanner.line };
      return { header, pooled: /^popname/i.test(line), body };
    }
    if (line !== "" && !/last modified/i.test(title)) title = line;
  }
  return undefined;
}

/** The error for a file that should be HMD's and is not. */
export function notHmd(bytes: Uint8Array, file: string): InputError {
  const scanner = topOf(bytes);
  let first = "";
  while (!scanner.done && first === "") first = scanner.takeLine();
  const found = first === "" ? "it is empty" : `its first line is ${quote(first)}`;
  const hint = first.startsWith("<")
    ? "This is a web page, probably HMD's login form. Sign in at www.mortality.org and save the file again, or use `modal-age data fetch`."
    : 'An HMD file has a title, a blank line, then columns that begin "Year Age". Download it again from www.mortality.org.';
  return new InputError(`Not an HMD file: ${found}.`, { file, hint });
}
