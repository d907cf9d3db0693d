import { range } from "d3-array";
import { expect, test } from "vitest";
import { PagedList } from "../../../../../src/data/tables/values/paged-list.js";

test.each([
  ["counting", (at) => at + 7],
  ["small", (at) => at % 111],
  ["hundredths", (at) => Number((at * 1.37).toFixed(2))],
  ["thirds", (at) => at / 3],
  ["with missing values and dashes", (at) => [NaN, -0, 5, -1, 2 ** 33][at % 5]],
  ["whole with one dash", (at) => (at === 0 ? -0 : at)],
])("numbers that are %s come back exactly, from any page", (_, numberAt) => {
  const list = new PagedList();
  const places = range(9000);
  for (const at of places) list.push(numberAt(at));
  expect(places.filter((at) => !Object.is(list.at(at), numberAt(at)))).toEqual([]);
});
