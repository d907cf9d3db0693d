import { Gunzip } from "fflate";
import { InputError } from "../errors.js";
import { chunksOf, contentOf, type InputFile } from "./input-file.js";
import { checkUnpackedSize, LIMITS } from "./limits.js";
import { crc32 } from "./zip.js";

/** Deflate swells a thousandfold at most, so no piece unpacks to more than a few megabytes. */
const PACKED_CHUNK = 1 << 13;
const TRAILER_BYTES = 8;
const SHORTEST = 18;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const damaged = (file: string): InputError =>
  new InputError("The archive is damaged or cut short.", {
    file,
    hint: "Download or save it again.",
  });

/** The checksum and size that a gzip file states, of its last member if it has several. */
function trailerOf(packed: Uint8Array): { crc: number; size: number } {
  const view = new DataView(packed.buffer, packed.byteOffset + packed.length - TRAILER_BYTES);
  return { crc: view.getUint32(0, true), size: view.getUint32(4, true) };
}

function* unpacked(packed: Uint8Array, file: string): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let crc = 0;
  let total = 0;
  const gunzip = new Gunzip((piece) => {
    crc = crc32(piece, crc);
    total += piece.length;
    pieces.push(piece);
  });
  gunzip.onmember = () => {
    crc = 0;
  };
  for (let at = 0; at < packed.length; at += PACKED_CHUNK) {
    try {
      gunzip.push(packed.subarray(at, at + PACKED_CHUNK), at + PACKED_CHUNK >= packed.length);
    } catch {
      throw damaged(file);
    }
    checkUnpackedSize(total, LIMITS.fileBytes, file);
    for (const piece of pieces.splice(0)) yield* chunksOf(piece);
  }
  // fflate does not look at the checksum, so a damaged file would be misread.
  if (crc !== trailerOf(packed).crc) throw damaged(file);
}

/** The file inside a .gz, unpacked as it is read. One that states too large a size is refused. */
export function openGzip(file: InputFile): InputFile {
  const packed = contentOf(file);
  if (packed.length < SHORTEST) throw damaged(file.name);
  const { size } = trailerOf(packed);
  // A file that is cut short ends in bytes that are no size at all.
  if (size > 1100 * packed.length) throw damaged(file.name);
  if (size > LIMITS.fileBytes) {
    const limit = `the limit is ${LIMITS.fileBytes / 1e6} MB`;
    throw new InputError(`It says that it unpacks to ${Math.ceil(size / 1e6)} MB, and ${limit}.`, {
      file: file.name,
      hint: "Split it into smaller files. If it should be smaller, it was cut short: download it again.",
    });
  }
  return { name: file.name, size, chunks: () => unpacked(packed, file.name) };
}
