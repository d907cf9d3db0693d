import { expect, test } from "vitest";
import { readTitle } from "../../../../../src/data/tables/roles/read-title.js";

test.each([
  ["Death rates of the female population, 2020", { quantity: "m", sex: "female", period: "2020" }],
  ["Life tables for males and females, 1980 and 2020", {}],
  ["Life table for the total population", { sex: "total" }],
  [
    "Population on 1 January (thousands)",
    { quantity: "exposures", countedAt: "start", per: 0.001 },
  ],
  ["Mean population", { quantity: "exposures", countedAt: "middle" }],
  ["mxF", { quantity: "m", sex: "female" }],
  ["Improvement scale", { other: "improvement" }],
  ["Released on 10 November 2011", {}],
  ["Source: deaths of men in 2020", {}],
])("the title %j says only %j", (title, facets) => expect(readTitle(title)).toStrictEqual(facets));
