import { afterEach, expect, test } from "vitest";
import { setHost } from "../../../src/host.js";
import { published } from "../../../src/index.js";
import { createHost } from "../../../src/notebook/notebook-host.js";
import { verdictOf } from "../../../src/replication/verdict.js";

const tenth = { amount: 0.1, relative: false };

test.each([
  [77.504, "77.50", tenth, "exact"],
  [77.51, "77.50", tenth, "close"],
  [77.6, "77.50", tenth, "close"],
  [77.61, "77.50", tenth, "differs"],
  [2.36e-5, "2.4e-5", { amount: 0.02, relative: true }, "exact"],
  [2.33e-5, "2.4e-5", { amount: 0.02, relative: true }, "differs"],
  [13, "12", { amount: 0, relative: false }, "differs"],
  ["No", "Yes", tenth, "differs"],
  [null, "1", tenth, "unchecked"],
])("%s beside a printed %s", (computed, printed, tolerance, verdict) => {
  expect(verdictOf({ computed }, printed, tolerance)).toBe(verdict);
});

test("the range of rounded inputs makes a result close, but never exact", () => {
  expect(verdictOf({ computed: 81.7, range: [81, 82] }, "81.3", tenth)).toBe("close");
  expect(verdictOf({ computed: 81.7, range: [81.5, 82] }, "81.3", tenth)).toBe("differs");
});

function open(rows) {
  const texts = {
    "published.csv": `id,printed,role,kind\n${rows}`,
    "kinds.csv": "kind,tolerance\nage,0.1",
  };
  setHost(
    createHost({
      files: { readText: async (name) => texts[name] },
      display() {},
      sources: () => [],
    }),
  );
  return published();
}
afterEach(() => setHost(undefined));

test("code reads a printed input, but not a printed result", async () => {
  const paper = await open("b,0.1,input,\nM,85,result,age");
  expect(paper.input("b")).toBe(0.1);
  expect(() => paper.input("M")).toThrow("is a printed result");
});

test("a result is unchecked until claimed, and only a difference takes a cause", async () => {
  const paper = await open("a,1.0,,age\nb,1.0,,age\nc,1.0,,age");
  paper.claim([
    { id: "a", computed: 1 },
    { id: "b", computed: 2 },
  ]);
  paper.compare([{ id: "c", computed: 1 }]);
  paper.explain(["a", "b"], { cause: "misprint", evidence: "tested", note: "Shown." });
  expect(paper.claims().map(({ verdict, cause }) => [verdict, cause])).toEqual([
    ["exact", null],
    ["differs", "misprint"],
    ["unchecked", null],
  ]);
  expect(() => paper.claim([{ id: "c", computed: NaN }])).toThrow("NaN");
});

test.each([
  ["a,1,,ages", /published.csv:2:.*"ages"[^]*"age"/],
  ["a,1,,age\na,2,,age", /published.csv:3:.*repeated/],
  ['a,"1,5",,age', /published.csv:2: "1,5"/],
])("a bad row of published.csv is an error with its line (%#)", (rows, message) =>
  expect(open(rows)).rejects.toThrow(message),
);
