// `measure` on all of HMD beside mgcv on 500 of its curves, and how it grows with its input.
import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { readHmd } from "../../dist/index.js";
import { timeMgcv } from "./mgcv.js";

const folder = path.resolve(process.env.MODAL_AGE_DATA ?? "data");
const hmd = path.join(folder, "hmd");
if (!existsSync(hmd)) {
  console.log("Skipped: this benchmark needs HMD's files in $MODAL_AGE_DATA.");
  process.exit();
}
const temporary = mkdtempSync(path.join(os.tmpdir(), "modal-age-"));
process.on("exit", () => rmSync(temporary, { recursive: true, force: true }));
const codes = readdirSync(hmd);
const read = (code) =>
  readHmd({ bytes: async (file) => readFileSync(path.join(folder, file)), describe() {} }, code);

function measure(what, ...args) {
  const peak =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const command = ["--import", peak, "bin/modal-age.js", "measure", ...args, "--format", "csv"];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, command, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== (what.startsWith("Refusing") ? 2 : 0)) throw new Error(stderr);
  const megabytes = Number(stderr.trim().split("\n").at(-1)) / 1024;
  console.log(
    `| ${what} | ${((performance.now() - start) / 1000).toFixed(1)} | ${megabytes.toFixed(0)} |`,
  );
}

/** So many copies of HMD, as folders and as one long CSV. */
async function copies(times) {
  const folders = path.join(temporary, `x${times}`);
  const csv = `${folders}.csv`;
  mkdirSync(folders);
  writeFileSync(csv, "country,year,sex,age,deaths,exposure\n");
  for (const code of codes) {
    const rows = (await read(code)).periods.flatMap((period) =>
      ["female", "male"].flatMap((sex) => {
        const { ages, deaths, exposures } = period[sex];
        return ages.map(
          (age) =>
            `,${period.label},${sex[0]},${age}${age === 110 ? "+" : ""},${deaths[age]},${exposures[age]}\n`,
        );
      }),
    );
    for (let copy = 0; copy < times; copy++) {
      symlinkSync(path.join(hmd, code), path.join(folders, code + copy), "junction");
      appendFileSync(csv, rows.map((row) => code + copy + row).join(""));
    }
  }
  return { folders, csv };
}

const curves = (await read("SWE")).periods
  .slice(-250)
  .flatMap(({ female, male }) => [female, male]);
const peer = timeMgcv(curves);
console.log("| | Seconds | Peak MB |\n|---|--:|--:|");
console.log(
  `| mgcv, ${curves.length} curves | ${peer ? peer.cpuSeconds.toFixed(1) : "not installed"} | |`,
);
measure("All of HMD by P-spline", hmd, "--method", "pspline");
measure("The same with `--interval`", hmd, "--method", "pspline", "--interval");
for (const times of [1, 10]) {
  const { folders, csv } = await copies(times);
  measure(`${times} × HMD, as its folders`, folders);
  measure(`${times} × HMD, as one CSV`, csv);
}

// A file of the size and shape of a download from a study of disease, with no mortality in it.
const prevalence = path.join(temporary, "prevalence.csv");
const rowOf = (at) =>
  `Prevalence,Place ${Math.floor(at / 2000)},Female,${5 * (at % 20)} to ${5 * (at % 20) + 4},Cause ${Math.floor(at / 20) % 100},Rate,2019,${at / 7},${at / 6},${at / 8}\n`;
writeFileSync(
  prevalence,
  `measure,location,sex,age,cause,metric,year,val,upper,lower\n${Array.from({ length: 30_000 }, (_, at) => rowOf(at)).join("")}`,
);
measure("Refusing 3 MB without mortality", prevalence);
