import { expect, test } from "vitest";
import { queueSends } from "../../../src/kernel/send-queue.js";

test("sends keep their order, and never overlap", async () => {
  const events = [];
  const send = queueSends(async (message) => {
    events.push(`start ${message}`);
    await new Promise(setImmediate);
    events.push(`end ${message}`);
  });
  await Promise.all([send(1), send(2)]);
  expect(events).toEqual(["start 1", "end 1", "start 2", "end 2"]);
});
