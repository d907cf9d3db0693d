import { readFileSync } from "node:fs";
import path from "node:path";
import { parseClaimsCsv } from "../../src/replication/claims-file.js";
import { repository } from "./cli.js";

export const papers = ["canudas-romo-2008", "canudas-romo-2010", "horiuchi-2013", "thatcher-2010"];
export const lessons = [
  "typescript-for-r-users",
  "life-table",
  "three-averages",
  "laws-of-mortality",
  "noisy-data",
  "awkward-data",
  "shift-or-compression",
  "replicate-a-table",
];

export const readClaims = (file) => parseClaimsCsv(readFileSync(file, "utf8"), file);
export const recordedClaims = (name) =>
  readClaims(path.join(repository, "reports", name, "claims.csv"));
