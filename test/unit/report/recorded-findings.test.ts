import { expect, test } from "vitest";
import { conclusions } from "../../../src/replication/findings.js";
import {
  findingsDrift,
  findingsOf,
  findingsText,
  parseFindings,
} from "../../../src/report/recorded-findings.js";
import { openPaper } from "../replication/paper-fixture.js";

const runOf = (shown) => ({
  cells: [{ outputs: shown.map((data) => ({ kind: "display", data })) }],
});

async function run({ stands = true, old = 1 } = {}) {
  const { paper, shown } = await openPaper({ a: "1.0", b: "1.0" });
  paper.claim([
    { id: "a", computed: 2 },
    { id: "b", computed: 2, range: [0, 3] },
  ]);
  paper.trial({ a: old }, { cause: "data-revision", name: "Old" });
  paper.trial({ b: 5 }, { cause: "data-revision", name: "Old" });
  conclusions([{ statement: "It rose.", stands, finding: "By 1.23." }]);
  return runOf(shown);
}

test("conclusions, trials and the count by range are written and read back", async () => {
  const findings = parseFindings(findingsText(await run()), "f.json");
  expect(findings).toEqual(findingsOf(await run()));
  expect(findings.conclusions).toEqual([{ statement: "It rose.", verdict: "yes" }]);
  expect(findings).toMatchObject({ closeByRange: 1, trials: [{ resolved: 1 }, { broke: 1 }] });
});

test("a run without any of them has no file, and no file means no drift", async () => {
  expect(findingsText(runOf([]))).toBeUndefined();
  expect(findingsDrift(undefined, findingsOf(await run()))).toEqual([]);
});

test("a verdict or an outcome that moves is drift, also among trials of one name", async () => {
  const second = "tried 1, resolved 0, broke 1, failed";
  expect(
    findingsDrift(findingsOf(await run()), findingsOf(await run({ stands: false, old: 2 }))),
  ).toEqual([
    { what: 'conclusion "It rose."', old: "yes", new: "no" },
    {
      what: 'trial "Old"',
      old: `tried 1, resolved 1, broke 0, passed; ${second}`,
      new: `tried 1, resolved 0, broke 0, failed; ${second}`,
    },
  ]);
});

test.each([
  ["{", "f.json: The record of conclusions and trials is damaged."],
  ['{"formatVersion":1}', "is damaged"],
  ['{"formatVersion":2}', "A later modal-age wrote this file"],
])("the file %s is refused", (text, message) => {
  expect(() => parseFindings(text, "f.json")).toThrow(message);
});
