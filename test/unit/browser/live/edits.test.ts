import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { localStore, openEdits } from "../../../../src/browser/live/edits.js";

// As the first release stores it. This file never changes.
const format1 = readFileSync(new URL("edits-format-1.json", import.meta.url), "utf8");
const published = ["const k = 2;", "k", "k"];

function storeOf(text) {
  const store = { text, read: () => store.text, write: (next) => (store.text = next) };
  return store;
}
const open = (store) =>
  openEdits(
    published.map((source) => ({ source })),
    store,
  );
const sourcesOf = (edits) => edits.cells().map(({ source }) => source);

test("edits of format 1 find their cells, twins too", () => {
  expect(sourcesOf(open(storeOf(format1)))).toEqual(["const k = 5;", "k", "k + 1"]);
});

test("edits are written in format 1, and one that is undone is dropped", () => {
  const store = storeOf(null);
  const edits = open(store);
  for (const [index, source] of [
    [0, "const k = 5;"],
    [1, "other"],
    [2, "k + 1"],
    [1, "k"],
  ])
    edits.set(index, source);
  expect(JSON.parse(store.text)).toEqual(JSON.parse(format1));
});

test("edits are kept under the page's folder, as in the first release", () => {
  const getItem = vi.fn();
  vi.stubGlobal("localStorage", { getItem });
  localStore("/site/one/index.html").read();
  vi.unstubAllGlobals();
  expect(getItem).toHaveBeenCalledWith("modal-age:edits:/site/one/");
});

test("edits of a later version are neither applied nor overwritten", () => {
  const later = JSON.stringify({ ...JSON.parse(format1), formatVersion: 2 });
  const store = storeOf(later);
  const edits = open(store);
  expect([sourcesOf(edits), edits.areOfLaterVersion()]).toEqual([published, true]);
  edits.set(1, "2 * k");
  expect([sourcesOf(edits)[1], store.text]).toEqual(["2 * k", later]);
});

test("what another tab stored in the meantime is kept", () => {
  const store = storeOf(null);
  const first = open(store);
  open(store).set(0, "const k = 5;");
  first.set(2, "k + 1");
  expect(JSON.parse(store.text)).toEqual(JSON.parse(format1));
});

test.each(["{", "null", '{"formatVersion":1,"edits":{"0:k":7}}'])(
  "the damaged store %s is passed over",
  (text) => {
    expect(sourcesOf(open(storeOf(text)))).toEqual(published);
  },
);

test("where storage is barred, edits last while the page is open", () => {
  const refuse = () => {
    throw new Error("barred");
  };
  const edits = open({ read: refuse, write: refuse });
  edits.set(1, "2 * k");
  expect(sourcesOf(edits)[1]).toBe("2 * k");
});
