export type { Counts, LifeTable, Period, Population, Protocol, Sex } from "./types.js";

export type { Closure } from "./life-table/closure.js";
export type { LifeTableInput } from "./life-table/input.js";
export { lifeTable, type LifeTableOptions } from "./life-table/life-table.js";
export { hmdLifeTable, type HmdLifeTableOptions } from "./hmd/hmd-life-table.js";
export { countsOf, yearsOf, type CountsOptions, type Years } from "./hmd/periods.js";

export { ageAtQuantile, lifeExpectancy, medianAge, survivorsAt } from "./measures/survival.js";
export { sdAboveMode, type SdAboveModeOptions } from "./measures/above-mode.js";

export { logit } from "../numerics/logit.js";
