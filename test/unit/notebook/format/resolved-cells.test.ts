import { expect, test } from "vitest";
import {
  addedCell,
  resolvedCell,
  restored,
} from "../../../../src/notebook/format/resolved-cells.js";

const cell = { kind: "markdown", source: "@a", line: 3, tags: [], options: {} };

test("a cell that nobody edited becomes what it was, whatever an editor did to its line ends", () => {
  const own = { ...cell, metadata: { title: "T", attachments: { a: 1 } } };
  const resolved = resolvedCell(own, { text: "A\nB", attachments: { b: 2 } });
  expect(restored({ ...resolved, source: "A  \nB\n" }, "a")).toEqual([own]);
  expect(restored(resolvedCell(cell, { text: "A" }), "a")).toStrictEqual([cell]);
});

test("an edited cell keeps the edit, and forgets its source", () => {
  const edited = { ...resolvedCell(cell, { text: "A" }), source: "B" };
  expect(restored(edited, "a")).toStrictEqual([{ ...cell, source: "B" }]);
});

test("a cell that we added is dropped, unless it was edited", () => {
  expect(restored(addedCell("A"), "a")).toEqual([]);
  expect(restored({ ...addedCell("A"), source: "B" }, "a")).toHaveLength(1);
});

test("a later format is refused", () => {
  const later = { ...cell, metadata: { modal_age: { format_version: 2 } } };
  expect(() => restored(later, "a")).toThrow("a:3: This cell keeps its source in format 2");
});
