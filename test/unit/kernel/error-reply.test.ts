import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { toFailure } from "../../../src/kernel/cells/error-reply.js";
import { CellError } from "../../../src/notebook/code/cell-error.js";

test("a failure names the error, and then at most eight of the lines that led to it", () => {
  const frame = { within: { source: "1;\nf();", file: "In[3]", line: 1 }, line: 2 };
  const { traceback, ...rest } = toFailure(new CellError("No.", Array(9).fill(frame), "TypeError"));
  expect(rest).toEqual({ ename: "TypeError", evalue: "No." });
  expect(traceback.map(stripVTControlCharacters)).toEqual([
    "TypeError: No.",
    ...Array(8).fill("\nat In[3], line 2\n  1 | 1;\n> 2 | f();"),
  ]);
});
