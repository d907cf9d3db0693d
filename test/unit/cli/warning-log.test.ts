import { expect, onTestFinished, test, vi } from "vitest";
import { openWarningLog } from "../../../src/cli/warning-log.js";
import { warn, warnAgain } from "../../../src/warnings.js";

function open(options) {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const log = openWarningLog(options);
  onTestFinished(() => {
    log.close();
    write.mockRestore();
  });
  const printed = () =>
    write.mock.calls.map(([text]) => text).filter((text) => text.endsWith("\n"));
  return { ...log, printed };
}

test("each warning is printed once, with its place and its hint, and stops nothing", () => {
  const { printed, enforce } = open();
  warn("Odd.", { file: "a.ts", line: 3, hint: "Mend it." });
  warnAgain([
    { problem: "Odd.", file: "a.ts", line: 3, hint: "Mend it." },
    { problem: "Odd.", file: "a.ts" },
    { problem: "Odd." },
  ]);
  expect(printed()).toEqual([
    "warning: a.ts:3: Odd.\n  Mend it.\n",
    "warning: a.ts: Odd.\n",
    "warning: Odd.\n",
  ]);
  expect(enforce).not.toThrow();
});

test("a strict log throws once it has heard a warning", () => {
  const { enforce } = open({ strict: true });
  expect(enforce).not.toThrow();
  warn("Odd.", { file: "a.ts", hint: "Mend it." });
  warn("Odder.");
  expect(enforce).toThrow(
    /^--strict allows no warning, and this run gave 2 warnings.\n {2}The first is: a.ts: Odd.$/,
  );
});
