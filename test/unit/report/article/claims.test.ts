import { expect, test } from "vitest";
import { replicationOf } from "../../../../src/report/article/claims.js";
import { openPaper } from "../../replication/paper-fixture.js";

/** Runs each function as a cell. The third cell is hidden. */
async function replication() {
  const { paper, shown } = await openPaper({
    "a b": "1.0",
    c: "1.0",
    d: "1.0",
    e: "1.0",
    f: "1.0",
  });
  const steps = [
    () => paper.claim({ "a b": 2 }),
    () => paper.claim({ c: 2, d: 1, e: 1 }, { show: "count" }),
    () => paper.trial({ c: 1 }, { cause: "data-revision", name: "Old" }),
    () => paper.select("d", "e").repeats("So."),
  ];
  const cells = steps.map((step) => {
    step();
    return { outputs: shown.splice(0).map((data) => ({ kind: "display", data })) };
  });
  const views = [0, 1, 3].map((index) => ({
    index,
    id: `cell-${index}`,
    html: cells[index].outputs.map(({ data }) => data["text/html"]).join(""),
  }));
  return { ...replicationOf(cells, views), views };
}

test("a claim links to its table cell, else to its cell, else to the differences", async () => {
  const { claims, views } = await replication();
  expect(claims.map(({ anchor }) => anchor)).toEqual([
    "claim-a~32b",
    "cell-1",
    "cell-1",
    "cell-1",
    "differences",
  ]);
  expect(views[0].html).toContain('id="claim-a~32b"');
});

test("a trial in a hidden cell is found by the next cell that shows", async () => {
  const { trials, claims } = await replication();
  expect(trials).toMatchObject([{ name: "Old", anchor: "cell-3" }]);
  expect(claims[1].evidenceAnchor).toBe("cell-3");
});

test("differences and results counted apart are grouped by their reasons", async () => {
  const { differences, apart, score } = await replication();
  expect(differences.map(({ cause, trial }) => [cause, trial])).toEqual([
    ["data-revision", "Old"],
    ["unexplained", undefined],
    [null, undefined],
  ]);
  expect(apart).toEqual([{ kind: "repeats", reason: "So.", anchor: "cell-1", count: 2 }]);
  expect(score.stated.total).toBe(3);
});
