import { expect, test } from "vitest";
import { CLAIMS } from "../../../src/replication/claim-display.js";
import { collectClaims, collectKinds } from "../../../src/replication/collect.js";
import { published } from "../../../src/replication/published.js";
import { warningsOf } from "../warned.js";
import { faultOf, openPaper, useHost } from "./paper-fixture.js";

test("every printed result is listed as unchecked, with the kinds in use and no status line", async () => {
  const { shown } = await openPaper({ M: "85", n: ["3", "count"], b: ["0.1", "input"] });
  expect(shown).toMatchObject([
    {
      "text/html": "",
      "text/plain": "published.csv lists 2 printed results.",
      [CLAIMS]: { event: "listed" },
    },
  ]);
  expect(collectClaims(shown).map(({ id, verdict, note }) => [id, verdict, note])).toEqual([
    ["M", "unchecked", "No cell computes it."],
    ["n", "unchecked", "No cell computes it."],
  ]);
  expect(collectKinds([...shown, {}, ...shown]).map(({ name }) => name)).toEqual(["age", "count"]);
});

test("the two files can have other names", async () => {
  useHost({ "a.csv": "id,printed,kind\nM,1,age", "b.csv": "kind,tolerance\nage,1" });
  expect((await published({ file: "a.csv", kinds: "b.csv" })).claims()).toHaveLength(1);
  await expect(published({ kinds: "b.csv" })).rejects.toThrow('There is no file "published.csv"');
});

test("code reads a printed input, but no printed result, bound or word", async () => {
  const { paper } = await openPaper({
    b: ["0.1**", "input"],
    p: ["<1", "input"],
    w: ["Yes", "input"],
    M: "85",
  });
  expect(paper.input("b")).toBe(0.1);
  expect(faultOf(() => paper.input("M"))).toEqual([
    '"M" is a printed result, not a printed input.',
  ]);
  expect(faultOf(() => paper.input("p"))).toEqual(['The input "p" is "<1", not a number.']);
  expect(faultOf(() => paper.input("w"))).toEqual(['The input "w" is "Yes", not a number.']);
  expect(faultOf(() => paper.input("bb"))).toEqual([
    'published.csv has no row "bb".',
    'Did you mean "b"?',
  ]);
});

test("results are claimed as a list or by their ids, and compared without being entered", async () => {
  const { paper, shown, lastTable, lastText } = await openPaper({
    "t/a": "1.0",
    "t/b": "1.0",
    c: "1.0",
  });
  paper.claim({ "t/a": 1 });
  expect(lastTable()).toEqual([
    ["Result", "Value"],
    ["t/a", expect.stringContaining("1.0 =")],
  ]);
  paper.claim([{ id: "t/b", computed: 2 }], { show: "count" });
  expect(lastText()).toBe("1 result: 1 differs.");
  expect(paper.compare({ c: 1 })[0].verdict).toBe("exact");
  expect(paper.claims().map(({ verdict }) => verdict)).toEqual(["exact", "differs", "unchecked"]);
  expect(paper.claims("t/")).toHaveLength(2);
  expect(collectClaims(shown)).toEqual(paper.claims());
});

test("an unknown id, an input or a repeated id cannot be claimed", async () => {
  const { paper } = await openPaper({ M: "85", b: ["1", "input"] });
  const twice = [
    { id: "M", computed: 1 },
    { id: "M", computed: 2 },
  ];
  expect(() => paper.claim(twice)).toThrow('The result "M" is claimed twice.');
  expect(() => paper.claim({ MM: 1 })).toThrow('has no row "MM"');
  expect(() => paper.claim({ b: 1 })).toThrow("is a printed input");
});

test("a misspelt option is warned of", async () => {
  const { paper } = await openPaper({ M: "85" });
  expect(warningsOf(() => paper.claim({ M: 85 }, { shwo: "count" }))[0].problem).toContain(
    'claim has no option "shwo"',
  );
});

test("a rerun gives no verdicts, and takes results that the paper never printed", async () => {
  const { paper, rerun } = await openPaper({ M: "85", b: ["1", "input"] });
  expect(paper.isRerun()).toBe(false);
  rerun();
  expect(paper.isRerun()).toBe(true);
  expect(paper.compare({ M: 1, other: 2 })).toMatchObject([
    { verdict: "withheld", printed: "85" },
    { verdict: "withheld", printed: "", where: "", label: "other" },
  ]);
  expect(() => paper.input("other")).toThrow('has no row "other"');
  expect(paper.select("other").claims).toEqual([]);
});

test("claims are selected by any of several prefixes, each of which must exist", async () => {
  const { paper } = await openPaper({ "a/1": "1", "b/1": "1", "c/1": "1" });
  paper.claim({ "a/1": 1, "b/1": 2, "c/1": 2 });
  const ids = ({ claims }) => claims.map(({ id }) => id);
  expect(ids(paper.select())).toEqual(["a/1", "b/1", "c/1"]);
  expect(ids(paper.select("a/", "b/"))).toEqual(["a/1", "b/1"]);
  expect(ids(paper.open("a/", "b/"))).toEqual(["b/1"]);
  expect(faultOf(() => paper.open("a/", "bb/1"))).toEqual([
    'No result in published.csv starts with "bb/1".',
    'Did you mean "b/1"?',
  ]);
});
