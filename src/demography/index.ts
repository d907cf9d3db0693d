export type { Counts, LifeTable, Period, Population, Protocol, Sex } from "./types.js";
