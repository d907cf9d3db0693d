import { expect, test } from "vitest";
import { InputError, messageOf, suggest } from "../../src/errors.js";

test("an InputError's message has as much of file, line and hint as it was given", () => {
  expect(new InputError("Bad.").message).toBe("Bad.");
  expect(new InputError("Bad.", { file: "a.csv" }).message).toBe("a.csv: Bad.");
  expect(new InputError("Bad.", { file: "a.csv", line: 3, hint: "Mend it." }).message).toBe(
    "a.csv:3: Bad.\n  Mend it.",
  );
});

test("suggest names the nearest valid name, or says that there is none", () => {
  expect(suggest("methd", ["sex", "method"])).toBe('Did you mean "method"?');
  expect(suggest("methd", [])).toBe("None is defined.");
});

test("messageOf reads errors and anything else that was thrown", () => {
  expect([new Error("a"), 7].map(messageOf)).toEqual(["a", "7"]);
});
