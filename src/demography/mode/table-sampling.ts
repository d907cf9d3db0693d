import { InputError } from "../../errors.js";
import { checkCounts } from "../smoothing/age-window.js";
import type { Counts } from "../demography-types.js";
import type { Sampling } from "./estimate.js";
import { tableMode, type DeathColumns } from "./table-mode.js";
import type { SearchRange } from "./mode-types.js";

/**
 * How a life table's mode answers to other deaths. Each interval's hazard is scaled by its deaths,
 * which keeps the table's own rules. Modelled rates have no such link, and give way to observed ones.
 */
export function tableSampling(
  table: DeathColumns,
  counts: Counts,
  method: "discrete" | "kannisto",
  range: SearchRange,
): Sampling {
  checkCounts(counts);
  const { ages, widths, q, modelledFrom } = table;
  const { deaths, exposures } = counts;
  const stray = counts.ages.findIndex((age, i) => i < ages.length && age !== ages[i]);
  if (stray >= 0) {
    throw new InputError(
      `The counts have age ${counts.ages[stray]} where the life table has ${ages[stray]}.`,
    );
  }

  const hazardOfOneDeath = ages.map((age, i) => {
    if (!(exposures[i] > 0) || widths[i] === Infinity) return null;
    const observed = age < (modelledFrom ?? Infinity) && deaths[i] > 0 && q[i] < 1;
    return observed ? -Math.log1p(-q[i]) / deaths[i] : widths[i] / exposures[i];
  });
  const modeWith = (drawn: readonly number[]) => {
    let alive = 1;
    const d = hazardOfOneDeath.map((hazard, i) => {
      const dying = alive * (hazard === null ? q[i] : -Math.expm1(-hazard * drawn[i]));
      alive -= dying;
      return dying;
    });
    return tableMode({ ages, widths, q, d, modelledFrom }, method, range).mode;
  };
  return { deaths, dispersion: 1, modeWith };
}
