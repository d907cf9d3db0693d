export type { HmdHeader } from "./hmd/header.js";
export { parseHmd, type HmdFile } from "./hmd/parse-hmd.js";
export type { HmdPeriod } from "./hmd/period-labels.js";
export { readHmd, type HmdPopulation } from "./hmd/population.js";
export type { RawData } from "./raw-data.js";
export { readLifeTables, type LabelledLifeTable, type ReadTableOptions } from "./tables/read.js";
