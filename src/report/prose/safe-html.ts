// The HTML that prose may hold: nothing that runs code or makes a request.
import { createRequire } from "node:module";
import type SanitizeHtml from "sanitize-html";

const words = (list: string): string[] => list.split(/\s+/);

export const BLOCK_TAGS = words(`address article aside blockquote caption center col colgroup dd
  details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section summary table tbody
  td tfoot th thead tr ul`);
const INLINE_TAGS = words(`a abbr b bdi bdo big br cite code del dfn em font i img ins kbd mark q
  rp rt ruby s samp small span strike strong sub sup time tt u var wbr`);
export const HARMLESS_TAGS = [...BLOCK_TAGS, ...INLINE_TAGS];

/** Elements that are left out together with what they hold. */
export const UNSAFE_ELEMENTS = words(`applet audio button canvas iframe math noscript object script
  select style svg template textarea video`);
/** Tags that are left out, while any text between them stays. */
export const UNSAFE_TAGS = words(`base body dialog embed footer form frame frameset head header
  html input link main meta nav picture source`);

const ATTRIBUTES: Partial<Record<string, string[]>> = {
  "*": words("id class title lang dir style align"),
  a: words("href name target rel download"),
  img: words("src alt width height"),
  font: words("color face size"),
  details: ["open"],
  ol: words("start type reversed"),
  li: ["value"],
  time: ["datetime"],
  table: words("width border"),
  col: words("span width"),
  colgroup: words("span width"),
  td: words("colspan rowspan valign width"),
  th: words("colspan rowspan valign width scope"),
};

const STYLE_PROPERTY =
  /^(color|background(-color)?|opacity|display|float|clear|gap|flex|(min-|max-)?(width|height)|(font|text|border|margin|padding|flex|align|justify|grid|overflow)(-[a-z-]+)?|line-height|letter-spacing|white-space|vertical-align|list-style-type)$/;
/** The only functions are those of colours and lengths, so that no value can name an address. */
const STYLE_VALUE = /^(?:[\w\s#%.,'"+*/!)-]|(?<=\b(?:rgba?|hsla?|calc|var|repeat))\()+$/;

function isHarmlessStyle(style: string): boolean {
  const declarations = style.split(";").filter((declaration) => declaration.trim() !== "");
  return declarations.every((declaration) => {
    const [property, ...value] = declaration.split(":");
    return STYLE_PROPERTY.test(property.trim().toLowerCase()) && STYLE_VALUE.test(value.join(":"));
  });
}

export function isHarmlessAttribute(tag: string, name: string, value: string): boolean {
  const isListed = ["*", tag].some((key) => ATTRIBUTES[key]?.includes(name));
  return isListed && (name !== "style" || isHarmlessStyle(value));
}

/** Loaded only for prose that holds HTML, since it would slow every build. */
const sanitiser = (): typeof SanitizeHtml =>
  createRequire(import.meta.url)("sanitize-html") as typeof SanitizeHtml;

/** The attributes of an opening tag, as a browser would read them. */
export function attributesOfTag(tag: string): [name: string, value: string][] {
  let found: Record<string, string> = {};
  const keepAttributes: SanitizeHtml.Transformer = (tagName, attribs) => {
    found = { ...attribs };
    return { tagName, attribs };
  };
  sanitiser()(tag, { transformTags: { "*": keepAttributes } });
  return Object.entries(found);
}

/** Closes what a passage left open, so that it cannot reach beyond its cell, and checks it again. */
export function sanitise(html: string): string {
  const ours = words("tabindex role aria-label data-inline data-number");
  const allowedAttributes = { ...ATTRIBUTES, "*": [...(ATTRIBUTES["*"] ?? []), ...ours] };
  return sanitiser()(html, {
    allowedTags: HARMLESS_TAGS,
    allowedAttributes,
    allowedSchemesByTag: { img: ["data"] },
    nonBooleanAttributes: [],
    parseStyleAttributes: false,
  });
}
