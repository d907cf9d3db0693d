import { expect, test } from "vitest";
import { claimRecord, claimsCsv, parseClaimsCsv } from "../../../src/replication/claims-file.js";

const OLD_HEADER = "id,printed,computed,verdict,cause,evidence,note,format_version";
const tested = {
  ...{
    id: "M",
    printed: "85.3",
    computed: 86.12345,
    verdict: "differs",
    cause: "misprint",
    evidence: "tested",
  },
  ...{
    note: "=1+1",
    trial: "Old, data",
    stated: "close",
    inferred: "exact",
    apart: { kind: "repeats", reason: "So." },
  },
};
const plain = {
  id: "w",
  printed: "Yes",
  computed: null,
  verdict: "withheld",
  cause: null,
  evidence: null,
  note: "",
};

test("new columns follow those of the first release, and values have two digits more", () => {
  expect(claimsCsv([tested, plain]).split("\n")).toEqual([
    `${OLD_HEADER},trial,stated,inferred,apart`,
    `M,85.3,86.123,differs,misprint,tested,'=1+1,1,"Old, data",close,exact,repeats`,
    "w,Yes,,,,,,1,,,,",
    "",
  ]);
});

test("what is written is read back", () => {
  const claims = [tested, { ...plain, computed: "No" }];
  expect(parseClaimsCsv(claimsCsv(claims), "c.csv")).toEqual(claims.map(claimRecord));
});

test("a file of the first release has no later fields, and a later version is refused", () => {
  expect(
    parseClaimsCsv(`${OLD_HEADER}\nM,1,2,differs,misprint,tested,A note.,1`, "c.csv"),
  ).toStrictEqual([
    {
      id: "M",
      printed: "1",
      computed: "2",
      verdict: "differs",
      cause: "misprint",
      evidence: "tested",
      note: "A note.",
    },
  ]);
  expect(parseClaimsCsv(`${OLD_HEADER},trial\nM,1,1,exact,,,,1`, "c.csv")[0].trial).toBe("");
  expect(() => parseClaimsCsv(`${OLD_HEADER}\nM,1,1,exact,,,,2`, "c.csv")).toThrow(
    /c.csv:2: The format version is "2"/,
  );
});
