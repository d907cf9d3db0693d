// How often the 95% interval holds the true mode, in simulated populations.
import { mean, median } from "d3-array";
import { modalAge } from "../../dist/index.js";
import { hazards, populations, sizes, truthOf } from "./coverage-cases.js";

const COUNT = 1000;
const bootstrap = { method: "bootstrap", replicates: 200 };
const methods = {
  auto: { method: "auto" },
  "P-spline, delta": { method: "pspline" },
  "P-spline, bootstrap": { method: "pspline", interval: bootstrap },
  "Kannisto, bootstrap": { method: "kannisto", interval: bootstrap },
};

function measure(cases, trueMode, { method, interval }) {
  const found = cases.map((counts, seed) =>
    modalAge(counts, { method, interval: { ...interval, seed } }),
  );
  // A population without an interval counts as a miss.
  const covered = mean(found, ({ low, high }) =>
    Number(low !== null && low <= trueMode && trueMode <= high),
  );
  const width = median(found, ({ low, high }) => (low === null ? undefined : high - low));
  return `${(100 * covered).toFixed(1)}% (${width.toFixed(2)})`;
}

console.log(
  `Coverage of ${COUNT} populations, give or take 1.4 points (and median width in years).`,
);
console.log(`A bootstrap has ${bootstrap.replicates} replicates.`);
const wanted = process.argv.slice(2);
for (const [name, options] of Object.entries(methods)) {
  if (!wanted.every((word) => name.includes(word))) continue;
  const rows = Object.entries(hazards).map(([law, hazard], row) => {
    const truth = truthOf(hazard);
    const cells = Object.entries(sizes).map(([country, size], column) => {
      const cases = populations(truth, { size, count: COUNT, seed: 1 + 3 * row + column });
      return [`${country} (${size} deaths)`, measure(cases, truth.mode, options)];
    });
    return [law, Object.fromEntries(cells)];
  });
  console.log(`\n${name}`);
  console.table(Object.fromEntries(rows));
}
