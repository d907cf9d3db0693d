import { Console } from "node:console";
import { Writable } from "node:stream";
import { expect, test } from "vitest";
import { captureConsole } from "../../../src/notebook/console.js";

function inNode(print) {
  let text = "";
  const write = (chunk, _, done) => done(void (text += chunk));
  print(new Console({ stdout: new Writable({ write }), colorMode: false }));
  return text;
}

function inPage(print) {
  let text = "";
  const release = captureConsole((_, more) => (text += more));
  try {
    print(console);
  } finally {
    release();
  }
  return text;
}

test.each([
  (on) => on.log("%d%% of %s", 5, "all", -0, 2n),
  (on) => on.log({ "a b": new Map([[1, new Set([2])]]), list: Array(30).fill(0.25) }),
  (on) =>
    on.log(
      new (class Row {
        age = 80;
      })(),
      new Float64Array(2),
    ),
  (on) => on.table([{ age: 80, sex: "f" }, { rate: 0.1 }, 7]),
  (on) => on.table({ a: { x: 1, y: 2 } }, ["y"]),
  (on) => on.table("text"),
  (on) => [on.group("a"), on.log("b\nc"), on.groupEnd(), on.count(), on.count()],
  (on) => [on.assert(true, "no"), on.assert(false, "got %d", 2)],
])("the page prints what Node prints: %s", (print) => {
  expect(inPage(print)).toBe(inNode(print));
});
