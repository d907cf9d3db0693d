// Decides which of the files that a user points at are read, and which belong together.
import { existsSync } from "node:fs";
import path from "node:path";
import { groups, least } from "d3-array";
import { asciiCompatible } from "../data/encoding.js";
import { codeInPath, hasHmdName } from "../data/hmd/file-name.js";
import { findLayout, notHmd, type HmdHeader } from "../data/hmd/header.js";
import { filesBelow, isFolder, readTop } from "../data/node/read-file.js";
import { InputError } from "../errors.js";

export type Input =
  | { kind: "counts"; file: string; exposures: string; label: string }
  | { kind: "hmd" | "table"; file: string; label: string };

interface Found {
  file: string;
  /** Whether the user named it, rather than its folder. */
  named: boolean;
  header?: HmdHeader;
}
type HmdFound = Required<Found>;

function inspect(file: string, named: boolean): Found {
  const top = asciiCompatible(readTop(file));
  const header = findLayout(top)?.header;
  if (!header && hasHmdName(file) && !/^year\W/im.test(new TextDecoder().decode(top)))
    throw notHmd(top, file);
  // Without HMD's title, it is a table like any other.
  return { file, named, header: header?.content === "other" && !header.date ? undefined : header };
}

/** Ranks files by their names: first by the ages that a cell spans, then by the years. */
function coarseness({ file }: Found): number {
  const [, ages = "1", years = "1"] = /_(\d+)x(\d+)\.\w+$/.exec(file) ?? [];
  return Number(ages) * 100 + Number(years);
}

const placeOf = ({ file }: Found): string => `${path.dirname(file)}/${codeInPath(file) ?? ""}`;
const labelOf = ({ file, header }: Found): string =>
  codeInPath(path.resolve(file)) ?? (header?.name || path.parse(file).name);

/** Of files found in a folder, the finest of each kind. */
function finest(files: HmdFound[]): HmdFound[] {
  const kindOf = (one: HmdFound): string =>
    one.named
      ? one.file
      : [placeOf(one), one.header.name, one.header.content, one.header.sex].join();
  return groups(files, kindOf).flatMap(([, alike]) => least(alike, coarseness) ?? []);
}

function exposuresFor(deaths: HmdFound, all: HmdFound[]): string {
  const sibling = path.join(
    path.dirname(deaths.file),
    path.basename(deaths.file).replace("Deaths", "Exposures"),
  );
  const exposures = all.filter(({ header }) => header.content === "exposures");
  const alike = exposures.filter(({ header }) => header.name === deaths.header.name);
  const found =
    alike.find((one) => placeOf(one) === placeOf(deaths)) ??
    exposures.find((one) => placeOf(one) === placeOf(deaths)) ??
    alike.find((one) => labelOf(one) === labelOf(deaths)) ??
    (exposures.length === 1 && deaths.named ? exposures[0] : undefined);
  if (found) return found.file;
  if (path.normalize(deaths.file) !== sibling && existsSync(sibling)) return sibling;
  const hint = "Name the file of exposures too, or put it in the same folder.";
  throw new InputError("These deaths have no exposures.", { file: deaths.file, hint });
}

/** Counts rank above life tables, and those above rates. */
const rankOf = ({ header }: HmdFound): number =>
  ["deaths", "life table", "rates"].indexOf(header.content);

function hmdInputs(found: HmdFound[], note: (text: string) => void): Input[] {
  const usable = finest(
    found.filter(({ named, header }) => named || (!header.cohort && header.content !== "other")),
  );
  const isOutranked = (one: HmdFound): boolean =>
    usable.some(
      (other) =>
        placeOf(other) === placeOf(one) &&
        other.header.name === one.header.name &&
        rankOf(other) >= 0 &&
        rankOf(other) < rankOf(one),
    );
  const chosen = usable.filter(
    (one) => one.header.content !== "exposures" && (one.named || !isOutranked(one)),
  );
  const inputs = chosen.map((one): Input => {
    const about = { file: one.file, label: labelOf(one) };
    return one.header.content === "deaths"
      ? { ...about, kind: "counts", exposures: exposuresFor(one, usable) }
      : { ...about, kind: "hmd" };
  });
  const used = inputs.flatMap((input) =>
    input.kind === "counts" ? [input.file, input.exposures] : input.file,
  );
  const alone = usable.find(
    ({ file, named }) => !used.includes(file) && (named || inputs.length === 0),
  );
  if (alone)
    throw new InputError("These exposures have no deaths.", {
      file: alone.file,
      hint: "Name the file of deaths too.",
    });
  for (const [folder, files] of groups(found, ({ file }) => path.dirname(file))) {
    const taken = files
      .filter(({ file }) => used.includes(file))
      .map(({ file }) => path.basename(file));
    if (taken.length === files.length || taken.length === 0) continue;
    const which = taken.length > 3 ? `${taken.length} files` : taken.join(" and ");
    note(`${folder}: Using ${which}, the finest period data among ${files.length} HMD files.`);
  }
  return inputs;
}

/** Two downloads of one population are told apart by their folders. */
function withDistinctLabels(inputs: Input[]): Input[] {
  const counts = inputs.filter(({ kind }) => kind === "counts");
  return inputs.map((input) => {
    const isTwin =
      input.kind === "counts" && counts.filter(({ label }) => label === input.label).length > 1;
    return isTwin
      ? { ...input, label: path.dirname(input.file).split(path.sep).slice(-2).join("/") }
      : input;
  });
}

export function findInputs(paths: readonly string[], note: (text: string) => void): Input[] {
  const found = [...new Set(paths)].flatMap((given) => {
    if (!isFolder(given)) return inspect(given, true);
    const below = filesBelow(given)
      .filter((file) => /\.(txt|csv|tsv|xlsx)$/i.test(file) && !/lexis/i.test(path.basename(file)))
      .map((file) => inspect(file, false));
    // HMD's folders also hold births, populations and notes.
    const hmdFolders = below.filter(({ header }) => header).map(({ file }) => path.dirname(file));
    return below.filter(
      ({ file, header }) =>
        header ?? !(/\.txt$/i.test(file) && hmdFolders.includes(path.dirname(file))),
    );
  });
  const inputs = [
    ...hmdInputs(
      found.filter((one): one is HmdFound => one.header !== undefined),
      note,
    ),
    ...found
      .filter(({ header }) => !header)
      .map(({ file }): Input => ({ kind: "table", file, label: path.parse(file).name })),
  ];
  if (inputs.length > 0) return withDistinctLabels(inputs);
  throw new InputError("There is no file of mortality data here.", {
    file: paths.join(", "),
    hint: "It reads HMD's text files, CSV, TSV and .xlsx.",
  });
}
