import { Inflate } from "fflate";
import { InputError } from "../errors.js";
import { decode, quote } from "./encoding.js";
import { checkFileSize, checkUnpackedSize, LIMITS } from "./limits.js";

/** One file of an archive, not yet unpacked. */
export interface ZipEntry {
  /** Its path in the archive, with forward slashes. Never absolute, and never with `..`. */
  readonly name: string;
  /** Its size when unpacked. */
  readonly size: number;
  /** Unpacks it, and checks its size and checksum. */
  read(): Uint8Array;
}

/** An entry as the archive's directory lists it. */
interface Listing {
  name: string;
  encrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END = 0x06054b50;
const END_64 = 0x06064b50;
const ENTRY = 0x02014b50;
const IN_ZIP_64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate swells a thousandfold at most, so an entry that lies about its size is stopped early. */
const CHUNK = 1 << 15;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The checksum of these bytes, carried on from that of the bytes before them. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

// fflate's own reader checks neither checksums nor sizes, so a damaged file would be misread.
function* listings(bytes: Uint8Array): Generator<Listing> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END) end--;
  const end64 = end >= 76 && u32(end - 76) === END_64 ? end - 76 : undefined;
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);
  for (let left = end64 === undefined ? u16(end + 10) : u64(end64 + 32); left > 0; left--) {
    if (u32(at) !== ENTRY) throw new RangeError("No entry here.");
    const extras = at + 46 + u16(at + 28);
    let wide = extras;
    while (wide < extras + u16(at + 30) && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    // Zip64 moves each field that overflows to an extra record, in this order.
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      if (u32(at + field) !== IN_ZIP_64) return u32(at + field);
      const value = u64(wide + 4);
      wide += 8;
      return value;
    });
    yield {
      name: decode(bytes.subarray(at + 46, extras)).replaceAll("\\", "/"),
      encrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      crc: u32(at + 16),
      size,
      packedSize,
      offset: offset + 30 + u16(offset + 26) + u16(offset + 28),
    };
    at = extras + u16(at + 30) + u16(at + 32);
  }
}

function unpack(bytes: Uint8Array, { method, size, packedSize, offset, crc }: Listing): Uint8Array {
  const packed = bytes.subarray(offset, offset + packedSize);
  const content = new Uint8Array(size);
  let filled = 0;
  const append = (chunk: Uint8Array) => {
    content.set(chunk, filled); // Throws past the stated size.
    filled += chunk.length;
  };
  if (method === STORED) append(packed);
  else {
    const inflate = new Inflate(append);
    for (let at = 0; at < packed.length; at += CHUNK) {
      inflate.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    }
  }
  if (filled !== size || crc32(content) !== crc) throw new RangeError("Wrong checksum.");
  return content;
}

function intact<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const hint = "Download or save it again.";
    throw new InputError("The archive is damaged or cut short.", { file, hint });
  }
}

function entryOf(bytes: Uint8Array, listing: Listing, archive: string): ZipEntry {
  const { name, size, encrypted, method } = listing;
  if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)|\p{Cc}/iu.test(name)) {
    throw new InputError(`The entry ${quote(name)} points outside the archive.`, { file: archive });
  }
  const file = `${archive}/${name}`;
  const read = () => {
    checkFileSize(size, file);
    if (encrypted || (method !== STORED && method !== DEFLATED)) {
      const problem = encrypted ? "It has a password." : "It is packed by an uncommon method.";
      throw new InputError(problem, { file, hint: "Unpack the archive first." });
    }
    return intact(file, () => unpack(bytes, listing));
  };
  return { name, size, read };
}

/** Whether these bytes begin like a zip archive, as an xlsx workbook does too. */
export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

/**
 * Lists the files of an archive, without its folders and macOS's resource forks. It refuses at
 * once an archive beyond the limits, or with an entry whose path would leave its folder.
 */
export function openZip(bytes: Uint8Array, file: string): ZipEntry[] {
  checkFileSize(bytes.length, file);
  const entries: ZipEntry[] = [];
  intact(file, () => {
    for (const listing of listings(bytes)) {
      if (entries.push(entryOf(bytes, listing, file)) <= LIMITS.entries) continue;
      throw new InputError(`The archive has more than ${LIMITS.entries} entries.`, { file });
    }
  });
  const unpacked = entries.reduce((sum, { size }) => sum + size, 0);
  checkUnpackedSize(unpacked, LIMITS.unpackedBytes, file);
  return entries.filter(({ name }) => !/\/$|(^|\/)(__MACOSX\/|\._)/.test(name));
}
