import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { createWire } from "../../../src/kernel/server/wire.js";

function framesOf(key, metadata = "{}") {
  const parts = ['{"msg_type":"execute_request"}', "{}", metadata, '{"code":"1"}'];
  const signature = createHmac("sha256", key).update(parts.join("")).digest("hex");
  return ["route", "<IDS|MSG>", signature, ...parts].map((part) => Buffer.from(part));
}
const wire = () => createWire("key", "hmac-sha256");

test("a signed request gives its route, type, metadata and content", () => {
  expect(wire().decode(framesOf("key", '{"tags":["exercise"]}'))).toEqual({
    route: [Buffer.from("route")],
    header: { msg_type: "execute_request" },
    metadata: { tags: ["exercise"] },
    content: { code: "1" },
  });
});

test("a wrong signature, a replay and a short message are refused", () => {
  const one = wire();
  expect(() => one.decode(framesOf("other"))).toThrow("signature is wrong");
  one.decode(framesOf("key"));
  expect(() => one.decode(framesOf("key"))).toThrow("repeats an earlier message");
  expect(() => one.decode(framesOf("key").slice(0, -1))).toThrow("lacks some of its parts");
});
