// Files of a few rows, made up for the tests of the readers of raw data.
import { range } from "d3-array";
import { openHmd } from "../../../../src/data/hmd/parse-hmd.js";

export const encoded = (text) => new TextEncoder().encode(text);

const TITLES = { deaths: "Deaths", exposures: "Exposure to risk", rates: "Death rates" };

/** One of HMD's files for Sweden, with the ages 84, 85 and 86+ and a "female male" pair for each. */
export function hmdFile(content, years, protocol = "v6", date = "09 Jan 2022") {
  const rows = Object.entries(years).flatMap(([year, pairs]) =>
    pairs.map((pair, row) => `${year} ${["84", "85", "86+"][row]} ${pair}`),
  );
  const title = `Sweden, ${TITLES[content]} (period 1x1), Last modified: ${date}; Methods Protocol: ${protocol}`;
  return [title, "", "Year Age Female Male", ...rows].join("\n");
}

export const partOf = (text, file = "f.txt") => openHmd(encoded(text), file)[0];

const agesTo = (last) => [0, 1, ...range(5, last + 1, 5)];

/** Abridged rates of (age + 1) / 1000 for females and twice that for males. */
export function abridgedCsv(populations = ["Sweden,Total"], periods = ["1950-1954"]) {
  const rowsOf = (sex, times) =>
    populations.flatMap((name) =>
      periods.flatMap((period) =>
        agesTo(110).map((age) => [name, sex, period, age, (times * (age + 1)) / 1000].join()),
      ),
    );
  return [
    "population,subgroup,sex,period,age,mx",
    ...rowsOf("female", 1),
    ...rowsOf("male", 2),
  ].join("\n");
}

export const WPP_LOCATIONS =
  'm49,name,location_type,region,area\n900,World,0,,\n1,"Utopia, Republic of",4,Far Isles,Nowhere';

export function wppCsv(codes = [900, 1]) {
  const rows = codes.flatMap((code) =>
    ["1955-1960", "1950-1955"].flatMap((period) =>
      agesTo(100).map((age) => `${code},${period},${age === 100 ? "100+" : age},0.01,0.03,2e-02`),
    ),
  );
  return ["m49,period,age,female,male,total", ...rows].join("\n");
}
