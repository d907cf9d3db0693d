// Decides which of the files that a user points at are read, and which belong together.
import { groups, least } from "d3-array";
import { filesIn } from "../data/containers.js";
import { asciiCompatible } from "../data/encoding.js";
import { codeInPath, hasHmdName } from "../data/hmd/file-name.js";
import { findLayout, notHmd, type HmdHeader } from "../data/hmd/header.js";
import { baseNameOf, folderOf, stemOf, topOf, type InputFile } from "../data/input-file.js";
import type { TableFile } from "../data/tables/read-sources.js";
import { InputError } from "../errors.js";

export interface GivenFile {
  readonly file: InputFile;
  /** Whether the user named it, rather than its folder. */
  readonly named: boolean;
  /** Its whole path, whose folders may name its population. */
  readonly fullPath?: string;
  /** Another file of its folder, if there is one of that name. */
  readonly beside?: (name: string) => InputFile | undefined;
}

export type HmdInput =
  | { kind: "counts"; file: InputFile; exposures: InputFile; label: string }
  | { kind: "hmd"; file: InputFile; label: string };

export interface Inputs {
  readonly hmd: readonly HmdInput[];
  readonly tables: readonly TableFile[];
}

interface Found extends GivenFile {
  readonly header?: HmdHeader;
}
type HmdFound = Found & { readonly header: HmdHeader };

const unpackedName = ({ name }: InputFile): string => name.replace(/\.gz$/i, "");

function inspect(given: GivenFile): Found {
  const top = asciiCompatible(topOf(given.file));
  const header = findLayout(top)?.header;
  if (
    !header &&
    hasHmdName(unpackedName(given.file)) &&
    !/^year\W/im.test(new TextDecoder().decode(top))
  ) {
    throw notHmd(top, given.file.name);
  }
  // Without HMD's title, it is a table like any other.
  return { ...given, header: header?.content === "other" && !header.date ? undefined : header };
}

/** An archive of several files is read as a folder is. */
function unpacked(given: GivenFile): GivenFile[] {
  const inside = filesIn(given.file);
  if (inside.length === 1 && inside[0].name === given.file.name)
    return [{ ...given, file: inside[0] }];
  return inside.map((file) => ({ file, named: given.named && inside.length === 1 }));
}

/** Ranks files by their names: first by the ages that a cell spans, then by the years. */
function coarseness({ file }: Found): number {
  const [, ages = "1", years = "1"] = /_(\d+)x(\d+)\.\w+$/.exec(unpackedName(file)) ?? [];
  return Number(ages) * 100 + Number(years);
}

const placeOf = ({ file }: Found): string =>
  `${folderOf(file.name)}/${codeInPath(unpackedName(file)) ?? ""}`;
const labelOf = ({ file, header, fullPath = file.name }: Found): string =>
  codeInPath(fullPath.replace(/\.gz$/i, "")) ?? (header?.name || stemOf(file.name));

/** Of files found in a folder, the finest of each kind. */
function finest(files: HmdFound[]): HmdFound[] {
  const kindOf = (one: HmdFound): string =>
    one.named
      ? one.file.name
      : [placeOf(one), one.header.name, one.header.content, one.header.sex].join();
  return groups(files, kindOf).flatMap(([, alike]) => least(alike, coarseness) ?? []);
}

function exposuresFor(deaths: HmdFound, all: HmdFound[]): InputFile {
  const exposures = all.filter(({ header }) => header.content === "exposures");
  const alike = exposures.filter(({ header }) => header.name === deaths.header.name);
  const found =
    alike.find((one) => placeOf(one) === placeOf(deaths)) ??
    exposures.find((one) => placeOf(one) === placeOf(deaths)) ??
    alike.find((one) => labelOf(one) === labelOf(deaths)) ??
    (exposures.length === 1 && deaths.named ? exposures[0] : undefined);
  if (found) return found.file;
  const name = baseNameOf(deaths.file.name);
  const sibling = name.includes("Deaths") && deaths.beside?.(name.replace("Deaths", "Exposures"));
  if (sibling) return filesIn(sibling)[0];
  const hint = "Name the file of exposures too, or put it in the same folder.";
  throw new InputError("These deaths have no exposures.", { file: deaths.file.name, hint });
}

/** Counts rank above life tables, and those above rates. */
const rankOf = ({ header }: HmdFound): number =>
  ["deaths", "life table", "rates"].indexOf(header.content);

function hmdInputs(found: HmdFound[], note: (text: string) => void): HmdInput[] {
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
  const inputs = chosen.map((one): HmdInput => {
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
      file: alone.file.name,
      hint: "Name the file of deaths too.",
    });
  for (const [folder, files] of groups(found, ({ file }) => folderOf(file.name))) {
    const taken = files
      .filter(({ file }) => used.includes(file))
      .map(({ file }) => baseNameOf(file.name));
    if (taken.length === files.length || taken.length === 0) continue;
    const which = taken.length > 3 ? `${taken.length} files` : taken.join(" and ");
    note(`${folder}: Using ${which}, the finest period data among ${files.length} HMD files.`);
  }
  return inputs;
}

/** Two downloads of one population are told apart by their folders. */
function withDistinctLabels(inputs: HmdInput[]): HmdInput[] {
  const counts = inputs.filter(({ kind }) => kind === "counts");
  return inputs.map((input) => {
    const isTwin =
      input.kind === "counts" && counts.filter(({ label }) => label === input.label).length > 1;
    return isTwin
      ? { ...input, label: folderOf(input.file.name).split(/[/\\]/).slice(-2).join("/") }
      : input;
  });
}

export const noFiles = (place?: string): InputError =>
  new InputError("There is no file of mortality data here.", {
    file: place,
    hint: "It reads HMD's text files, CSV, TSV, .xlsx, .xls, .ods and XML, loose or in a .zip or .gz.",
  });

export function chooseInputs(given: readonly GivenFile[], note: (text: string) => void): Inputs {
  const found = given
    .flatMap(unpacked)
    .filter(({ file, named }) => named || !/lexis/i.test(baseNameOf(file.name)))
    .map(inspect);
  const hmd = found.filter((one): one is HmdFound => one.header !== undefined);
  // HMD's folders also hold births, populations and notes.
  const hmdFolders = new Set(hmd.map(({ file }) => folderOf(file.name)));
  const isHmdExtra = ({ file, named }: Found): boolean =>
    !named && /\.txt$/i.test(unpackedName(file)) && hmdFolders.has(folderOf(file.name));
  return {
    hmd: withDistinctLabels(hmdInputs(hmd, note)),
    tables: found
      .filter((one) => !one.header && !isHmdExtra(one))
      .map(({ file, named }) => ({ file, isNamed: named })),
  };
}
