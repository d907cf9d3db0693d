import { InputError } from "../../errors.js";
import type { Counts, LifeTable } from "../types.js";
import { tableMode } from "./table-mode.js";
import type { ModalAge, ModalAgeOptions } from "./types.js";

/** The modal age at death M: the age at which most adult deaths occur. */
export function modalAge(source: LifeTable | Counts, options: ModalAgeOptions = {}): ModalAge {
  const { method = "kannisto" } = options;
  if ("deaths" in source) throw new InputError(`The method "${method}" needs a life table.`);
  const { mode, height, caveats } = tableMode(source, method, options);
  const flags = [...new Set(caveats.map(({ flag }) => flag))];
  return { mode, height, method, flags, notes: caveats.map(({ note }) => note) };
}
