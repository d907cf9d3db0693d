// One P-spline estimate of M, with its choice of λ, beside mgcv's fit of the same curves.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { median } from "d3-array";
import { modalAge, readHmd } from "../../dist/index.js";
import { hazards, populations, sizes, truthOf } from "./coverage-cases.js";
import { timeMgcv } from "./mgcv.js";

const ROUNDS = 30;
const folder = process.env.MODAL_AGE_DATA ?? "data";
const codes = ["ISL", "SWE", "FRATNP"];

async function observed() {
  const files = { bytes: (file) => readFile(path.join(folder, file)), describe() {} };
  const all = await Promise.all(codes.map((code) => readHmd(files, code)));
  return all.flatMap(({ periods }) =>
    periods.slice(-25).flatMap(({ female, male }) => [female, male]),
  );
}

function simulated() {
  return Object.values(hazards)
    .map(truthOf)
    .flatMap((truth) =>
      Object.values(sizes).flatMap((size) => populations(truth, { size, count: 10, seed: 1 })),
    );
}

/** Milliseconds of processor time a curve: the median over rounds, so that compiling is left out. */
function time(curves, options) {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const before = process.cpuUsage();
    for (const counts of curves) modalAge(counts, options);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000 / curves.length;
  });
  return median(rounds);
}

const hasData = codes.every((code) => existsSync(path.join(folder, "hmd", code)));
const curves = hasData ? await observed() : simulated();
const origin = hasData ? `the last 25 years of ${codes.join(", ")}, by sex` : "simulated";
console.log(`${curves.length} curves (${origin}); processor time a curve.`);

const peer = timeMgcv(curves);
const peerTime = peer && (1000 * peer.cpuSeconds) / curves.length;
console.log(
  peer
    ? `mgcv ${peer.version}, the fit alone: ${peerTime.toFixed(1)} ms`
    : "R's mgcv is not installed.",
);
for (const [name, interval] of [
  ["M", false],
  ["M and its interval", true],
]) {
  const ours = time(curves, { method: "pspline", interval });
  const ratio = peer ? `, ${(peerTime / ours).toFixed(0)} times as fast` : "";
  console.log(`modal-age, ${name}: ${ours.toFixed(3)} ms${ratio}`);
}
