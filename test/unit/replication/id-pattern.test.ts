import { expect, test } from "vitest";
import { idPattern } from "../../../src/replication/id-pattern.js";
import { faultOf } from "./paper-fixture.js";

test("an id is the pattern filled from a row, and then the quantity", () => {
  const pattern = idPattern("table-3/{code}/{year}", ["M", "e(M)"]);
  expect(pattern.keys).toEqual(["code", "year"]);
  expect(pattern.idOf({ code: "SWE", year: 0 }, "M")).toBe("table-3/SWE/0/M");
  expect(pattern.parse("table-3/SWE/1950/e(M)")).toEqual({
    code: "SWE",
    year: "1950",
    quantity: "e(M)",
  });
});

test.each(["t.1/SWE/MM", "t.1/SWE/1950/M", "tx1/SWE/M", "at.1/SWE/M", "t.1//M"])(
  "%s is of another table",
  (id) => {
    expect(idPattern("t.1/{code}", ["M"]).parse(id)).toBeUndefined();
  },
);

test("the quantity can stand anywhere, and a number takes a format", () => {
  const pattern = idPattern("t/years-{quantity}/b={b:.3f}", ["M"]);
  expect(pattern.idOf({ b: -0.1 }, "M")).toBe("t/years-M/b=-0.100");
  expect(pattern.idOf({ b: "0.1" }, "M")).toBe("t/years-M/b=0.1");
  expect(pattern.parse("t/years-M/b=0.100")).toEqual({ quantity: "M", b: "0.100" });
});

test.each([[{ cod: "SWE" }], [{ cod: 1, code: null }]])("the row %j lacks its key", (row) => {
  expect(faultOf(() => idPattern("t/{code}", ["M"]).idOf(row, "M"))).toEqual([
    'A row of the table "t/{code}" has no "code".',
    expect.stringContaining('Did you mean "cod'),
  ]);
});
