// Rewrites the prior of the method "auto" from the HMD files in MODAL_AGE_DATA. Compile first.
import { writeFileSync } from "node:fs";
import { curvesOf, learnFamilies } from "./prior/families.js";
import { readPopulations, trainingCodes } from "./prior/populations.js";

const target = new URL("../src/demography/auto/learnt-prior.ts", import.meta.url);
const curves = curvesOf(await readPopulations(trainingCodes));
const entries = learnFamilies(curves).map(
  ({ name, share, mean, factor }) => `  {
    name: "${name}",
    share: ${share},
    mean: "${mean}",
    factor: \`
${factor}\`,
  },
`,
);
writeFileSync(
  target,
  `// Written by scripts/learn-prior.js, from ${curves.length} curves of the Human Mortality Database:
// ${trainingCodes.join(" ")}.
import type { StoredFamily } from "./prior.js";

export const learntFamilies: readonly StoredFamily[] = [
${entries.join("")}];
`,
);
console.log(`Learnt from ${curves.length} curves of ${trainingCodes.length} populations.`);
