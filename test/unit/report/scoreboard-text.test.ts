import { expect, test } from "vitest";
import { scoreboardText } from "../../../src/report/scoreboard-text.js";

const paper = (fields) => ({
  name: "a b",
  claims: [{ verdict: "exact" }],
  conclusions: [],
  trials: [],
  closeByRange: 0,
  ...fields,
});
const headings = (text) => text.match(/^## .*/gm);
const trial = {
  name: "Old",
  cause: "data-revision",
  adopted: false,
  tried: 1200,
  resolved: 3,
  broke: 1,
  madeExact: 9,
  madeInexact: 2,
  passed: true,
};

test("conclusions come before the counts, and empty sections are left out", () => {
  const counts = [
    "## Printed results",
    "## The method as stated, and as we inferred it",
    "## Why results differ",
  ];
  expect(headings(scoreboardText([paper()]))).toEqual(counts);
  const text = scoreboardText([
    paper({ conclusions: [{ statement: "<b>|\n*", verdict: "partly" }], trials: [trial] }),
  ]);
  expect(headings(text)).toEqual(["## Conclusions", ...counts, "## Trials"]);
  expect(text).toContain("| \\<b\\>\\| \\* | ~ in part |");
});

test("each paper is counted whole, and by method without what is apart", () => {
  const claims = [
    { verdict: "exact", stated: "differs" },
    { verdict: "close" },
    { verdict: "exact", apart: "repeats" },
  ];
  const text = scoreboardText([paper({ claims, closeByRange: 1 }), paper({ name: "c" })]);
  expect(text).toContain("| [a b](a%20b/claims.csv) | 3 | 2 | 1 | 0 | 0 |");
  expect(text).toContain("| All | 0 | 1 | 0 | 3 | 2 | 1 | 3 | 2 |");
  expect(text).toContain("That range alone makes 1 result close.");
});

test("typed evidence has a column only where there is any", () => {
  const typed = { verdict: "differs", cause: "misprint", evidence: "tested" };
  expect(scoreboardText([paper({ claims: [typed] })])).toContain(
    "| Tested | The author's statement | Conjectured |\n| --- | --: | --: | --: |\n| misprint | 0 | 1 | 0 |",
  );
  expect(scoreboardText([paper({ claims: [{ ...typed, trial: "Sum" }] })])).toContain(
    "| misprint | 1 | 0 |\n",
  );
});

test("a trial shows what it tried, resolved and broke, and on what ground it passed", () => {
  const trials = [
    trial,
    { ...trial, on: "First", passed: false },
    { ...trial, adopted: true, resolved: 0, broke: 0 },
  ];
  expect(
    scoreboardText([paper({ trials })])
      .trim()
      .split("\n")
      .slice(-3),
  ).toEqual([
    "| a b | Old | data-revision | 1,200 | 3 | 1 | passed |",
    "| a b | Old, on top of: First | data-revision | 1,200 | 3 | 1 | failed |",
    "| a b | Old | data-revision | 1,200 | 0 | 0 | passed; made 9 exact and 2 inexact; adopted |",
  ]);
});
