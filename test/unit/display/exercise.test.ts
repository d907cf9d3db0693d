import { afterEach, expect, test } from "vitest";
import { CHECK, checkAnswer } from "../../../src/display/exercise.js";
import { setHost } from "../../../src/host.js";
import { warningsOf } from "../warned.js";

afterEach(() => setHost(undefined));

function bundleOf(answer, options) {
  const shown = [];
  setHost({ display: (bundle) => shown.push(bundle) });
  checkAnswer(answer, options);
  return shown[0];
}
const said = (answer, options) => bundleOf(answer, options)["text/plain"];
const mistakes = [{ answer: 4, says: "That is the sum." }];

test("a number passes up to the margin, and not beyond it", () => {
  const passes = (answer) => bundleOf(answer, { expected: 2, within: 0.25 })[CHECK].passed;
  expect([1.74, 1.75, 2.25, 2.26].map(passes)).toEqual([false, true, true, false]);
});

test("a list passes only with the same items in the same order", () => {
  const passes = (answer) => bundleOf(answer, { expected: [1, "a"] })[CHECK].passed;
  expect([[1, "a"], ["a", 1], [1, "a", 2], 1].map(passes)).toEqual([true, false, false, false]);
});

test("a typical wrong answer is named, within the same margin, in place of the general advice", () => {
  const options = { expected: 2, within: 0.25, mistakes, otherwise: "Try again." };
  expect(said(4.25, options)).toBe("✗ Not yet: you have 4.25. That is the sum.");
  expect(said(4.5, options)).toBe("✗ Not yet: you have 4.5. Try again.");
});

test("the right answer passes even if it is also listed as a mistake", () => {
  expect(said(4, { expected: 4, mistakes })).toBe("✓ Correct: 4.");
});

test("a starter that was left as it is counts as unanswered", () => {
  const answers = [NaN, "", undefined, ["", ""]];
  expect(new Set(answers.map((answer) => said(answer, { expected: 2 })))).toEqual(
    new Set(["Not answered yet."]),
  );
});

test("a student's text stays text", () => {
  expect(bundleOf("<b>", { expected: "a" })["text/html"]).not.toContain("<b>");
});

test("a misspelt option is warned of", () => {
  const [{ hint }] = warningsOf(() => bundleOf(1, { expected: 1, mistake: [] }));
  expect(hint).toContain('"mistakes"');
});
