const LETTERS: Partial<Record<string, string>> = {
  ß: "ss",
  ø: "o",
  æ: "ae",
  ł: "l",
  đ: "d",
  ı: "i",
};

/** Without accents or wide forms, and with one kind of dash. It keeps its letter case. */
export const unaccented = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[‐-―−]/g, "-");

/** With `_` and camel case as spaces. */
export const spaced = (text: string): string =>
  text.replace(/([a-z]{2})([A-Z])/g, "$1 $2").replaceAll("_", " ");

/** The form in which labels are compared with the vocabulary: lower case, without accents. */
export const plain = (text: string): string =>
  spaced(unaccented(text))
    .toLowerCase()
    .replace(/[ßøæłđı]/g, (letter) => LETTERS[letter] ?? letter);

/** Letters and digits, with one space for whatever parts them. */
export const wordsOf = (text: string): string => text.replace(/[^\p{L}\d]+/gu, " ").trim();

/** A pattern for any of these words or phrases, whole. `~` stands for the rest of a word. */
export function anyOf(...lists: string[]): RegExp {
  const choices = lists.join("|").replaceAll("~", "\\p{L}*");
  return new RegExp(`(?<![a-zа-я])(?:${choices})(?![a-zа-я])`, "u");
}

/** A function that reads each label once, since the same few recur on every row. */
export function remembered<Key, Result>(read: (key: Key) => Result): (key: Key) => Result {
  const MOST = 50_000;
  const known = new Map<Key, Result>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as Result;
    if (known.size >= MOST) known.clear();
    const result = read(key);
    known.set(key, result);
    return result;
  };
}
