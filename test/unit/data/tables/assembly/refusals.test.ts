import { expect, test } from "vitest";
import { ABRIDGED, csv, measured, men } from "../made-up.js";

const file = (header, row, title = []) =>
  csv(
    title,
    header,
    men(ABRIDGED).map((r) => [r.label, ...row(r)]),
  );

test.each([
  ["", "The file is empty."],
  ["name,price\ntea,3.5", /no row or column holds ages.*"name price"[^]*--column age=/],
  [
    file("age,measure,val", (r) => ["Prevalence", r.m]),
    /holds no all-cause mortality.*"Prevalence"[^]*--column m=Prevalence/,
  ],
  [
    file("age,2020", (r) => [r.m], "Incidence of falls"),
    /holds no all-cause mortality.*"Incidence of falls"/,
  ],
  [
    file("age,population", (r) => [r.people]),
    /a population by age, but no mortality[^]*file of deaths/,
  ],
  [file("age,deaths", (r) => [r.deaths]), /deaths but no exposures[^]*file of the population/],
  [file("age,height", (r) => [170 + r.m]), /nothing says what "height" holds[^]*--column q=height/],
])(
  "a refusal says what was found, what is lacking and what to try (%#)",
  async (content, message) => {
    expect((await measured(content)).refusal.message).toMatch(message);
  },
);
