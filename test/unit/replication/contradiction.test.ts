import { expect, test } from "vitest";
import { warningsOf } from "../warned.js";
import { faultOf, openPaper } from "./paper-fixture.js";

/** A total is printed beside its two parts. */
async function sumOf(total, ours) {
  const opened = await openPaper({ a: "1.00", b: "2.00", total });
  opened.paper.claim(ours);
  const implies = (options) =>
    opened.paper.at("total").implies((printed) => printed("a") + printed("b"), options);
  return { ...opened, implies };
}

test("a misprint is tested where we get what the other printed values imply", async () => {
  const { paper, implies, lastText } = await sumOf("8.00", { a: 2, b: 1, total: 3.1 });
  const name = "Contradiction with 2 other printed values";
  expect(implies()).toEqual({
    name,
    cause: "misprint",
    passed: true,
    printed: "8.00",
    implied: "3.00",
    ours: "3.10",
  });
  const note = "The paper prints 8.00, but 3.00 follows from 2 other printed values.";
  expect(paper.get("total")).toMatchObject({
    cause: "misprint",
    evidence: "tested",
    trial: name,
    note,
  });
  expect(lastText()).toBe(`total. ${note} We get 3.10. That is evidence of a misprint.`);
});

test("it is also tested where we reproduce all the other printed values", async () => {
  const { paper, implies } = await sumOf("8.00", { a: 1.1, b: 2.1, total: 3.2 });
  expect(implies({ name: "The sum" }).passed).toBe(true);
  expect(paper.get("total").trial).toBe("The sum");
});

test("the slip lies in a part if we reproduce the total and the other part", async () => {
  const { paper, implies, lastText } = await sumOf("8.00", { a: 1, b: 7, total: 8 });
  expect(implies().passed).toBe(true);
  expect(paper.claims().map(({ cause }) => cause)).toEqual([null, "misprint", null]);
  expect(lastText()).toContain("That is evidence of a misprint in “b”.");
});

test.each([
  [{ a: 1, b: 4, total: 5 }],
  [{ a: 4, b: 4, total: 8 }],
  [{ a: 1, b: 2, total: 8 }],
  [{ a: 1, total: 8 }],
  [{ a: 1, b: 7 }],
])("our values %j single out no slip", async (ours) => {
  const { paper, implies, lastText } = await sumOf("8.00", ours);
  expect(implies().passed).toBe(false);
  expect(lastText()).toContain("Our values side with neither, so no misprint is tested.");
  expect(paper.claims().some(({ trial }) => trial)).toBe(false);
});

test.each([
  ["3.10", false],
  ["3.11", true],
])("a printed total of %s is contradicted: %s", async (total, passed) => {
  const { implies, lastText } = await sumOf(total, { a: 1, b: 2, total: 2.95 });
  expect(implies().passed).toBe(passed);
  expect(lastText().endsWith("There is no contradiction.")).toBe(!passed);
});

test.each([
  [1, "149", false],
  [1, "151", true],
  [1, "49", true],
  [6, "899", false],
  [7, "702", true],
])("with %i rounded sources, a printed %s is contradicted: %s", async (count, total, passed) => {
  const ids = [..."abcdefg".slice(0, count)];
  const { paper } = await openPaper({
    ...Object.fromEntries(ids.map((id) => [id, ["1", "input"]])),
    total,
  });
  paper.claim({ total: 100 * count });
  const slip = paper
    .at("total")
    .implies(() => ids.reduce((sum, id) => sum + 100 * paper.input(id), 0));
  expect(slip.passed).toBe(passed);
  expect(paper.input("a")).toBe(1);
});

test("printed inputs alone test no misprint unless we get what they imply", async () => {
  const { paper } = await openPaper({ b: ["1.00", "input"], total: "8.00" });
  paper.claim({ total: 5 });
  expect(paper.at("total").implies((printed) => printed("b"))).toMatchObject({
    name: "Contradiction with the printed “b”",
    passed: false,
  });
});

test("our values can be those of a trial, and a claim that agrees gets no cause", async () => {
  const { paper, implies } = await sumOf("8.00", { a: 4, b: 4, total: 8 });
  const on = paper.trial({ a: 1, b: 2, total: 3 }, { cause: "data-revision", name: "Old" });
  expect(implies({ on })).toMatchObject({ passed: true, ours: "3.00" });
  expect(paper.get("total").cause).toBe(null);
});

test("what is implied must be a number that follows from another printed value", async () => {
  const { paper, implies } = await sumOf("8.00", { total: 3 });
  const total = paper.at("total");
  expect(faultOf(() => total.implies((printed) => printed("total") - 5))).toEqual([
    'What is to imply "total" reads no other printed value.',
    expect.stringContaining("compute this one from the others"),
  ]);
  expect(faultOf(() => total.implies((printed) => printed("a") / 0))).toEqual([
    'The value implied for "total" is Infinity.',
  ]);
  expect(warningsOf(() => implies({ nmae: "x" }))[0].problem).toContain(
    'implies has no option "nmae"',
  );
});

test("in a rerun nothing is tested, shown or computed", async () => {
  const { paper, rerun, shown } = await sumOf("8.00", { total: 3 });
  rerun();
  const before = shown.length;
  expect(paper.at("other").implies(() => expect.unreachable())).toEqual({
    ...{ name: "", cause: "misprint", passed: false, printed: "", implied: "", ours: "" },
  });
  expect(shown).toHaveLength(before);
});
