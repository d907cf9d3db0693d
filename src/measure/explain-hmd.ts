import type { HmdPart } from "../data/hmd/parse-hmd.js";
import type { ColumnExplanation, FileExplanation } from "../data/tables/explanation.js";
import type { Role } from "../data/tables/roles/vocabulary.js";

const BY_CONTENT: Partial<Record<string, Role>> = {
  deaths: "deaths",
  exposures: "exposures",
  rates: "m",
};
const IN_LIFE_TABLES: Partial<Record<string, Role>> = { mx: "m", qx: "q", ax: "a", ex: "e" };

/** HMD's format fixes what each column holds, so there is nothing to settle. */
export function explainHmd(parts: readonly HmdPart[]): FileExplanation {
  const [{ file, header, code }] = parts;
  const { name, content, columns } = header;
  const keys: [string, Role][] = [
    ["Year", "year"],
    ["Age", "age"],
  ];
  if (code !== undefined) keys.unshift(["PopName", "population"]);
  const values = columns.map((column): [string, Role] => {
    const isSum = column === "total" && content !== "rates";
    return [
      column,
      (isSum ? undefined : (BY_CONTENT[content] ?? IN_LIFE_TABLES[column])) ?? "ignore",
    ];
  });
  const explained = [...keys, ...values].map(([column, role], at): ColumnExplanation => ({
    name: column,
    number: at + 1,
    header: column,
    role,
    unit: at < keys.length || role === "ignore" ? null : "one",
    why: role === "ignore" ? "It is worked out from the other columns." : "HMD's format says so.",
  }));
  const titles = [[name, content].filter(Boolean).join(", ")];
  const block = {
    sheet: "",
    firstLine: 1,
    lastLine: null,
    titles,
    ages: `Ages run down column ${keys.length}.`,
    columns: explained,
  };
  return {
    file,
    format: "a text file of the Human Mortality Database",
    blocks: [block],
    ignored: [],
  };
}
