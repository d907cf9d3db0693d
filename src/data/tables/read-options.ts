import type { Sex } from "../../demography/demography-types.js";
import { InputError, suggest } from "../../errors.js";
import { quote } from "../encoding.js";
import { roles, type Quantity, type Role } from "./roles/vocabulary.js";
import type { DecimalMark } from "./values/numbers.js";
import { unitNames, units, type Unit } from "./values/units.js";

/** Columns by what they hold. Each is named by its header, or by its number, as in `#3`. */
export type ColumnNames = Partial<Record<Role, string | readonly string[]>>;

/** How to read a table whose headers do not say enough. */
export interface ReadTableOptions {
  /** The header of each column, by what it holds, as in `{ q: "Risk" }`. Default: the usual names. */
  columns?: ColumnNames;
  /** The unit of a column, by its header, as in `{ mx: "per-1000" }`. Default: as the file says. */
  units?: Readonly<Record<string, Unit>>;
  /** What the columns hold that are headed by a year, a sex or an age. Default: as the title says. */
  quantity?: Quantity;
  /** The decimal mark. Default: as the numbers show. */
  decimal?: DecimalMark;
  /** The sex of each code, as in `{ 0: "male", 1: "female" }`. Default: 1 is male and 2 is female. */
  sexCodes?: Readonly<Record<string, Sex>>;
  /** Whether a last age that has no `+` stands for all later ages too. Default: as the numbers show. */
  lastAge?: "open" | "closed";
  /** Hears of what was left out. Default: the library's warnings. */
  onWarning?: (warning: string) => void;
}

const comparable = (name: string): string => name.trim().replace(/\s+/g, " ").toLowerCase();

/** What the user has said of columns. It remembers which names were met, to refuse the others. */
export class Overrides {
  private readonly roles: [string, Role][];
  private readonly units: [string, Unit][];
  private readonly met = new Set<string>();
  private readonly headers = new Set<string>();

  constructor({ columns = {}, units: given = {} }: ReadTableOptions) {
    this.roles = Object.keys(columns).flatMap((key) => {
      const role = checked("role", key, roles);
      return [columns[role] ?? []].flat().map((name): [string, Role] => [name, role]);
    });
    this.units = Object.entries(given).map(([name, unit]) => [
      name,
      checked("unit", unit, unitNames),
    ]);
  }

  private find<Value>(list: [string, Value][], names: readonly string[]): Value | undefined {
    if (list.length === 0) return undefined;
    const same = list.filter(([name]) =>
      names.some((own) => own !== "" && comparable(own) === comparable(name)),
    );
    for (const [name] of same) this.met.add(name);
    return (same.find(([name]) => names.includes(name)) ?? same.at(-1))?.[1];
  }

  /** The role given to a column that goes by these names. `lx` and `Lx` among `siblings` differ. */
  roleOf(names: readonly string[], siblings: readonly string[] = []): Role | undefined {
    if (this.roles.length + this.units.length > 0) for (const name of names) this.headers.add(name);
    const own = this.roles.filter(([name]) => names.includes(name) || !siblings.includes(name));
    return this.find(own, names);
  }

  unitOf(names: readonly string[]): number | undefined {
    const unit = this.find(this.units, names);
    return unit && units[unit];
  }

  /** Whether the user has given this role to some column, so that no other may have it. */
  isTaken(role: Role | undefined): boolean {
    return this.roles.some(([, given]) => given === role);
  }

  /** Refuses a name that no column has, unless another file may have it. */
  checkAllMet(file: string, hasMoreFiles: boolean): void {
    if (hasMoreFiles) return;
    const absent = [...this.roles, ...this.units].find(([name]) => !this.met.has(name))?.[0];
    const headers = [...this.headers].filter((name) => name !== "" && !name.startsWith("#"));
    if (absent === undefined || headers.length === 0) return;
    throw new InputError(`There is no column ${quote(absent)}.`, {
      file,
      hint: suggest(absent, headers),
    });
  }
}

function checked<Name extends string>(what: string, name: string, valid: readonly Name[]): Name {
  const found = valid.find((one) => one === name);
  if (found) return found;
  throw new InputError(`There is no ${what} ${quote(name)}.`, {
    hint: `Choose one of ${valid.join(", ")}.`,
  });
}

/** A value as it must be typed after an option, so that a shell passes it on whole. */
export const typed = (value: string): string =>
  /^[\p{L}\d_=.,/:+-]+$/u.test(value)
    ? value
    : `'${value.replace(/\s+/g, " ").replaceAll("'", "'\\''")}'`;
