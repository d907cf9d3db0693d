import type { Exports } from "./code/module-loader.js";

/** The library's entry points, by the names under which a cell imports them. */
export const entryPoints = new Map<string, () => Promise<Exports>>([
  ["modal-age", () => import("../index.js")],
  ["modal-age/demography", () => import("../demography/index.js")],
  ["modal-age/data", () => import("../data/index.js")],
  ["modal-age/display", () => import("../display/index.js")],
  ["modal-age/replication", () => import("../replication/index.js")],
]);
