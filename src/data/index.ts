export type { RawData } from "./raw-data.js";
