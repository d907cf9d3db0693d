import { readFile } from "node:fs/promises";
import path from "node:path";
import { readHmd } from "../../../../src/data/index.js";
import { dataFolder } from "../../../support/needs.js";

const files = { bytes: (file) => readFile(path.join(dataFolder, file)), describe() {} };
const populations = new Map();

export function population(code) {
  if (!populations.has(code)) populations.set(code, readHmd(files, code));
  return populations.get(code);
}
