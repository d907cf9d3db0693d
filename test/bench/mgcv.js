// The peer of the speed benchmarks: R's mgcv, fitting the model that our P-spline fits.
import { spawnSync } from "node:child_process";
import { lastSmoothedAge } from "../../dist/index.js";

// Only gam() is timed: not R's start, the reading of the data or the search for M.
const script = `
suppressMessages(library(mgcv))
rows <- read.csv(file("stdin"))
curves <- split(rows, rows$curve)
fit <- function(curve) {
  size <- nrow(curve) %/% 5 + 3
  gam(deaths ~ s(age, bs = "ps", k = size) + offset(log(exposure)), family = poisson, data = curve)
}
invisible(suppressWarnings(fit(curves[[1]])))
time <- system.time(for (curve in curves) suppressWarnings(fit(curve)))
cat(time[["elapsed"]], time[["user.self"]] + time[["sys.self"]], format(packageVersion("mgcv")))
`;

/**
 * The seconds, by the clock and of one core, that mgcv takes to fit each of these counts once, over
 * the ages that our P-spline smooths. Null if R or mgcv is not installed.
 */
export function timeMgcv(curves) {
  const probe = spawnSync("Rscript", ["-e", "library(mgcv)"]);
  if (probe.error || probe.status !== 0) return null;

  const rows = curves.flatMap((counts, curve) => {
    const { ages, deaths, exposures } = counts;
    const lastAge = lastSmoothedAge(counts);
    // R's Poisson likelihood is for whole numbers, and HMD's deaths are fractional.
    return ages.flatMap((age, i) =>
      age >= 10 && age <= lastAge && exposures[i] > 0
        ? [`${curve},${age + 0.5},${Math.round(deaths[i])},${exposures[i]}`]
        : [],
    );
  });
  const { status, stdout, stderr } = spawnSync("Rscript", ["-e", script], {
    input: ["curve,age,deaths,exposure", ...rows, ""].join("\n"),
    encoding: "utf8",
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" },
  });
  if (status !== 0) throw new Error(`R failed: ${stderr}`);
  const [seconds, cpuSeconds, version] = stdout.trim().split(" ");
  return { seconds: Number(seconds), cpuSeconds: Number(cpuSeconds), version };
}
