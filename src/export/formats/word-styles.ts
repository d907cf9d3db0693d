import { readFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { InputError } from "../../errors.js";
import { packageFolder } from "../../notebook/node/package.js";

const STYLES_PART = "word/styles.xml";
const THEME_PART = "word/theme/theme1.xml";
const FONT = "Times New Roman";
const STYLE = /<w:style\b[^>]*\bw:styleId="([^"]*)"[^>]*>.*?<\/w:style>/gs;

const stylesIn = (xml: string): Map<string, string> =>
  new Map([...xml.matchAll(STYLE)].map(([style, id]) => [id, style]));

/** The styles of a Word file as XML, or undefined if the bytes are no such file. */
function stylesOf(bytes: Uint8Array): string | undefined {
  try {
    const parts = unzipSync(bytes, { filter: ({ name }) => name === STYLES_PART });
    return STYLES_PART in parts ? strFromU8(parts[STYLES_PART]) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a journal's file, whose styles the manuscript will take. */
export function readReferenceDoc(
  file: string,
  place: { file?: string; line?: number } = {},
): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch {
    throw new InputError(`There is no reference document "${file}".`, place);
  }
  if (stylesOf(bytes) !== undefined) return bytes;
  const hint = "Open it in Word, and save it as a .docx file.";
  throw new InputError(`The reference document "${file}" is not a .docx file.`, { ...place, hint });
}

/** Puts our styles in place of Pandoc's. A style that the journal's file defines is left alone. */
export function withOurStyles(docx: Uint8Array, referenceDoc: Uint8Array | undefined): Uint8Array {
  const ours = stylesIn(
    readFileSync(path.join(packageFolder, "templates/export/word-styles.xml"), "utf8"),
  );
  const journals = stylesIn((referenceDoc && stylesOf(referenceDoc)) ?? "");
  for (const id of journals.keys()) ours.delete(id);

  const parts = unzipSync(docx);
  const others = strFromU8(parts[STYLES_PART]).replace(STYLE, (style, id: string) =>
    ours.has(id) ? "" : style,
  );
  parts[STYLES_PART] = strToU8(
    others.replace("</w:styles>", (end) => [...ours.values(), end].join("\n")),
  );
  if (!referenceDoc && THEME_PART in parts) {
    // Pandoc's own choice is a font that only recent versions of Word have.
    const theme = strFromU8(parts[THEME_PART]);
    parts[THEME_PART] = strToU8(
      theme.replace(/(?<=<a:latin typeface=")[^"]+"[^>]*?(?=\s*\/>)/g, `${FONT}"`),
    );
  }
  return zipSync(parts);
}
