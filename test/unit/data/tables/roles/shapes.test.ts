import { expect, test } from "vitest";
import { shapeOf } from "../../../../../src/data/tables/roles/shapes.js";
import { ABRIDGED, SINGLE, women } from "../made-up.js";

test.each([[SINGLE], [ABRIDGED]])(
  "each column of a life table is known by its numbers (%#)",
  (ages) => {
    const shape = (valueOf) => shapeOf({ ages, values: women(ages).map(valueOf) });
    const names = ["q", "m", "l", "d", "e", "deaths", "people", "T"];
    expect(names.map((name) => shape((row) => row[name]))).toEqual([
      "rate",
      "rate",
      "l",
      "d",
      "e",
      undefined,
      undefined,
      undefined,
    ]);
    expect(shape(({ q }) => 1 - q)).toBe("p");
    expect(shape(() => 0.1)).toBeUndefined();
  },
);
