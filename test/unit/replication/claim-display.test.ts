import { expect, test } from "vitest";
import {
  countBundle,
  evidenceBundle,
  listBundle,
  placeName,
  remarkBundle,
} from "../../../src/replication/claim-display.js";
import { agrees, tally } from "../../../src/replication/claim.js";

const claims = (...verdicts) => verdicts.map((verdict) => ({ verdict }));

test("exact and close agree, and a withheld verdict counts only in the total", () => {
  const all = claims("exact", "close", "close", "differs", "unchecked", "withheld");
  expect(all.map(agrees)).toEqual([true, true, true, false, false, false]);
  expect(tally(all)).toEqual({ total: 6, exact: 1, close: 2, agree: 3, differs: 1, unchecked: 1 });
});

test.each([
  [
    ["exact", "exact", "differs", "differs", "unchecked"],
    "5 results: 2 exact, 2 differ, 1 unchecked.",
  ],
  [["close", "differs"], "2 results: 1 close, 1 differs."],
  [["withheld"], "1 result: no verdicts."],
])("the count of %j names only the verdicts that occur", (verdicts, text) => {
  expect(countBundle(claims(...verdicts))["text/plain"]).toBe(text);
});

test.each([
  ["table-3", "Table 3"],
  ["appendix-a", "Appendix A"],
  ["figure-a12", "Figure A12"],
  ["the-running-text", "The running text"],
])("the place %s reads as %s", (where, name) => expect(placeName(where)).toBe(name));

test("a list of claims names their place if they have one", () => {
  const claim = {
    id: "M",
    label: "Mode",
    where: "table-1",
    printed: "1",
    shown: "2",
    verdict: "differs",
  };
  expect(listBundle([claim])["text/plain"].split(/\s{2,}|\n/)).toEqual([
    "Result",
    "Where",
    "Value",
    "Mode",
    "Table 1",
    "2 ≠ 1",
  ]);
});

test("an author's words stay text", () => {
  expect(remarkBundle("<b>")["text/html"]).toBe('<p class="remark">&lt;b&gt;</p>');
  expect(evidenceBundle("<i>", "&", true)["text/html"]).toBe(
    '<p class="trial passed"><b>&lt;i&gt;</b> &amp;</p>',
  );
});
