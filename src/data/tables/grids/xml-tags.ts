// Just enough of XML for formats that keep their data in plain elements. It expands no entity
// that a file defines, and fetches nothing.

export interface Tag {
  /** Without its namespace. */
  readonly name: string;
  /** An empty element, such as `<Y/>`, comes as an opening and a closing. */
  readonly kind: "opening" | "closing";
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** The text between this tag and the next. */
  readonly text: string;
  readonly line: number;
}

const ENTITIES: Partial<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
  nbsp: " ",
};
const LAST_CODE_POINT = 0x10ffff;

/** Text with the likes of `&lt;` and `&#8211;` as the characters that they stand for. */
export function unescapeXml(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name: string) => {
    if (!name.startsWith("#")) return ENTITIES[name] ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

function attributesOf(text: string): Record<string, string> {
  const pairs = text.matchAll(/\s(?:[\w.-]+:)?([\w.-]+) ?= ?(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries(
    [...pairs].map((pair) => [pair[1], unescapeXml(pair.at(2) ?? pair[3])]),
  );
}

/** The tags of a document in order, without its comments and declarations. */
export function* tagsOf(xml: string): Generator<Tag> {
  let line = 1;
  let lineEnd = xml.indexOf("\n");
  let start = xml.indexOf("<");
  while (start >= 0) {
    const end = xml.indexOf(xml.startsWith("<!--", start) ? "-->" : ">", start);
    if (end < 0) return;
    for (; lineEnd >= 0 && lineEnd < start; line++) lineEnd = xml.indexOf("\n", lineEnd + 1);
    const inside = xml.slice(start + 1, end);
    start = xml.indexOf("<", end);
    const name = /^\/?(?:[\w.-]+:)?([\w.-]+)/.exec(inside)?.[1];
    if (name === undefined) continue;
    const isEmpty = inside.endsWith("/");
    const isClosing = inside.startsWith("/");
    if (!isClosing) {
      const text = isEmpty || start < 0 ? "" : unescapeXml(xml.slice(end + 1, start).trim());
      yield { name, kind: "opening", attributes: attributesOf(inside), text, line };
    }
    if (isClosing || isEmpty) yield { name, kind: "closing", attributes: {}, text: "", line };
  }
}
