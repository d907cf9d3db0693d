import { expect, test } from "vitest";
import {
  listenToPapers,
  paperIdentity,
  presentInput,
  watchPaper,
} from "../../../src/replication/watched-paper.js";

function paperWith(inputs, file) {
  function input(id) {
    if (!(id in inputs)) throw new Error(`There is no ${id}.`);
    return inputs[id];
  }
  return watchPaper({ input, get: (id) => `claim ${id}`, title: "A paper" }, file);
}

test("a watched paper answers as the paper does", () => {
  const paper = paperWith({ a: 1 }, "same.csv");
  expect([paper.input("a"), paper.get("b"), paper.title]).toEqual([1, "claim b", "A paper"]);
});

test("a listener hears the inputs by file and id, and other methods by name, until it ends", () => {
  const one = paperWith({ a: 1, b: 2, c: 3 }, "one.csv");
  const other = paperWith({ a: 4 }, "other.csv");
  one.input("c");
  const end = listenToPapers();
  one.input("a");
  one.input("b");
  other.input("a");
  other.get("a");
  const use = end();
  one.input("c");
  expect(use).toEqual({
    inputs: { "one.csv": { a: 1, b: 2 }, "other.csv": { a: 4 } },
    methods: new Set(["get"]),
  });
});

test("a paper and its methods are known by their file, and other objects are not", () => {
  const paper = paperWith({}, "known.csv");
  expect(paperIdentity(paper)).toBe("known.csv");
  expect(paperIdentity(paper.input)).toBe("input of known.csv");
  expect(paperIdentity({})).toBeUndefined();
});

test("an input's present value is that of the latest reading of its file, if it has one", () => {
  paperWith({ a: 1, b: 2 }, "edited.csv");
  paperWith({ a: 5 }, "edited.csv");
  expect(presentInput("edited.csv", "a")).toBe(5);
  expect(presentInput("edited.csv", "b")).toBeUndefined();
  expect(presentInput("unread.csv", "a")).toBeUndefined();
});
