// What the page and its worker say to each other.
import type { Measurement, MeasureProgress } from "../measure/measure-files.js";
import type { MeasureOptions } from "../measure/measure-options.js";

export interface Job {
  files: File[];
  options: MeasureOptions;
}

export type Message =
  | { kind: "progress"; progress: MeasureProgress }
  | { kind: "done"; measurement: Measurement }
  | { kind: "failed"; message: string };
