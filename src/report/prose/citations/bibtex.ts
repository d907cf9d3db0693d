// BibTeX and BibLaTeX to CSL-JSON through Citation.js, with what it misreads mended around it.
import { InputError, messageOf } from "../../../errors.js";
import { warn } from "../../../warnings.js";
import type { BibtexEntry } from "./bibtex-entries.js";
import { OTHERS, type CslItem, type CslName } from "./works.js";

export interface PlacedEntry extends BibtexEntry {
  file: string;
}

interface Fields {
  type: string;
  label: string;
  properties: Partial<Record<string, string | number>>;
}

type Convert = (input: unknown, format: string) => unknown;

/** TeX's commands that Citation.js would print as typed. */
const COMMANDS: Partial<Record<string, string>> = {
  ...{ AA: "{Å}", aa: "{å}", S: "§", P: "¶", ldots: "…", dots: "…", slash: "/" },
  ...{ TeX: "TeX", LaTeX: "LaTeX", relax: "", protect: "", mbox: "", text: "", ensuremath: "" },
};
const SPACING: Record<string, string> = { "-": "", "/": "", ",": " ", " ": " ", "@": "" };
/** Citation.js leaves these as the names of BibTeX's types. */
const GENRES: Partial<Record<string, string>> = {
  phdthesis: "PhD thesis",
  mastersthesis: "Master’s thesis",
  mathesis: "Master’s thesis",
  techreport: "Technical report",
};
const ADDRESS_FIELDS = ["url", "doi", "eprint", "crossref"];
/** No style shows these, and they often hold TeX or paths that cannot be read. */
const PRIVATE_FIELDS = ["abstract", "annote", "annotation", "file", "keywords", "comment"];
/** Signs of an address that TeX would interpret travel as characters of a private use area. */
const SHIELD = 0xe100;

const shield = (address: string): string =>
  address
    .replace(/\\([_%&#~$])(\{\})?/g, "$1")
    .replace(/[~$-]/g, (sign) => String.fromCharCode(SHIELD + sign.charCodeAt(0)));
const unshield = (text: string): string =>
  text.replace(/[\uE100-\uE17F]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - SHIELD));

function mendTex(text: string): string {
  return text
    .replace(/\\(?:url|href)\s*\{((?:[^{}]|\{\})*)\}/g, (command, address: string) =>
      command.replace(address, () => shield(address)),
    )
    .replace(/(?<!\{)\bhttps?:\/\/[^\s{}]+/g, shield)
    .replace(/\\noopsort\{[^{}]*\}/g, "")
    .replace(/(\\[`'^"~=.]\s*\{?)\\([ij])\b\s*/g, "$1$2")
    .replace(/\\([a-zA-Z]+)\s*/g, (typed, name: string) =>
      Object.hasOwn(COMMANDS, name) ? (COMMANDS[name] ?? "") : typed,
    )
    .replace(/\\([-/, @])/g, (_, sign: string) => SPACING[sign]);
}

function mendFields({ properties, ...entry }: Fields): Fields {
  const mended: Fields["properties"] = {};
  for (const [name, given] of Object.entries(properties)) {
    if (PRIVATE_FIELDS.includes(name)) continue;
    const text = String(given).trim();
    const address = unshield(shield(text.replace(/^\\url\{(.*)\}$/, "$1")));
    mended[name] = ADDRESS_FIELDS.includes(name) ? address : mendTex(text);
  }
  const { doi, howpublished, publisher, organization, institution } = mended;
  if (doi) mended.doi = String(doi).replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:\s*)/i, "");
  // Citation.js keeps `howpublished` only where it is an address.
  const isAddress = /^(\\url\{)?http/.test(String(howpublished));
  if (howpublished && !isAddress && !(publisher ?? organization ?? institution)) {
    mended.publisher = howpublished;
  }
  return { ...entry, properties: mended };
}

function mendName(name: CslName): CslName {
  if (name.family === OTHERS && name.given === undefined) return { literal: OTHERS };
  // `JW` stands for two initials.
  const given = name.given?.replace(/(?<!\S)\p{Lu}{2,3}(?!\S)/gu, (run) =>
    run.replace(/./g, "$&. ").trim(),
  );
  return given === undefined ? name : { ...name, given };
}

function warnOfLosses(entry: PlacedEntry, fields: Fields, item: CslItem): void {
  const { file, line, key } = entry;
  for (const [, field, name] of entry.text.matchAll(/[,\s](\w+)\s*=\s*([a-z][\w:.-]*)\s*[,}]/gi)) {
    if (fields.properties[field.toLowerCase()] !== "") continue;
    const hint = "Define it with @string, or put the value in braces.";
    warn(`In "${key}", the ${field} is the abbreviation ${name}, which is not defined.`, {
      file,
      line,
      hint,
    });
  }
  const command = /\\\\([a-zA-Z]+)/.exec(JSON.stringify(item))?.[1];
  if (command === undefined) return;
  const hint = "Write the character itself; the file may be in UTF-8.";
  warn(`In "${key}", the TeX command \\${command} is shown as typed.`, { file, line, hint });
}

function attempt(convert: () => unknown, { file, line, key }: PlacedEntry): unknown {
  try {
    return convert();
  } catch (error) {
    const reason = messageOf(error)
      .split("\n")[0]
      .replace(/ at line.*/, "");
    throw new InputError(`This is not BibTeX: ${reason}, in "${key}".`, { file, line });
  }
}

/** Gives a function that converts one entry, so that a large file costs only what is cited. */
export async function bibtexConverter(
  entries: readonly PlacedEntry[],
): Promise<(entry: PlacedEntry) => CslItem> {
  const { plugins } = await import("@citation-js/core");
  await import("@citation-js/plugin-bibtex");
  const convert: Convert = (input, format) => plugins.input.data(input, format);
  const abbreviations = entries.filter(({ type }) => type === "string");
  for (const entry of abbreviations) attempt(() => convert(entry.text, "@biblatex/text"), entry);
  const prelude = abbreviations.map(({ text }) => text).join("\n");
  const fieldsOf = (entry: PlacedEntry): Fields =>
    (attempt(() => convert(`${prelude}\n${entry.text}`, "@biblatex/text"), entry) as Fields[])[0];

  return (entry) => {
    const fields = fieldsOf(entry);
    const parents = entries.filter(({ key }) => key === fields.properties.crossref).map(fieldsOf);
    const family = [fields, ...parents].map(mendFields);
    const [converted] = attempt(() => convert(family, "@biblatex/entries+list"), entry) as object[];
    const item = JSON.parse(unshield(JSON.stringify(converted))) as CslItem;
    for (const role of ["author", "editor"] as const) item[role] &&= item[role].map(mendName);
    warnOfLosses(entry, fields, item);
    if (typeof item.genre === "string") item.genre = GENRES[item.genre] ?? item.genre;
    return { ...item, id: entry.key };
  };
}
