import { expect, test } from "vitest";
import { collectConclusions, collectErrata } from "../../../src/replication/collect.js";
import { conclusions, erratum, groundedErratum } from "../../../src/replication/findings.js";
import { faultOf, useHost } from "./paper-fixture.js";

const entry = { where: "Table <1>", text: "A & B." };
const slip = (passed, name = "Sum") => ({ name, cause: "misprint", passed });

test("an erratum is conjectured, and a typed tested is the author's statement", () => {
  const { shown, lastText } = useHost();
  erratum({ kind: "misprint", ...entry });
  expect(shown[0]["text/html"]).toBe(
    '<div class="erratum"><p><b>Suspected misprint: Table &lt;1&gt;</b> <small>(conjectured)</small></p><p>A &amp; B.</p></div>',
  );
  erratum({ kind: "unstated-method", evidence: "tested", ...entry, trial: "Typed" });
  expect(lastText()).toBe("Unstated method: Table <1> (the author’s statement). A & B.");
  expect(collectErrata([{}, ...shown]).map(({ evidence }) => evidence)).toEqual([
    "conjectured",
    "tested",
  ]);
});

test("an erratum on grounds is tested only if all of them passed", () => {
  const { shown, lastText } = useHost();
  groundedErratum([slip(true), slip(false)], entry);
  groundedErratum({ name: "Sums", cause: "unstated-method", passed: true }, entry);
  groundedErratum([slip(true), slip(true), slip(true, "Row")], entry);
  expect(collectErrata(shown)).toEqual([
    { ...entry, kind: "misprint", evidence: "conjectured" },
    { ...entry, kind: "unstated-method", evidence: "tested", trial: "Sums" },
    { ...entry, kind: "misprint", evidence: "tested", trial: "Sum; Row" },
  ]);
  expect(lastText()).toContain("(tested)");
});

test("grounds must be trials or contradictions, and a revision of data is no erratum", () => {
  useHost();
  for (const grounds of [[], entry, [slip(true), entry]]) {
    expect(faultOf(() => groundedErratum(grounds, entry))).toEqual([
      "This erratum rests on no trial or contradiction.",
      expect.stringContaining("use `erratum()`"),
    ]);
  }
  expect(() => groundedErratum({ ...slip(true), cause: "data-revision" }, entry)).toThrow(
    "The cause behind an erratum must be one of misprint, unstated-method, not data-revision.",
  );
});

const three = [
  { statement: "A", finding: "a", stands: true, partly: true },
  { statement: "B", finding: "b", stands: false, partly: true },
  { statement: "C", finding: "c", stands: false },
];

test("a conclusion stands, stands in part or does not", () => {
  const { shown, lastTable } = useHost();
  conclusions(three);
  expect(lastTable()).toEqual([
    ["The paper says", "We find", "Stands"],
    ["A", "a", "✓ yes"],
    ["B", "b", "~ in part"],
    ["C", "c", "✗ no"],
  ]);
  expect(collectConclusions(shown).map(({ verdict }) => verdict)).toEqual(["yes", "partly", "no"]);
});

test("a rerun lists no errata, and gives its findings without verdicts", () => {
  const { shown, rerun, lastTable } = useHost();
  rerun();
  erratum({ kind: "misprint", ...entry });
  groundedErratum([], entry);
  groundedErratum(slip(true), entry);
  conclusions(three);
  expect(shown).toHaveLength(1);
  expect(lastTable()[1]).toEqual(["A", "a"]);
  expect(collectConclusions(shown)).toEqual([]);
});
