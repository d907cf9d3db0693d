import { format } from "d3-format";
import { InputError, suggest } from "../errors.js";

/** A field of a row in braces, with any d3 format: `{code}` or `{b:.3f}`. */
const PLACEHOLDER = /\{([^{}:]+)(?::([^{}]+))?\}/g;

export type Fields = Readonly<Record<string, unknown>>;

/** The ids of a table's results, such as `table-3/{code}/{year}`, and the way back to the keys. */
export interface IdPattern {
  /** The fields that tell one row from another. */
  readonly keys: readonly string[];
  idOf(row: Fields, quantity: string): string;
  /** The text of each key in an id, with its `quantity`. Undefined for an id of another table. */
  parse(id: string): Record<string, string> | undefined;
  /** A key's value as the ids write it. */
  write(key: string, value: unknown): string;
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** The quantity goes where the pattern has `{quantity}`, or else after a last slash. */
export function idPattern(pattern: string, quantities: readonly string[]): IdPattern {
  const whole = pattern.includes("{quantity}") ? pattern : `${pattern}/{quantity}`;
  const placeholders = [...whole.matchAll(PLACEHOLDER)];
  const names = placeholders.map((match) => match[1]);
  const formats = new Map(placeholders.map((match) => [match[1], match.at(2)]));

  const anyQuantity = `(${quantities.map(escapeRegExp).join("|")})`;
  const literals = whole.split(/\{[^{}]+\}/).map(escapeRegExp);
  const groups = names.map((name) => (name === "quantity" ? anyQuantity : "([^/]+)"));
  const source = literals.map((literal, index) => literal + (groups.at(index) ?? "")).join("");
  const matcher = new RegExp(`^${source}$`);

  function write(key: string, value: unknown): string {
    const specifier = formats.get(key);
    if (specifier === undefined || typeof value !== "number") return String(value);
    return format(specifier)(value).replace("−", "-");
  }

  function keyText(row: Fields, key: string): string {
    if (row[key] !== undefined && row[key] !== null) return write(key, row[key]);
    const hint = suggest(key, Object.keys(row));
    throw new InputError(`A row of the table "${pattern}" has no "${key}".`, { hint });
  }

  return {
    keys: [...new Set(names)].filter((name) => name !== "quantity"),
    write,
    idOf: (row, quantity) =>
      whole.replace(PLACEHOLDER, (_, key: string) =>
        key === "quantity" ? quantity : keyText(row, key),
      ),
    parse(id) {
      const match = matcher.exec(id);
      if (!match) return undefined;
      return Object.fromEntries(names.map((name, index) => [name, match[index + 1]]));
    },
  };
}
