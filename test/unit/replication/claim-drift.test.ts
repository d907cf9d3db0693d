import { expect, test } from "vitest";
import { claimDrift } from "../../../src/replication/claim-drift.js";

const first = {
  id: "M",
  printed: "85.3",
  computed: "85.312",
  verdict: "exact",
  cause: "",
  evidence: "",
  note: "",
};
const later = { ...first, trial: "", stated: "", inferred: "", apart: "" };

test.each([
  ["85.312", "85.313", false],
  ["85.312", "85.314", true],
  ["85", "85.001", false],
  ["85.002", "85", true],
  ["1.0", "1.1", false],
  ["85", "86", true],
  ["85", "85", false],
  ["Yes", "Yes", false],
  ["Yes", "1", true],
  ["1", "", true],
])("a recorded %s beside a fresh %s has drifted: %s", (old, now, drifted) => {
  const drift = claimDrift([{ ...later, computed: old }], [{ ...later, computed: now }]);
  expect(drift).toEqual(
    drifted ? [{ what: "claim M", old: `${old} (exact)`, new: `${now} (exact)` }] : [],
  );
});

test("a verdict that moves, and a claim that comes or goes, have drifted", () => {
  expect(
    claimDrift(
      [later, { ...later, id: "a" }],
      [
        { ...later, verdict: "close" },
        { ...later, id: "b" },
      ],
    ),
  ).toEqual([
    { what: "claim M", old: "85.312 (exact)", new: "85.312 (close)" },
    { what: "claim a", old: "85.312 (exact)", new: "absent" },
    { what: "claim b", old: "absent", new: "85.312 (exact)" },
  ]);
});

test.each(["printed", "cause", "evidence", "note", "trial", "stated", "inferred", "apart"])(
  "a change of %s is drift",
  (field) => {
    expect(claimDrift([later], [{ ...later, [field]: "new" }])).toEqual([
      { what: `claim M, ${field}`, old: later[field], new: "new" },
    ]);
  },
);

test("a column that the record lacks, and spaces round a note, are no drift", () => {
  expect(claimDrift([first], [{ ...later, trial: "Old", note: " " }])).toEqual([]);
  expect(claimDrift([later], [first])).toEqual([]);
});
