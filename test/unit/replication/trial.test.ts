import { expect, test } from "vitest";
import { collectClaims, collectTrials } from "../../../src/replication/collect.js";
import { warningsOf } from "../warned.js";
import { faultOf, openPaper } from "./paper-fixture.js";

const VALUES = { "=": 1, "~": 1.1, x: 2 };
/** Results r0, r1 and so on against a printed 1.0: "=" is exact, "~" close, "x" differs, " " absent. */
const results = (signs) =>
  Object.fromEntries(
    [...signs].flatMap((sign, at) => (sign === " " ? [] : [[`r${at}`, VALUES[sign]]])),
  );

async function claimed(signs) {
  const opened = await openPaper(Object.fromEntries([...signs].map((_, at) => [`r${at}`, "1.0"])));
  opened.paper.claim(results(signs));
  return opened;
}
const old = { cause: "data-revision", name: "Old" };
const method = { cause: "unstated-method", name: "Method" };
const trialsOf = (paper) =>
  paper
    .claims()
    .map(({ trial }) => trial ?? "-")
    .join(" ");
const idsOf = ({ claims }) => claims.map(({ id }) => id);

test("a trial that resolves three and breaks one tests the cause of those three", async () => {
  const { paper, shown, lastText } = await claimed("xxxx==x ");
  const trial = paper.trial(results("==~xx~ ="), old);
  const outcome = {
    ...old,
    tried: 6,
    differed: 4,
    resolved: 3,
    broke: 1,
    madeExact: 2,
    madeInexact: 2,
    passed: true,
    adopted: false,
  };
  expect(trial).toMatchObject(outcome);
  expect(collectTrials(shown)).toEqual([outcome]);
  expect(lastText()).toBe(
    "Trial: Old. It tried 6 results, of which 4 differed. It resolved 3 and broke 1. It passes, as evidence of the cause “data revision”.",
  );
  expect(trialsOf(paper)).toBe("Old Old Old - - - - -");
  expect(paper.get("r0")).toMatchObject({
    ...{ verdict: "differs", computed: 2, cause: "data-revision", evidence: "tested" },
    note: "Under the trial “Old”, our value agrees with the printed one.",
  });
  expect(paper.get("r4").verdict).toBe("exact");
  expect(idsOf(trial.reached.open())).toEqual(["r3"]);
  expect(collectClaims(shown)).toEqual(paper.claims());
});

test.each([
  ["xx=", "==x"],
  ["x=", "x="],
])("claims %s tried as %s fail, and stay open", async (before, after) => {
  const { paper, lastText, shown } = await claimed(before);
  const trial = paper.trial(results(after), method);
  expect(trial.passed).toBe(false);
  expect(lastText()).toContain(
    "It fails, because a trial must resolve more than twice as many as it breaks.",
  );
  expect(shown.at(-1)["text/html"]).toContain('class="trial failed"');
  expect(paper.open().tally.total).toBe(trial.differed);
  expect(trial.helped.tally.total).toBe(trial.resolved);
  expect(paper.claims().some(({ inferred }) => inferred)).toBe(false);
});

test("a trial replaces a conjecture, but not an earlier trial", async () => {
  const { paper } = await claimed("xx");
  paper.trial(results("=x"), old);
  paper.open().suspect("misprint", "Perhaps.");
  paper.trial(results("=="), { ...method, note: "Our own words." });
  expect(trialsOf(paper)).toBe("Old Method");
  expect(paper.get("r1").note).toBe("Our own words.");
});

test("a trial that is run again with another outcome takes back its evidence", async () => {
  const { paper } = await claimed("xx");
  paper.trial(results("= "), old);
  paper.trial(results(" ="), method);
  paper.trial(results("xx"), old);
  expect(paper.open().claims).toMatchObject([
    { id: "r0", cause: "unexplained", evidence: "conjectured", note: "", trial: undefined },
  ]);
  expect(trialsOf(paper)).toBe("- Method");
});

test("a second change is measured from the first, and a third from both", async () => {
  const { paper, lastText } = await claimed("xxxx");
  const first = paper.trial(results("=xx="), old);
  const second = paper.trial(results("==x"), { ...method, on: first });
  expect(second).toMatchObject({
    on: "Old",
    tried: 3,
    differed: 2,
    resolved: 1,
    broke: 0,
    passed: true,
  });
  expect(lastText()).toContain("Trial: Method, on top of “Old”. It tried");
  expect(paper.trial(results("===="), { ...old, name: "Third", on: second }).resolved).toBe(1);
  expect(trialsOf(paper)).toBe("Old Method Third Old");
});

test("mending what the first change broke is no evidence for the second", async () => {
  const { paper, lastText } = await claimed("===x=");
  const first = paper.trial(results("xxxxx"), old);
  const second = paper.trial(results("====x"), { ...method, on: first });
  expect(second).toMatchObject({ resolved: 4, broke: 0, passed: false });
  expect(lastText()).toContain(
    "It fails, because the changes together do no better than our own results.",
  );
  expect(trialsOf(paper)).toBe("- - - - -");
});

