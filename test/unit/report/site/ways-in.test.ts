import { expect, test } from "vitest";
import { categoryAnchor, waysIn } from "../../../../src/report/site/ways-in.js";
import { warningsOf } from "../../warned.js";

test("a way is shown only if its link leads somewhere", () => {
  const links = [
    "#état-des-lieux",
    "#lessons",
    "atlas/index.html#fig",
    "world/index.html",
    "https://example.org",
    "javascript:x",
  ];
  const places = new Set([`#${categoryAnchor("État des lieux")}`, "atlas/index.html"]);
  const ways = waysIn(
    links.map((link) => ({ title: "Go", link })),
    places,
    "front",
  );
  expect(ways.map(({ link }) => link)).toEqual([links[0], links[2], links[4]]);
});

test("a list that is malformed gets a warning, and none gets no warning", () => {
  expect(warningsOf(() => waysIn([{ title: "Go" }], new Set(), "front"))).toHaveLength(1);
  expect(warningsOf(() => waysIn(undefined, new Set(), "front"))).toEqual([]);
});
