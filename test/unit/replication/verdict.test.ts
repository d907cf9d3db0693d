import { expect, test } from "vitest";
import { judge, verdictOf } from "../../../src/replication/verdict.js";
import { warningsOf } from "../warned.js";
import { faultOf } from "./paper-fixture.js";

const tenth = { amount: 0.1, relative: false };
const none = { amount: 0, relative: false };
const twoPercent = { amount: 0.02, relative: true };

test.each([
  [77.505, "77.50", tenth, "exact"],
  [77.506, "77.50", tenth, "close"],
  [77.6, "77.50", tenth, "close"],
  [77.4, "77.50", tenth, "close"],
  [77.601, "77.50", tenth, "differs"],
  [2.36e-5, "2.4e-5", twoPercent, "exact"],
  [2.33e-5, "2.4e-5", twoPercent, "differs"],
  [-102, "-100", twoPercent, "close"],
  [-102.1, "-100", twoPercent, "differs"],
  [13, "12", none, "differs"],
  ["yES", "Yes", tenth, "exact"],
  ["No", "Yes", tenth, "differs"],
  ["never", "1947", tenth, "differs"],
  [null, "1", tenth, "unchecked"],
  [0.121, "0.12***", none, "exact"],
  [0.029, "(0.03)", none, "exact"],
  [-0.03, "(0.03)", none, "differs"],
  [0.0003, "<0.001", none, "exact"],
  [0.0011, "<0.001", none, "differs"],
  [5, "<5", none, "differs"],
  [5, "≤5", none, "exact"],
  [5, "<5", tenth, "close"],
  [5.1, "<5", tenth, "close"],
  [5.11, "<5", tenth, "differs"],
  [5.01, ">5", none, "exact"],
  [4.99, "≥5", none, "differs"],
])("%s beside a printed %s", (computed, printed, tolerance, verdict) => {
  expect(verdictOf({ computed }, printed, tolerance)).toBe(verdict);
});

test.each([
  [[81, 82], "81.3", "close"],
  [[82, 81.35], "81.3", "close"],
  [[81.36, 82], "81.3", "differs"],
  [[81, 82.25], "82.3", "close"],
  [[81, 82.24], "82.3", "differs"],
  [[80.9, 82], "<81", "close"],
  [[81.1, 82], "<81", "differs"],
])("the range %j beside %s is %s, and never exact", (range, printed, verdict) => {
  expect(verdictOf({ computed: 81.7, range }, printed, tenth)).toBe(verdict);
});

const row = (printed) => ({ where: "table-1", label: "Mode", printed, tolerance: tenth });

test("a difference starts out unexplained, and shows a digit more beside a whole number", () => {
  expect(judge({ id: "M", computed: 86.25 }, row("85"), false)).toEqual({
    ...{ id: "M", where: "table-1", label: "Mode", printed: "85", computed: 86.25, shown: "86.3" },
    ...{ difference: 1.25, verdict: "differs", cause: "unexplained", evidence: "conjectured" },
    note: "",
  });
});

test("a result that agrees has no cause, and keeps its own label and note", () => {
  const claim = judge({ id: "M", computed: 85.25, label: "Ours", note: "Hm." }, row("85"), false);
  expect(claim).toMatchObject({ shown: "85", cause: null, evidence: null, label: "Ours" });
  expect(claim.note).toBe("Hm.");
  expect(judge({ id: "M", computed: 86.25 }, row("85.0"), false).shown).toBe("86.3");
});

test("only two numbers have a difference, and a null is shown as a dash", () => {
  expect(judge({ id: "M", computed: 1 }, row("<2"), false).difference).toBe(null);
  expect(judge({ id: "M", computed: "x" }, row("2"), false)).toMatchObject({
    difference: null,
    shown: "x",
  });
  expect(judge({ id: "M", computed: null, note: "No data." }, row("2"), false).shown).toBe("–");
});

test("a result is marked when the range alone makes it close", () => {
  const byRange = (computed) =>
    judge({ id: "M", computed, range: [80, 90] }, row("85.0"), false).byRange;
  expect([85, 85.1, 86].map(byRange)).toEqual([undefined, undefined, true]);
});

test("a rerun withholds the verdict", () => {
  expect(judge({ id: "M", computed: 1 }, row("85"), true)).toMatchObject({
    verdict: "withheld",
    cause: null,
  });
});

test("a printed text beside a number is warned of, and is unchecked and not different", () => {
  let claim;
  expect(warningsOf(() => (claim = judge({ id: "M", computed: 80 }, row("n.s."), false)))).toEqual([
    {
      problem: 'The printed "n.s." of "M" cannot be compared with the number 80.',
      hint: expect.stringContaining("0.12***, (0.03) or <0.001"),
    },
  ]);
  expect(claim).toMatchObject({
    verdict: "unchecked",
    note: expect.stringContaining("not a number"),
  });
});

test("a number that is passed as text is warned of only where that makes it differ", () => {
  const warnings = (computed, printed) =>
    warningsOf(() => judge({ id: "M", computed, note: "A note." }, row(printed), false));
  expect(warnings("85.31", "85.3")).toEqual([
    {
      problem: 'The result "M" is the text "85.31", so it is compared letter by letter.',
      hint: "Pass the number itself, unrounded.",
    },
  ]);
  const quiet = [
    ["85.3", "85.3"],
    ["never", "1947"],
    ["1947", "none"],
    [3, "4"],
    [null, "4"],
  ];
  expect(quiet.flatMap(([computed, printed]) => warnings(computed, printed))).toEqual([]);
});

test.each([
  [{ computed: null }, 'The result "M" is null.', "Say why in its `note`."],
  [{ computed: NaN }, 'The result "M" is NaN.', expect.stringContaining("pass null")],
  [{ computed: undefined }, 'The result "M" is undefined.', expect.any(String)],
  [{ computed: 1, range: [0, Infinity] }, 'The result "M" is Infinity.', expect.any(String)],
])("%j cannot be claimed", (result, ...fault) => {
  expect(faultOf(() => judge({ id: "M", ...result }, row("1"), false))).toEqual(fault);
});

test.each([
  [-5, "(5.0)", 1],
  [-7, "(5.0)", 0],
  [-5, "5.0", 0],
  [5, "(-5.0)", 0],
  [-0.01, "(0.0)", 0],
])("%s beside %s gets %i warnings that brackets are no minus sign", (computed, printed, count) => {
  const warnings = warningsOf(() => judge({ id: "M", computed }, row(printed), false));
  expect(warnings).toEqual(
    Array(count).fill({
      problem: 'The printed "(5.0)" of "M" is read as positive, and ours is -5.',
      hint: expect.stringContaining("write it with a minus sign"),
    }),
  );
});
