import { readCsv } from "../display/csv.js";
import { InputError, suggest } from "../errors.js";
import { parsePrinted, readPrinted } from "./printed.js";

export interface Tolerance {
  amount: number;
  /** Whether the amount is a share of the printed value. */
  relative: boolean;
}

export interface Kind extends Tolerance {
  name: string;
  /** As `kinds.csv` writes it, such as `0.1` or `2%`. */
  written: string;
  description: string;
}

export interface PublishedRow {
  id: string;
  where: string;
  label: string;
  printed: string;
  role: "result" | "input";
  tolerance: Tolerance;
}

/** Reads `kinds.csv`: `kind`, `tolerance` (`0.1`, or `2%` of the value) and `description`. */
export function parseKinds(text: string, file: string): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  for (const { line, values } of readCsv(text, file, ["kind", "tolerance"])) {
    const { kind: name = "", tolerance: written = "", description = "" } = values;
    const relative = written.endsWith("%");
    const amount = parsePrinted(written.replace(/\s*%$/, ""))?.value;
    if (amount === undefined || amount < 0) {
      const hint = "Write a number such as 0.1, or a share of the value such as 2%.";
      throw new InputError(`"${written}" is not a tolerance.`, { file, line, hint });
    }
    if (kinds.has(name)) throw new InputError(`The kind "${name}" is repeated.`, { file, line });
    kinds.set(name, {
      name,
      written,
      description,
      relative,
      amount: amount / (relative ? 100 : 1),
    });
  }
  return kinds;
}

function hasSeparatorOrUnit(printed: string): boolean {
  const isNumeric = /^[^a-z]*\d[^a-z]*$/i.test(printed);
  return isNumeric && /[,%'\s]/.test(printed) && !readPrinted(printed);
}

/** Reads `published.csv`: `id`, `printed` and `kind`, and any of `role`, `where` and `label`. */
export function parsePublished(
  text: string,
  file: string,
  kinds: ReadonlyMap<string, Kind>,
): Map<string, PublishedRow> {
  const rows = new Map<string, PublishedRow>();
  for (const { line, values } of readCsv(text, file, ["id", "printed", "kind"])) {
    const fail = (problem: string, hint?: string): never => {
      throw new InputError(problem, { file, line, hint });
    };
    const { id = "", printed = "", kind = "", where = "", subject, sex, period, quantity } = values;
    const role = values.role?.toLowerCase() || "result";
    if (id === "") fail("This row has no id.");
    if (rows.has(id)) fail(`The id "${id}" is repeated.`);
    if (printed === "") fail(`"${id}" has no printed value.`);
    if (hasSeparatorOrUnit(printed)) {
      const hint = "Write one number to a row, with a decimal point and no separator or unit.";
      fail(`"${printed}" is not a plain number.`, hint);
    }
    if (role !== "result" && role !== "input") {
      return fail(`"${role}" is not a role.`, suggest(role, ["result", "input"]));
    }
    const tolerance = role === "input" ? { amount: 0, relative: false } : kinds.get(kind);
    if (!tolerance) return fail(`"${kind}" is not a kind.`, suggest(kind, kinds.keys()));
    const label = values.label || [subject, sex, period, quantity].filter(Boolean).join(", ") || id;
    rows.set(id, { id, where, label, printed, role, tolerance });
  }
  return rows;
}
