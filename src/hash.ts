import { sha256 as inScript } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** As `sha256`, for short content that must be hashed without waiting. */
export const sha256Now = (content: Uint8Array | string): string => bytesToHex(inScript(content));

/** The SHA-256 of bytes, or of text as UTF-8, in hexadecimal. */
export async function sha256(content: Uint8Array | string): Promise<string> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  // The fast built-in one is withheld from pages that are served over plain HTTP.
  const { subtle } = crypto as Partial<Crypto>;
  if (!subtle) return bytesToHex(inScript(bytes));
  return bytesToHex(new Uint8Array(await subtle.digest("SHA-256", bytes as BufferSource)));
}
