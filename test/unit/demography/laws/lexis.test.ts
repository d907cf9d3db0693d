import { expect, test } from "vitest";
import { lexis } from "../../../../src/demography/laws/lexis.js";
import { near, refusalOf } from "../../expectations.js";

test("Lexis's deaths are a normal curve about the mode", () => {
  expect(lexis({ M: 80, sigma: 8 })).toMatchObject({
    name: "lexis",
    parameters: { M: 80, sigma: 8 },
    mode: 80,
    atMode: near({ survival: 0.5, density: 1 / (8 * Math.sqrt(2 * Math.PI)) }),
  });
});

test("the curve must have a width", () => {
  expect(refusalOf(() => lexis({ M: 80, sigma: 0 }))).toContain("sigma must be above zero");
});
