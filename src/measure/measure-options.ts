// The options of `measure`, the same for the command and for a page.
import { typed } from "../data/tables/read-options.js";
import { modeMethods } from "../demography/mode/modal-age.js";
import type { ModalAgeOptions } from "../demography/mode/mode-types.js";
import { InputError, suggest } from "../errors.js";
import type { MeasureSettings } from "./row.js";
import type { Selection } from "./subjects.js";

/** Each has a flag of the command, which `commandFor` writes. */
export interface MeasureOptions extends Selection, Pick<ModalAgeOptions, "method" | "ageOrigin"> {
  /** Whether to add a 95% interval for the mode. `auto` always has one. */
  interval?: boolean;
  /** The draws of a Poisson bootstrap, to take the interval from. */
  bootstrap?: number;
  seed?: number;
  closure?: "logistic" | "constant";
}

function checkMethod({ method = "kannisto", bootstrap, ageOrigin }: MeasureOptions): void {
  if (!modeMethods.includes(method)) {
    const hint = `${suggest(method, modeMethods)} The methods are ${modeMethods.join(", ")}.`;
    throw new InputError(`There is no method "${method}".`, { hint });
  }
  if (method !== "auto") return;
  if (bootstrap !== undefined) {
    const hint = "Leave out --bootstrap. Its own interval also covers what age groups hide.";
    throw new InputError('The method "auto" has no bootstrap.', { hint });
  }
  if (ageOrigin === "start") {
    const hint = "It fits each interval as a whole, so leave out --age-origin.";
    throw new InputError('The method "auto" cannot enter rates at the start of their ages.', {
      hint,
    });
  }
}

export function settingsOf(options: MeasureOptions): MeasureSettings {
  checkMethod(options);
  const { method, ageOrigin, closure, bootstrap: replicates, seed = 1 } = options;
  const settings = { method, ageOrigin, closure };
  if (replicates) return { ...settings, interval: { seed, replicates, method: "bootstrap" } };
  return options.interval === true || method === "auto"
    ? { ...settings, interval: { seed } }
    : settings;
}

const pairsOf = (record: object = {}): [string, string][] =>
  Object.entries(record).flatMap(([key, values]: [string, string | string[] | undefined]) =>
    [values ?? []].flat().map((value): [string, string] => [key, value]),
  );

/** The arguments after `modal-age measure` that give the same numbers. */
export function argumentsFor(names: readonly string[], options: MeasureOptions): string[] {
  const { method, ageOrigin, sex, years, bootstrap, seed, closure, quantity, decimal, lastAge } =
    options;
  const flags: [string, string | number | undefined][] = [
    ["--method", method],
    ["--age-origin", ageOrigin],
    ["--sex", sex],
    ["--years", years?.join("-")],
    ["--bootstrap", bootstrap],
    ["--seed", seed],
    ["--closure", closure],
    ...pairsOf(options.columns).map((pair): [string, string] => ["--column", pair.join("=")]),
    ...pairsOf(options.units).map((pair): [string, string] => ["--unit", pair.join("=")]),
    ["--quantity", quantity],
    ["--decimal", decimal && (decimal === "," ? "comma" : "point")],
    [
      "--sex-codes",
      pairsOf(options.sexCodes)
        .map((pair) => pair.join("="))
        .join() || undefined,
    ],
    ["--last-age", lastAge],
  ];
  return [
    ...names.map((name) => (name.startsWith("-") ? `./${name}` : name)),
    ...flags.flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)])),
    ...(options.interval === true ? ["--interval"] : []),
  ];
}

/** The same as one line for a POSIX shell. */
export const commandFor = (names: readonly string[], options: MeasureOptions): string =>
  ["modal-age", "measure", ...argumentsFor(names, options).map(typed)].join(" ");
