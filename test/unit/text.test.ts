import { expect, test } from "vitest";
import { plural } from "../../src/text.js";

test("plural adds an s to every count but one, and groups thousands", () => {
  expect([0, 1, 1642].map((count) => plural(count, "row"))).toEqual([
    "0 rows",
    "1 row",
    "1,642 rows",
  ]);
});
