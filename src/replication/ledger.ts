import { InputError, suggest } from "../errors.js";
import { currentHost, type MimeBundle } from "../host.js";
import { CLAIMS, type ClaimsEvent } from "./claim-display.js";
import type { Claim, Result } from "./claim.js";
import { readPrinted } from "./printed.js";
import type { PublishedRow } from "./published-file.js";
import { judge } from "./verdict.js";

/** Whether this run is not the published analysis, and so gives no verdicts. */
export const isRerun = (): boolean => currentHost().departures().length > 0;

export function checkDistinct(results: readonly { id: string }[]): void {
  const seen = new Set<string>();
  for (const { id } of results) {
    if (seen.has(id)) throw new InputError(`The result "${id}" is claimed twice.`);
    seen.add(id);
  }
}

/** The printed numbers that a calculation reads, and by how many last digits to move each. */
interface Watch {
  read: Set<string>;
  shifts: ReadonlyMap<string, number>;
}

/** What a paper prints, and how each of our claims on it stands. */
export class Ledger {
  readonly #standing = new Map<string, Claim>();
  /** Claims that a cell has given a cause, even if that cause is `unexplained`. */
  readonly #explained = new Set<string>();
  #watch: Watch | undefined;
  readonly file: string;
  readonly rows: ReadonlyMap<string, PublishedRow>;

  constructor(file: string, rows: ReadonlyMap<string, PublishedRow>) {
    this.file = file;
    this.rows = rows;
  }

  #anyRow(id: string): PublishedRow {
    const row = this.rows.get(id);
    if (row) return row;
    const hint = suggest(id, this.rows.keys());
    throw new InputError(`${this.file} has no row "${id}".`, { hint });
  }

  row(id: string, role: PublishedRow["role"]): PublishedRow {
    if (role === "result" && !this.rows.has(id) && isRerun()) {
      // Other parameters give results that the paper never printed.
      const tolerance = { amount: 0, relative: false };
      return { id, where: "", label: id, printed: "", role, tolerance };
    }
    const row = this.#anyRow(id);
    if (row.role === role) return row;
    throw new InputError(`"${id}" is a printed ${row.role}, not a printed ${role}.`);
  }

  isResult(id: string): boolean {
    return this.rows.get(id)?.role === "result";
  }

  /** Any printed number, result or input. */
  printed(id: string): number {
    const { printed, role } = this.#anyRow(id);
    const number = readPrinted(printed);
    if (!number || number.bound) {
      throw new InputError(`The ${role} "${id}" is "${printed}", not a number.`);
    }
    this.#watch?.read.add(id);
    return number.value + number.unit * (this.#watch?.shifts.get(id) ?? 0);
  }

  input(id: string): number {
    this.row(id, "input");
    return this.printed(id);
  }

  /** Runs a calculation with some printed numbers moved, and tells which ones it read. */
  watch(
    calculate: () => number,
    shifts: ReadonlyMap<string, number> = new Map(),
  ): { value: number; read: string[] } {
    const read = new Set<string>();
    this.#watch = { read, shifts };
    try {
      const value = calculate();
      return { value, read: [...read] };
    } finally {
      this.#watch = undefined;
    }
  }

  compare(results: readonly Result[]): Claim[] {
    const withheld = isRerun();
    return results.map((result) => judge(result, this.row(result.id, "result"), withheld));
  }

  get(id: string): Claim {
    const claim = this.#standing.get(id);
    return claim ?? this.compare([{ id, computed: null, note: "No cell computes it." }])[0];
  }

  claims(): Claim[] {
    return [...this.#standing.values()];
  }

  /** Whether a claim differs, and no cell has yet said why. */
  isOpen(id: string): boolean {
    return this.get(id).verdict === "differs" && !this.#explained.has(id);
  }

  /** Lets these claims stand in place of the earlier ones, and tells the report through a bundle. */
  enter(event: ClaimsEvent, bundle: MimeBundle): void {
    for (const claim of event.claims) {
      this.#standing.set(claim.id, claim);
      if (event.event === "claimed") this.#explained.delete(claim.id);
      if (event.event === "explained") this.#explained.add(claim.id);
    }
    currentHost().display({ ...bundle, [CLAIMS]: event });
  }
}
