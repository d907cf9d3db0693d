import { InputError } from "../../errors.js";
import { lifeTable } from "../life-table/life-table.js";
import type { Counts, LifeTable } from "../types.js";
import type { Estimate } from "./estimate.js";
import { psplineMode } from "./spline-mode.js";
import { tableMode } from "./table-mode.js";
import type { ModalAge, ModalAgeOptions } from "./types.js";

/** The modal age at death M: the age at which most adult deaths occur. */
export function modalAge(source: LifeTable | Counts, options: ModalAgeOptions = {}): ModalAge {
  const { method = "kannisto" } = options;
  const { mode, height, caveats, rules = [] } = estimate(source, options);
  const flags = [...new Set(caveats.map(({ flag }) => flag))];
  return { mode, height, method, flags, notes: [...caveats.map(({ note }) => note), ...rules] };
}

function estimate(source: LifeTable | Counts, options: ModalAgeOptions): Estimate {
  const { method = "kannisto", smoothing, ageOrigin } = options;
  if (method !== "pspline") {
    return tableMode("deaths" in source ? lifeTable(source) : source, method, options);
  }
  if (!("deaths" in source)) throw new InputError(`The method "${method}" needs counts.`);
  return psplineMode(source, { ...smoothing, ageOrigin }, options);
}
