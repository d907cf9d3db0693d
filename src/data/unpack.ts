// Finds the raw files in whatever a user downloaded, for `data import` and for a live page.
import { InputError } from "../errors.js";
import { asciiCompatible, decode, quote } from "./encoding.js";
import { codeInPath, isCode } from "./hmd/file-name.js";
import { hmdNames } from "./hmd/population-names.js";
import { openHmd, type HmdPart } from "./hmd/parse-hmd.js";
import { joinCounts } from "./hmd/population.js";
import { isZip, openZip } from "./zip.js";

export interface Download {
  /** Its path or name, as messages give it. */
  name: string;
  read: () => Uint8Array;
}

export interface UnpackOptions {
  /** The subfolder for HMD's files. Default: "hmd". */
  source?: string;
  /** The population, for files that do not tell. */
  code?: string;
  /** Paths in the data folder that notebooks read. Other files are placed by their names among them. */
  known?: readonly string[];
  /** A file that the data folder already has. */
  existing?: (path: string) => Uint8Array | undefined;
}

export const isCountsFile = (name: string): boolean =>
  /(^|[./\\])(deaths|exposures)_1x1[^/\\]*\.txt$/i.test(name);
const baseName = (path: string): string => path.replace(/^.*[/\\]/, "");

function codeOf(part: HmdPart, given: string | undefined): string {
  const byTitle = Object.keys(hmdNames).find((code) => hmdNames[code] === part.header.name);
  const code = part.code ?? given ?? byTitle ?? codeInPath(part.file.replace(/\.zip\//i, "/"));
  if (code !== undefined && isCode(code)) return code;
  const problem =
    code === undefined
      ? `Cannot tell the code of ${quote(part.header.name)}.`
      : `${quote(code)} is not a population's code.`;
  throw new InputError(problem, {
    file: part.file,
    hint: "Name the file as HMD does, such as SWE.Deaths_1x1.txt, or give --code.",
  });
}

/** One population of a pooled file, as a file of its own. */
function unpooled(whole: Uint8Array, { header, rows }: HmdPart, code: string): Uint8Array {
  const top = decode(asciiCompatible(whole).subarray(0, 4096));
  const title = [
    hmdNames[code] ?? code,
    `${header.content === "deaths" ? "Deaths" : "Exposure to risk"} (period 1x1)`,
    /last modified.*/i.exec(top)?.[0] ?? "",
  ];
  const columns = /^\s*popname(.*)/im.exec(top)?.[1] ?? "";
  return new TextEncoder().encode(
    `${title.join(", ")}\n\n${columns}\n${decode(rows).replace(/^[ \t]*\S+/gm, "")}`,
  );
}

function* hmdFiles(
  { name, read }: Download,
  { source = "hmd", code: given }: UnpackOptions,
): Generator<[string, Uint8Array]> {
  const bytes = read();
  for (const part of openHmd(bytes, name)) {
    const { content, cohort } = part.header;
    const [first] = part.read();
    const isSingle =
      !/-\d/.test(first.label) && first.ages.every((age, row) => age === first.ages[0] + row);
    if (cohort || !isSingle || (content !== "deaths" && content !== "exposures")) {
      const hint =
        "Notebooks read Deaths_1x1.txt and Exposures_1x1.txt. For other files, use `modal-age measure`.";
      throw new InputError("These are not period deaths or exposures by single year and age.", {
        file: name,
        line: 1,
        hint,
      });
    }
    const code = codeOf(part, given);
    const path = `${source}/${code}/${content === "deaths" ? "Deaths" : "Exposures"}_1x1.txt`;
    yield [path, part.code === undefined ? bytes : unpooled(bytes, part, code)];
  }
}

function entriesOf({ name, read }: Download): Download[] {
  const bytes = read();
  if (!isZip(bytes)) return [{ name, read: () => bytes }];
  const entries = openZip(bytes, name).filter((entry) => isCountsFile(entry.name));
  if (entries.length === 0)
    throw new InputError("The archive holds no Deaths_1x1.txt or Exposures_1x1.txt.", {
      file: name,
    });
  return entries.map((entry) => ({ name: `${name}/${entry.name}`, read: () => entry.read() }));
}

/** Checks each population's deaths against its exposures, whether these are new or already there. */
function checkPairs(
  files: Map<string, { bytes: Uint8Array; from: string }>,
  { existing }: UnpackOptions,
): void {
  const folders = new Set(
    [...files.keys()].filter(isCountsFile).map((path) => path.replace(/\/[^/]*$/, "")),
  );
  for (const folder of folders) {
    const [deaths, exposures] = ["Deaths", "Exposures"].map((item) => {
      const path = `${folder}/${item}_1x1.txt`;
      const bytes = files.get(path)?.bytes ?? existing?.(path);
      return bytes && openHmd(bytes, files.get(path)?.from ?? path)[0];
    });
    if (deaths && exposures) joinCounts(baseName(folder), deaths, exposures);
  }
}

/** The files that these downloads hold, by their paths in the data folder. HMD's are validated. */
export function unpack(
  downloads: readonly Download[],
  options: UnpackOptions = {},
): Map<string, Uint8Array> {
  const files = new Map<string, { bytes: Uint8Array; from: string }>();
  function add(path: string, bytes: Uint8Array, from: string): void {
    const twin = files.get(path);
    if (
      twin &&
      (twin.bytes.length !== bytes.length || twin.bytes.some((byte, at) => byte !== bytes[at]))
    ) {
      throw new InputError(`This and ${twin.from} are different versions of ${path}.`, {
        file: from,
        hint: "Import one of them.",
      });
    }
    files.set(path, { bytes, from });
  }
  for (const download of downloads) {
    const { name } = download;
    const place = options.known?.find(
      (path) => !isCountsFile(path) && baseName(path) === baseName(name),
    );
    if (place === undefined) {
      for (const entry of entriesOf(download))
        for (const file of hmdFiles(entry, options)) add(...file, entry.name);
      continue;
    }
    add(place, download.read(), name);
  }
  checkPairs(files, options);
  return new Map([...files].map(([path, { bytes }]) => [path, bytes]));
}
