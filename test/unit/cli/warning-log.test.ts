import { expect, onTestFinished, test, vi } from "vitest";
import { openWarningLog, withWarnings } from "../../../src/cli/warning-log.js";
import { warn, warnAgain } from "../../../src/warnings.js";

function listenToStderr() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([text]) => text).filter((text) => text.endsWith("\n"));
}

test("an open log prints each warning once, with its place and its hint", () => {
  const printed = listenToStderr();
  onTestFinished(openWarningLog());
  warn("Odd.", { file: "a.ts", line: 3, hint: "Mend it." });
  warnAgain([{ problem: "Odd.", file: "a.ts", line: 3, hint: "Mend it." }, { problem: "Odd." }]);
  expect(printed()).toEqual(["warning: a.ts:3: Odd.\n  Mend it.\n", "warning: Odd.\n"]);
});

test("the warnings of some work come after it, once each and in order, and stop nothing", async () => {
  const printed = listenToStderr();
  const result = await withWarnings({}, async (enforce) => {
    for (const [problem, file, line] of [
      ["A", "b", 1],
      ["B", "a", 10],
      ["A", "a", 10],
      ["C", "a", 9],
      ["A", "b", 1],
    ]) {
      warn(problem, { file, line });
    }
    enforce();
    return printed();
  });
  expect(result).toEqual([]);
  expect(printed()).toEqual(
    ["a:9: C", "a:10: A", "a:10: B", "b:1: A"].map((text) => `warning: ${text}\n`),
  );
});

test("strict work is stopped once it has had a warning, which is still printed", async () => {
  const printed = listenToStderr();
  const work = withWarnings({ strict: true }, async (enforce) => {
    enforce();
    warn("Odd.", { file: "a.ts", hint: "Mend it." });
    enforce();
  });
  await expect(work).rejects.toThrow(
    /^--strict allows no warning, and this run gave 1 warning.\n {2}The first is: a.ts: Odd.$/,
  );
  expect(printed()).toHaveLength(1);
});
