// Decides where in the data folder one of HMD's text files belongs.
import { InputError } from "../../errors.js";
import { asciiCompatible, decode, quote } from "../encoding.js";
import { codeInPath, isCode } from "./file-name.js";
import { expectContent, itemPath, type Item } from "./open-item.js";
import { openHmd, type HmdPart } from "./parse-hmd.js";
import { codeOfName, hmdNames } from "./population-names.js";

const TITLES: Record<Item, string> = {
  deaths: "Deaths",
  exposures: "Exposure to risk",
  rates: "Death rates",
};

function codeOf(part: HmdPart, given: string | undefined): string {
  const code =
    part.code ??
    given ??
    codeOfName(part.header.name) ??
    codeInPath(part.file.replace(/\.zip\//i, "/"));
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

/** What a part holds. It is read to the end, and refused unless a notebook could use it. */
function itemOf(part: HmdPart): Item {
  const { content, cohort } = part.header;
  const [{ label, ages }] = part.read();
  const isSingle = !/-\d/.test(label) && ages.every((age, row) => age === ages[0] + row);
  if (!cohort && isSingle && content !== "life table" && content !== "other") return content;
  throw new InputError("These are not period deaths, exposures or rates by single year and age.", {
    file: part.file,
    line: 1,
    hint: "Notebooks read Deaths_1x1.txt, Exposures_1x1.txt and Mx_1x1.txt. For other files, use `modal-age measure`.",
  });
}

/** One population of a pooled file, as a file of its own. */
function unpooled(whole: Uint8Array, { rows }: HmdPart, code: string, item: Item): Uint8Array {
  const top = decode(asciiCompatible(whole).subarray(0, 4096));
  const modified = /last modified.*/i.exec(top)?.[0] ?? "";
  const title = `${hmdNames[code] ?? code}, ${TITLES[item]} (period 1x1), ${modified}`;
  const columns = /^\s*popname(.*)/im.exec(top)?.[1] ?? "";
  const body = decode(rows).replace(/^[ \t]*\S+/gm, "");
  return new TextEncoder().encode(`${title}\n\n${columns}\n${body}`);
}

/** The validated content of one of HMD's files, by its paths in the data folder. */
export function* placeHmdFile(
  bytes: Uint8Array,
  file: string,
  { source, code: given }: { source: string; code?: string },
): Generator<[string, Uint8Array]> {
  for (const part of openHmd(bytes, file)) {
    const item = itemOf(part);
    if (item === "rates") expectContent(part, item);
    const code = codeOf(part, given);
    const content = part.code === undefined ? bytes : unpooled(bytes, part, code, item);
    yield [itemPath(source, code, item), content];
  }
}
