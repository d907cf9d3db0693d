const SAMPLE_BYTES = 1024;

/** The byte order of UTF-16 text, from its mark or else from the zero half of ASCII letters. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const [even, odd] = zeros.map((count) => count / (sample.length / 2));
  if (odd > 0.6 && even < 0.1) return "utf-16le";
  if (even > 0.6 && odd < 0.1) return "utf-16be";
  return undefined;
}

// Node 20 decodes "windows-1252" as Latin-1, which has control codes in these places.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

const fromWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);

/** Old code pages that no mark announces, each known by words that a table of mortality has. */
const CODE_PAGES = [
  ["shift_jis", /年齢|死亡|生存|歳/],
  ["windows-1251", /возраст|мужчин|женщин|смерт/i],
  ["windows-1250", /mężczyźni|dożywając|prawdopodobieństwo|\bvěk|\bmuži|ženy|férfi.*nő/i],
] as const;

type Decoder = (bytes: Uint8Array) => string;

/** The decoder for text that is not Unicode. */
function legacyDecoder(sample: Uint8Array): Decoder {
  for (const [name, words] of CODE_PAGES) {
    const decoder = new TextDecoder(name);
    if (words.test(decoder.decode(sample)))
      return (bytes) => decoder.decode(bytes, { stream: true });
  }
  return fromWindows1252;
}

/** Text from UTF-8, from UTF-16 or, where the bytes are neither, from an old code page. */
export function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return legacyDecoder(bytes.subarray(0, 64 * SAMPLE_BYTES))(bytes);
  }
}

/** The same, piece by piece. Text is taken for UTF-8 until a piece shows that it is not. */
export function* decodeChunks(chunks: Iterable<Uint8Array>): Generator<string> {
  let unicode: TextDecoder | undefined;
  let legacy: Decoder | undefined;
  for (const chunk of chunks) {
    const order = unicode ? undefined : utf16Order(chunk);
    unicode ??= new TextDecoder(order ?? "utf-8", { fatal: !order });
    let text: string;
    try {
      text = legacy ? legacy(chunk) : unicode.decode(chunk, { stream: true });
    } catch {
      legacy = legacyDecoder(chunk);
      text = legacy(chunk);
    }
    yield text;
  }
}

/** The same text with one byte for each ASCII character, and no byte-order mark. */
export function asciiCompatible(bytes: Uint8Array): Uint8Array {
  if (utf16Order(bytes)) return new TextEncoder().encode(decode(bytes));
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  // A plain view even of a Node buffer, so that the scanner meets one type only.
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
}

/** A piece of the user's file as a message may quote it: short, on one line, and printable. */
export function quote(text: string): string {
  const shown = text
    .trim()
    .slice(0, 200)
    .replace(/\s+/g, " ")
    .replace(/\p{Cc}/gu, "�");
  return `"${shown.length > 80 ? `${shown.slice(0, 79)}…` : shown}"`;
}
