// Which populations of the Human Mortality Database the prior may learn from, and how to read them.
import { readFile } from "node:fs/promises";
import path from "node:path";
import { readHmd } from "../../dist/data/hmd/population.js";

/** The estimator is judged on these. Nothing is learnt from them, or tuned on them. */
export const testCodes = ["JPN", "USA", "FRATNP", "ITA", "DEUTW", "GBR_NP", "ESP", "RUS", "POL"];

/** Central and eastern Europe, whose adults died younger and over a wider range of ages. */
export const easternCodes = "BGR BLR CZE EST HRV HUN LTU LVA SVK SVN UKR".split(" ");

/** All the others, but for the parts and relatives of the test populations. NZL_NP is a sum. */
export const trainingCodes = [
  ..."AUS AUT BEL CAN CHE CHL DNK FIN GRC HKG IRL ISL ISR".split(" "),
  ..."KOR LUX NLD NOR NZL_MA NZL_NM PRT SWE TWN".split(" "),
  ...easternCodes,
];

/**
 * For tuning, the prior is learnt without one fold and tried on it. Each list of codes is added up
 * into one population, large enough for the P-spline's mode to serve as the truth.
 */
export const tuningFolds = [
  [
    ["NLD", "BEL", "AUT", "CHE"],
    ["CAN", "AUS", "NZL_NM"],
  ],
  [["UKR"], ["SWE", "DNK", "NOR", "FIN"], ["KOR", "TWN", "HKG"]],
  [
    ["CZE", "HUN", "BGR", "SVK"],
    ["PRT", "GRC"],
  ],
];

export const dataFolder = process.env.MODAL_AGE_DATA ?? "data";

/** Reads populations from the data folder. */
export function readPopulations(codes) {
  const files = { bytes: (file) => readFile(path.join(dataFolder, file)), describe() {} };
  return Promise.all(codes.map((code) => readHmd(files, code)));
}
