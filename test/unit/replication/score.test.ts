import { expect, test } from "vitest";
import { scoreOf } from "../../../src/replication/score.js";

test("results counted apart leave the counts by method, but not the count of all", () => {
  const apart = ["cannot-fail", "repeats", "repeats", "by-chance", "by-chance", "by-chance"];
  const score = scoreOf([
    ...apart.map((kind) => ({ verdict: "exact", apart: kind })),
    { verdict: "exact", stated: "differs" },
    { verdict: "differs", inferred: "close", stated: "" },
    { verdict: "close", apart: "" },
  ]);
  expect(score).toMatchObject({
    all: { total: 9, exact: 7, close: 1, differs: 1 },
    ...{ cannotFail: 1, repeats: 2, byChance: 3 },
    stated: { total: 3, exact: 0, close: 1, differs: 2 },
    inferred: { total: 3, exact: 1, close: 2, differs: 0 },
  });
});

test.each([
  [{}, false],
  [{ stated: "exact" }, true],
  [{ inferred: "exact" }, true],
  [{ stated: "exact", apart: "repeats" }, false],
])("a claim with %j rests on an inferred step: %s", (fields, hasInferredSteps) => {
  expect(scoreOf([{ verdict: "exact" }, { verdict: "exact", ...fields }]).hasInferredSteps).toBe(
    hasInferredSteps,
  );
});

test("a cause is tested only with a trial, and is otherwise typed or conjectured", () => {
  const misprint = (evidence, trial) => ({
    verdict: "differs",
    cause: "misprint",
    evidence,
    trial,
  });
  const records = [
    misprint("tested", "Sum"),
    misprint("tested", ""),
    misprint("tested"),
    misprint("conjectured"),
  ];
  expect(scoreOf(records).causes).toEqual([
    { cause: "misprint", tested: 1, typed: 2, conjectured: 1 },
    ...["data-revision", "unstated-method", "source-unavailable", "unexplained"].map((cause) => ({
      cause,
      tested: 0,
      typed: 0,
      conjectured: 0,
    })),
  ]);
});
