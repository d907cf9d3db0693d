import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import { tryJson } from "../../notebook/format/json.js";
import { objectOr } from "../../objects.js";

export const protocolVersion = "5.3";

export type Content = Record<string, unknown>;

/** A message from a front end. */
export interface Request {
  /** ZeroMQ's routing prefix, which leads a reply back to the sender. */
  route: readonly Buffer[];
  header: { msg_type: string; username?: string };
  /** JupyterLab puts the metadata of a cell here. */
  metadata: Content;
  content: Content;
}

/** Jupyter's wire format under one signing key. */
export interface Wire {
  /** Throws if the frames are malformed, wrongly signed or a replay. */
  decode(frames: readonly Buffer[]): Request;
  /** The frames that follow a routing prefix or a topic. */
  encode(type: string, content: object, parent: Request | undefined): string[];
}

const delimiter = "<IDS|MSG>";
const rememberedSignatures = 2 ** 16;

function parseObject(frame: Buffer): Content {
  const value: unknown = JSON.parse(frame.toString());
  if (typeof value !== "object" || value === null) throw new Error("a part is not an object");
  return value as Content;
}

/** An empty key turns signing off, as the protocol says. */
export function createWire(key: string, scheme = "hmac-sha256"): Wire {
  const session = randomUUID();
  const seen = new Set<string>();

  function sign(parts: readonly (Buffer | string)[]): string {
    if (key === "") return "";
    const hmac = createHmac(scheme.replace(/^hmac-/, ""), key);
    for (const part of parts) hmac.update(part);
    return hmac.digest("hex");
  }

  function verify(signature: Buffer, parts: readonly Buffer[]): void {
    const expected = sign(parts);
    if (
      signature.length !== expected.length ||
      !timingSafeEqual(signature, Buffer.from(expected))
    ) {
      throw new Error("its signature is wrong");
    }
    if (seen.has(expected)) throw new Error("it repeats an earlier message");
    if (seen.size === rememberedSignatures) seen.delete(seen.values().next().value as string);
    seen.add(expected);
  }

  return {
    decode(frames) {
      const start = frames.findIndex((frame) => frame.toString() === delimiter);
      if (start < 0 || frames.length < start + 6) throw new Error("it lacks some of its parts");
      // Binary buffers may follow the four parts, and are not signed.
      const [signature, ...parts] = frames.slice(start + 1, start + 6);
      if (key !== "") verify(signature, parts);
      const header = parseObject(parts[0]);
      if (typeof header.msg_type !== "string") throw new Error("it has no type");
      return {
        route: frames.slice(0, start),
        header: { ...header, msg_type: header.msg_type },
        metadata: objectOr(tryJson(parts[2].toString())),
        content: parseObject(parts[3]),
      };
    },

    encode(type, content, parent) {
      const header = {
        msg_id: randomUUID(),
        msg_type: type,
        session,
        username: parent?.header.username ?? "",
        date: new Date().toISOString(),
        version: protocolVersion,
      };
      const parts = [header, parent?.header ?? {}, {}, content].map((part) => JSON.stringify(part));
      return [delimiter, sign(parts), ...parts];
    },
  };
}
