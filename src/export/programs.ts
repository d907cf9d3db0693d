// The converters as programs on the PATH.
import { spawnSync } from "node:child_process";

/** The oldest version of each that writes or reads the Typst markup of our template. */
const OLDEST = {
  Pandoc: { major: 3, minor: 6 },
  Typst: { major: 0, minor: 14 },
};

export type Program = keyof typeof OLDEST;

/** A program's name with the oldest version that will do, such as "Pandoc 3.6". */
export function describeOldest(program: Program): string {
  const { major, minor } = OLDEST[program];
  return `${program} ${major}.${minor}`;
}

/** Whether the first line that `--version` prints names a version that can do the work. */
export function isRecentEnough(program: Program, banner: string): boolean {
  const version = new RegExp(`^${program.toLowerCase()}\\S* (\\d+)\\.(\\d+)`).exec(banner);
  if (!version) return false;
  const oldest = OLDEST[program];
  const major = Number(version[1]);
  if (major !== oldest.major) return major > oldest.major;
  return Number(version[2]) >= oldest.minor;
}

export function isRecentOnPath(program: Program): boolean {
  const { status, stdout } = spawnSync(program.toLowerCase(), ["--version"], { encoding: "utf8" });
  return status === 0 && isRecentEnough(program, stdout);
}
