import serialise from "dom-serializer";
import type { Element } from "domhandler";
import { attributeOf, firstNamed } from "./html-tree.js";
import { attributes, words, type Inline } from "./pandoc-tree.js";

/** The width of the text on the page, which both A4 and Letter allow. */
export const TEXT_INCHES = 6.25;
/** The height that is left for the pictures of a figure above its caption. */
export const FIGURE_INCHES = 7.5;
const PIXELS_PER_INCH = 96;

export interface Picture {
  /** The name of its file, less the ending. */
  name: string;
  /** The ending of its file, such as `svg` or `jpg`. */
  type: string;
  bytes: Uint8Array;
  /** Its width on the page. A photograph that states none keeps its own. */
  inches: number | undefined;
  alt: string;
}

export type PictureContent = Omit<Picture, "name">;

function svgSize(svg: string): { width: number; height: number } {
  const tag = /<svg\b[^>]*>/.exec(svg)?.[0] ?? "";
  const box =
    /\sviewBox="([^"]*)"/
      .exec(tag)?.[1]
      .trim()
      .split(/[\s,]+/) ?? [];
  const pixels = (name: string): string | undefined =>
    new RegExp(`\\s${name}="([\\d.]+)(?:px)?"`).exec(tag)?.[1];
  // The last resort is the size that a browser gives to a drawing that states none.
  return {
    width: Number(pixels("width") ?? box.at(2) ?? 300),
    height: Number(pixels("height") ?? box.at(3) ?? 150),
  };
}

/** The width at which a drawing has its own size, unless the page is too narrow or too short. */
export function fittedInches(svg: string, mostHeight: number): number {
  const { width, height } = svgSize(svg);
  return Math.min(width / PIXELS_PER_INCH, TEXT_INCHES, (mostHeight * width) / height);
}

/** The picture of a chart, from the element that holds its SVG and its text alternative. */
export function chartPicture(view: Element, mostHeight: number): PictureContent | undefined {
  const element = view.name === "svg" ? view : firstNamed(view, "svg");
  if (!element) return undefined;
  const svg = serialise(element, { xmlMode: true, encodeEntities: "utf8" });
  const alt = attributeOf(view, "aria-label") ?? "";
  return { type: "svg", bytes: Buffer.from(svg), inches: fittedInches(svg, mostHeight), alt };
}

const INCHES_PER_UNIT = new Map([
  ["", 1 / PIXELS_PER_INCH],
  ["px", 1 / PIXELS_PER_INCH],
  ["%", TEXT_INCHES / 100],
  ["in", 1],
  ["cm", 1 / 2.54],
  ["mm", 1 / 25.4],
  ["pt", 1 / 72],
]);

function statedInches(image: Element): number | undefined {
  const styled = /(?:^|;)\s*width:\s*([^;]+)/.exec(attributeOf(image, "style") ?? "")?.[1];
  const length = /^([\d.]+)\s*(\S*)$/.exec(styled ?? attributeOf(image, "width") ?? "");
  const unit = length ? INCHES_PER_UNIT.get(length[2]) : undefined;
  return length && unit ? Math.min(Number(length[1]) * unit, TEXT_INCHES) : undefined;
}

/** The picture of an `<img>`, which a report holds as a data address. */
export function imagePicture(image: Element, mostHeight: number): PictureContent | undefined {
  const address = /^data:image\/(\w+)[^,]*?(;base64)?,(.*)$/s.exec(attributeOf(image, "src") ?? "");
  if (!address) return undefined;
  const type = address[1].replace("jpeg", "jpg");
  const bytes = address.at(2)
    ? Buffer.from(address[3], "base64")
    : Buffer.from(decodeURIComponent(address[3]));
  const ownInches = type === "svg" ? fittedInches(bytes.toString(), mostHeight) : undefined;
  return {
    type,
    bytes,
    inches: statedInches(image) ?? ownInches,
    alt: attributeOf(image, "alt") ?? "",
  };
}

/** Shows a picture from the file at `path`. */
export function imageAt(path: string, { inches, alt }: Picture): Inline {
  const size =
    inches === undefined ? attributes() : attributes("", [], { width: `${inches.toFixed(2)}in` });
  return { t: "Image", c: [size, words(alt), [path, ""]] };
}
