/** The population that a path names: `SWE.Deaths_1x1.txt`, `SWE/Deaths_1x1.txt` or `SWE/STATS/…`. */
export function codeInPath(path: string): string | undefined {
  const folders = path.split(/[/\\]/).filter((part) => part !== "STATS");
  const name = folders.pop() ?? "";
  const candidates = [/^([^.]+)\.[^.]+\.\w+$/.exec(name)?.[1], folders.at(-1)];
  return candidates.find((code) => code !== undefined && isCode(code) && code !== "HMD");
}

/** Whether a text has the form of HMD's codes, such as `SWE` and `GBR_NP`. */
export const isCode = (text: string): boolean => /^[A-Z][A-Z\d_]{2,11}$/.test(text);

/** Whether a file is named as HMD names those that hold mortality. */
export const hasHmdName = (path: string): boolean =>
  /(^|[./\\])(deaths|exposures|mx|[fmb]ltper)_\d+x\d+\.txt$/i.test(path);
