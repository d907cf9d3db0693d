// Puts each picture into the page itself, so that it shows offline and at any address.
import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Token } from "markdown-it";
import { suggest } from "../../errors.js";
import { objectOr } from "../../objects.js";
import { dataUrl } from "../site/data-url.js";
import { markdown } from "./markdown.js";
import { faultAt, warnAt } from "./prose-context.js";
import { passageText } from "./prose-html.js";
import { attributeOf, factsOf, tokenLike, type Passage, type PlacedToken } from "./tokens.js";

const PICTURE_FILE = /\.(a?png|jpe?g|jfif|gif|svg|webp|avif|bmp|ico)$/i;
const LENGTH = /^\d*\.?\d+(px|cm|mm|in|inch|pt|em|rem|%)?$/;
const MARGINS: Partial<Record<string, string>> = {
  left: "display:block;margin:0 auto 0 0",
  center: "display:block;margin:0 auto",
  right: "display:block;margin:0 0 0 auto",
  default: "",
};

interface Failure {
  problem: string;
  hint: string;
  /** Whether the build goes on without the picture. */
  mild?: boolean;
}

function pastedPicture(name: string, { attachments }: Passage): string | Failure {
  const known = objectOr(attachments);
  const picture = Object.entries(objectOr(known[name])).find(([type]) =>
    /^image\/[\w.+-]+$/.test(type),
  );
  if (!picture) {
    const hint = `${suggest(name, Object.keys(known))} A pasted picture belongs to one cell.`;
    return { problem: `This cell has no pasted picture "${name}".`, hint };
  }
  const content = [picture[1]].flat().join("");
  const base64 = content.trimStart().startsWith("<")
    ? Buffer.from(content).toString("base64")
    : content;
  return `data:${picture[0]};base64,${base64.replace(/\s/g, "")}`;
}

function pictureFile(source: string, notebook: string): string | Failure {
  const file = path.resolve(path.dirname(notebook), source);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    const hint = "Reports work offline: give a file's path from the notebook's folder.";
    return { problem: `There is no picture "${source}".`, hint };
  }
  // By its real name, so that a link cannot publish some other file in a picture's place.
  if (!PICTURE_FILE.test(realpathSync(file))) {
    const problem = `A page cannot show "${source}" as a picture, so it is left out.`;
    return { problem, hint: "Use PNG, JPEG, GIF, WebP or SVG.", mild: true };
  }
  return dataUrl(file, readFileSync(file));
}

/** The picture as a `data:` address, or why there is none. */
function findPicture(source: string, passage: Passage, notebook: string): string | Failure {
  if (source.startsWith("data:image/")) return source;
  const pasted = /^attachment:(.*)/.exec(source)?.[1];
  return pasted === undefined ? pictureFile(source, notebook) : pastedPicture(pasted, passage);
}

function sizeAndAlignment(token: Token, file: string): string {
  const { width, height, "fig-align": align = "default" } = factsOf(token).settings ?? {};
  const lengths = Object.entries({ width, height }).flatMap(([side, length]) => {
    if (length === undefined) return [];
    if (LENGTH.test(length))
      return `${side}:${length.replace("inch", "in").replace(/\d$/, "$&px")}`;
    warnAt(token, file, `A picture's ${side} cannot be "${length}".`, "Write 300, 8cm or 50%.");
    return [];
  });
  if (MARGINS[align] === undefined) {
    warnAt(token, file, `A picture cannot be aligned "${align}".`, "Write left, center or right.");
  }
  return [attributeOf(token, "style"), ...lengths, MARGINS[align]].filter(Boolean).join(";");
}

export function embedPicture({ token, passage }: PlacedToken, file: string): void {
  const given = attributeOf(token, "src") ?? "";
  const source = given.startsWith("data:") ? given : decodeAddress(given);
  const found = findPicture(source, passage, file);
  if (typeof found !== "string") {
    const { problem, hint, mild } = found;
    if (!mild && !factsOf(token).lenient) throw faultAt(token, file, problem, hint);
    warnAt(token, file, problem, hint);
    token.type = "nothing";
    return;
  }
  factsOf(token).address = source;
  token.attrSet("src", found);
  const style = sizeAndAlignment(token, file);
  if (style !== "") token.attrSet("style", style);
}

/** Gives a picture its text alternative. It needs the formulas and references to be resolved. */
export function describePicture({ token, passage }: PlacedToken, caption: Token | undefined): void {
  const words = tokenLike(token, "inline");
  words.children = token.children?.length ? token.children : (caption?.children ?? []);
  const given = factsOf(token).settings?.["fig-alt"] ?? attributeOf(token, "alt") ?? "";
  token.attrSet("alt", given === "" ? passageText({ ...passage, tokens: [words] }) : given);
}

/** An address as the path that its author typed. */
export function decodeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return markdown.normalizeLinkText(address);
  }
}
