import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { gatherStreams } from "../../../src/kernel/server/publisher.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function open() {
  const sent = [];
  const publish = gatherStreams((type, { text }) => sent.push(text ?? type));
  return { sent, publish, print: (text, name = "stdout") => publish("stream", { name, text }) };
}

test("writes to one stream are joined for 50 ms", () => {
  const { sent, print } = open();
  print("a");
  print("b");
  vi.advanceTimersByTime(49);
  expect(sent).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(sent).toEqual(["ab"]);
});

test("neither another stream nor another message overtakes text that waits", () => {
  const { sent, print, publish } = open();
  print("a");
  print("b", "stderr");
  publish("status", {});
  expect(sent).toEqual(["a", "b", "status"]);
});
