import { readFileSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { parseClaimsCsv } from "../../src/replication/claims-file.js";
import { repository } from "./cli.js";

export const papers = ["canudas-romo-2008", "canudas-romo-2010", "horiuchi-2013", "thatcher-2010"];
export const lessons = [
  "life-table",
  "three-averages",
  "laws-of-mortality",
  "noisy-data",
  "shift-or-compression",
  "replicate-a-table",
];

/** The shipped notebooks, built once for all tests, with no raw data. */
export const site: string = inject("site");
export const pageOf = (name) => path.join(site, name, "index.html");

export const readClaims = (file) => parseClaimsCsv(readFileSync(file, "utf8"), file);
export const recordedClaims = (name) =>
  readClaims(path.join(repository, "reports", name, "claims.csv"));
