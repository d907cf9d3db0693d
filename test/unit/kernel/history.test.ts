import { expect, test } from "vitest";
import { historyReply } from "../../../src/kernel/server/history.js";

const entries = ["a.b", "axb", "a.b"].map((code, index) => ({
  count: index + 1,
  code,
  result: "1",
}));

test.each([
  [{ hist_access_type: "tail", n: 2 }, [2, 3]],
  [{ hist_access_type: "range", start: 1, stop: 3 }, [1, 2]],
  [{ hist_access_type: "range", session: 2 }, []],
  [{ hist_access_type: "search", pattern: "a?b" }, [1, 2, 3]],
  [{ hist_access_type: "search", pattern: "a.*" }, [1, 3]],
  [{ hist_access_type: "search", pattern: "*", unique: true }, [2, 3]],
])("the query %j gives the cells %j", (query, counts) => {
  expect(historyReply(entries, query).history.map(([, count]) => count)).toEqual(counts);
});

test("results come along only when they are asked for", () => {
  expect(historyReply(entries, { n: 1 }).history).toEqual([[1, 3, "a.b"]]);
  expect(historyReply(entries, { n: 1, output: true }).history).toEqual([[1, 3, ["a.b", "1"]]]);
});
