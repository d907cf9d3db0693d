import { range } from "d3-array";
import { expect, test } from "vitest";
import { findBlocks } from "../../../../../src/data/tables/blocks/find-blocks.js";
import { gridOf, noOverrides } from "../made-up.js";

/** Each block, with its rows as their lines. */
function blocksOf(...rows) {
  const blocks = [];
  const lines = (some) => some.map(({ line }) => line);
  findBlocks(gridOf(rows), noOverrides(), ({ headerRows, titles, ages, ageRow }) => {
    const block = {
      header: lines(headerRows),
      titles: lines(titles),
      panels: ages.panels,
      across: ageRow?.line,
      data: [],
      sections: [],
      strays: [],
    };
    blocks.push(block);
    return {
      data: ({ line }) => block.data.push(line),
      titles: (some) => block.sections.push(lines(some)),
      stray: ({ line }) => block.strays.push(line),
    };
  });
  return blocks;
}
const body = (from = 0) => range(from, from + 5).map((age) => [age, 0.5, 0.25]);

test("titles, several header rows, numbers of columns and footnotes are told apart", () => {
  const heading = [
    ["Life table", 2020],
    [],
    ["", "Males", "Females"],
    ["x", "qx", "qx"],
    [1, 2, 3],
  ];
  expect(blocksOf(...heading, ...body(), [], [1, "A note."])).toMatchObject([
    { titles: [1], header: [3, 4], data: [6, 7, 8, 9, 10] },
  ]);
});

test("ages without a header are found by their values", () => {
  expect(blocksOf(["qx", "", "lx"], ...range(5).map((age) => [0.5, age, 900]))).toMatchObject([
    { panels: [1] },
  ]);
});

test("panels side by side each have their ages, and a code beside the ages starts none", () => {
  const rows = range(6).map((age) => [age, 7 + age, age / 7, age + 6, age / 9]);
  expect(blocksOf(["Age", "Age code", "qx", "Age", "qx"], ...rows)).toMatchObject([
    { panels: [0, 3] },
  ]);
});

test("a new header starts a block, and a lone label only a section", () => {
  const blocks = blocksOf(
    ["Age", "qx", "mx"],
    ...body(),
    ["Females"],
    ...body(),
    ["Table 2"],
    ["Age", "lx", "dx"],
    ...body(),
  );
  expect(blocks).toMatchObject([
    { header: [1], sections: [[7]] },
    { header: [14], titles: [13] },
  ]);
});

test("a row with numbers and no age is handed over as a stray, even before the first age", () => {
  expect(blocksOf(["Age", "qx", "mx"], ["Infants", 0.5, 0.5], ...body(1))).toMatchObject([
    { header: [1], strays: [2] },
  ]);
});

test("ages run across a header that reaches old age, but not across one of durations", () => {
  const rates = range(10).map(() => 0.5);
  expect(blocksOf(["qx", ...range(0, 50, 5)], ["Males", ...rates])).toMatchObject([
    { across: 1, data: [2] },
  ]);
  expect(
    blocksOf(["Age", ...range(1, 11)], ...range(5).map((age) => [age, ...rates])),
  ).toMatchObject([{ across: undefined, panels: [0] }]);
});

test("text and numbers without ages make no block", () => {
  expect(blocksOf(["Country", "GDP"], ["A", 3.5], ["B", 12], ["C", 7])).toEqual([]);
});