test("a stacked trial that passes gives no cause to a result that agrees as claimed", async () => {
  const { paper } = await claimed("=x");
  paper.trial(results("=="), { ...method, on: paper.trial(results("xx"), old) });
  expect(trialsOf(paper)).toBe("- Method");
});

test("a change of method alone is kept as the inferred method, with what it breaks", async () => {
  const inferred = async (first) => {
    const { paper } = await claimed("xxx==x");
    const on = first && paper.trial(results("xxx=~"), { ...first, name: "First" });
    paper.trial(results("===x"), { ...method, on });
    return paper
      .claims()
      .map((claim) => claim.inferred ?? "-")
      .join(" ");
  };
  expect(await inferred()).toBe("exact exact exact differs - -");
  expect(await inferred(method)).toBe("exact exact exact differs close -");
  expect(await inferred(old)).toBe("- - - - - -");
});

test("a stated method keeps its verdicts, and a step left out keeps none", async () => {
  const { paper, lastText, shown } = await claimed("==x");
  expect(paper.without(results("x~x"), { name: "One" })).toMatchObject({
    resolved: 1,
    passed: true,
    adopted: true,
  });
  expect(paper.claims().map(({ stated }) => stated)).toEqual([undefined, undefined, undefined]);
  const step = paper.stated(results("x~x"), { name: "Sums", cause: "misprint" });
  expect(lastText()).toBe(
    "Trial: Sums. It tried 3 results, of which 2 differed without this step. It resolved 1 and broke 0. It made 2 exact and 0 inexact. It passes, as evidence of the cause “misprint”.",
  );
  expect(step.before.map(({ verdict }) => verdict)).toEqual(["differs", "close", "differs"]);
  expect(step.after.map(({ verdict }) => verdict)).toEqual(["exact", "exact", "differs"]);
  expect(collectClaims(shown).map(({ stated }) => stated)).toEqual(["differs", "close", "differs"]);
  expect(idsOf(paper.open())).toEqual(["r2"]);
  expect(paper.trial(results("==="), { ...old, on: step }).resolved).toBe(1);
});

test.each([
  ["===~", "~~~=", true],
  ["==~", "~~=", false],
  ["===x", "~~~~", false],
  ["~~~x", "xxx~", true],
])("adopting %s in place of %s passes: %s", async (ours, without, passed) => {
  const { paper } = await claimed(ours);
  expect(paper.without(results(without), { name: "Step" })).toMatchObject({
    passed,
    cause: "unstated-method",
  });
});

test("a trial shows all of twelve results, and of more only those that it moved", async () => {
  const { paper, lastTable, shown } = await claimed("x============");
  const twelve = paper.trial(results("============"), old);
  expect(twelve.show()).toBe(twelve);
  expect(lastTable()).toHaveLength(13);
  expect(lastTable()[0]).toEqual(["Result", "Without the change", "Old"]);
  paper.trial(results("=x==========="), old).show({ before: "Now", after: "Then" });
  expect(lastTable().map((cells) => cells.slice(0, 2).join())).toEqual([
    "Result,Now",
    "r0,2.0 ≠ 1.0",
    expect.stringMatching(/^r1,1.0 =/),
  ]);
  const idle = paper.trial(results("x============"), old);
  const before = shown.length;
  idle.show();
  expect(shown).toHaveLength(before);
  expect(Symbol.for("modal-age.shown") in idle).toBe(true);
});

test("in a rerun a trial tries nothing and shows nothing", async () => {
  const { paper, rerun, shown } = await claimed("x");
  rerun();
  const before = shown.length;
  expect(paper.trial({ r0: 1, other: 1 }, old)).toMatchObject({ tried: 0, passed: false });
  expect(paper.stated({ r0: 1 }, { name: "Step" })).toMatchObject({ tried: 0, passed: false });
  expect(shown).toHaveLength(before);
});

test("a trial needs a name, a testable cause, distinct results and a verdict to move", async () => {
  const { paper } = await claimed("x ");
  const twice = [
    { id: "r0", computed: 1 },
    { id: "r0", computed: 1 },
  ];
  for (const run of [paper.trial, paper.stated]) {
    expect(faultOf(() => run({ r0: 1 }, { cause: "misprint" }))).toEqual([
      "A trial needs a name.",
      expect.stringContaining("Say what it changes"),
    ]);
    expect(() => run(twice, method)).toThrow("claimed twice");
    expect(faultOf(() => run({ r1: 1 }, method))).toEqual([
      'The trial "Method" reaches no result that has a verdict.',
      expect.stringContaining("Claim the results first"),
    ]);
    expect(warningsOf(() => run({ r0: 1 }, { ...method, ontop: 1 }))).toHaveLength(1);
  }
  expect(() => paper.trial({ r0: 1 }, { ...old, cause: "unexplained" })).toThrow(
    "The cause of a trial must be one of misprint, data-revision, unstated-method, source-unavailable, not",
  );
  expect(() => paper.stated({ r0: 1 }, old)).toThrow(
    "The cause of an adopted step must be one of unstated-method, misprint, not",
  );
  expect(() => paper.trial({ r0: 1 }, { ...old, on: "Old" })).toThrow(
    "takes what an earlier trial returned",
  );
});
