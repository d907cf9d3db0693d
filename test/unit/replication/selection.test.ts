import { expect, test } from "vitest";
import { collectClaims } from "../../../src/replication/collect.js";
import { faultOf, openPaper } from "./paper-fixture.js";

async function claimed() {
  const opened = await openPaper({ a: "1.0", b: "1.0", c: "1.0", d: "1.0" });
  opened.paper.claim({ a: 1, b: 2, c: 3 });
  return opened;
}
const causesOf = (paper) => paper.claims().map(({ cause }) => cause);

test("a suspected cause is conjectured, and goes only to differences that are open", async () => {
  const { paper, lastText } = await claimed();
  paper.select("b").suspect("unexplained", "No idea.");
  expect(lastText()).toBe("1 difference: unexplained. No idea.");
  paper.select().suspect("data-revision", "Old data.");
  expect(lastText()).toBe("1 difference: data revision (conjectured). Old data.");
  expect(causesOf(paper)).toEqual([null, "unexplained", "data-revision", null]);
  expect(paper.get("c")).toMatchObject({ evidence: "conjectured", note: "Old data." });
});

test("a cause with nothing to explain shows nothing, and a new claim opens a result again", async () => {
  const { paper, shown } = await claimed();
  paper.open().suspect("misprint", "A slip.");
  const before = shown.length;
  paper.open().suspect("data-revision", "Old data.");
  expect(shown).toHaveLength(before);
  paper.claim({ b: 2 });
  expect(paper.open().tally).toMatchObject({ total: 1, differs: 1 });
});

test("a typed tested is the author's statement, even over a trial", async () => {
  const { paper, lastText } = await claimed();
  paper.trial({ b: 1 }, { cause: "data-revision", name: "Old" });
  paper.explain(["a", "b", paper.get("b")], {
    cause: "misprint",
    evidence: "tested",
    note: "Shown.",
  });
  expect(lastText()).toBe("1 difference: misprint (the author’s statement). Shown.");
  expect(paper.get("b")).toMatchObject({ cause: "misprint", evidence: "tested", trial: undefined });
  expect(paper.get("a").cause).toBe(null);
});

test.each([
  [
    { cause: "missprint" },
    [
      expect.stringMatching(/^The cause must be one of .*, not missprint/),
      'Did you mean "misprint"?',
    ],
  ],
  [
    { evidence: "test" },
    ["The evidence must be one of tested, conjectured, not test.", 'Did you mean "tested"?'],
  ],
  [{ note: "" }, ["An explanation needs a note."]],
])("an explanation with %j is refused", async (change, fault) => {
  const { paper } = await claimed();
  const explanation = { cause: "misprint", evidence: "conjectured", note: "A slip.", ...change };
  expect(faultOf(() => paper.explain(["b"], explanation))).toEqual(fault);
});

test("a selection is filtered on its claims, and always shows them as they now stand", async () => {
  const { paper } = await claimed();
  const large = paper.select().filter(({ computed }) => computed > 2);
  paper.claim({ c: 1 });
  expect(large.claims).toMatchObject([{ id: "c", verdict: "exact" }]);
});

test.each([
  ["cannotFail", "cannot-fail"],
  ["repeats", "repeats"],
  ["byChance", "by-chance"],
])("%s counts a judged result apart, with its reason", async (method, kind) => {
  const { paper, shown, lastText } = await claimed();
  paper.select("a", "d")[method]("It is so.");
  expect(lastText()).toBe("1 result counted apart. It is so.");
  expect(collectClaims(shown).map(({ apart }) => apart)).toEqual([
    { kind, reason: "It is so." },
    undefined,
    undefined,
    undefined,
  ]);
  expect(faultOf(() => paper.select("a")[method](""))).toEqual([
    "Results that are counted apart need a reason.",
  ]);
});

test("a difference can be counted apart only as a repeat, and then stays open", async () => {
  const { paper, shown } = await claimed();
  expect(faultOf(() => paper.select("a", "b").cannotFail("So."))).toEqual([
    'The result "b" differs from the printed one.',
    "Only a repeated result can be counted apart although it differs.",
  ]);
  expect(() => paper.select("b").byChance("So.")).toThrow("differs");
  paper.select("b").repeats("So.");
  expect(paper.open("b").claims).toMatchObject([{ apart: { kind: "repeats" } }]);
  const before = shown.length;
  paper.select("d").repeats("So.");
  expect(shown).toHaveLength(before);
});
