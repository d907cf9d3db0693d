import { range } from "d3-array";
import { expect, test } from "vitest";
import { ABRIDGED, csv, measured, women } from "../made-up.js";

const rows = women(ABRIDGED);
const deaths = (name = "Norland") =>
  csv(
    "Deaths",
    "region,age,2019,2020",
    rows.map((r) => [name, r.label, r.deaths, r.deaths]),
  );
/** The population is a tenth too small in 2019, a tenth too large in 2020, and right in between. */
const people = (title, name = "Norland") =>
  csv(
    title,
    "region,age,2019,2020",
    rows.map((r) => [name, r.label, 0.9 * r.people, 1.1 * r.people]),
  );
const joined = (second, options?) => measured({ "d.csv": deaths(), "p.csv": second }, options);
const gapsOf = (result) => result.rows.map(({ e0 }) => Math.round(e0 - rows[0].e) + 0);

test.each([
  ["Mean population", [-1, 1], "a mean over the year"],
  ["Population", [-1, 1], "Nothing says when in the year"],
  ["Population on 1 January", [0, 1], "at the start and at the end of the year"],
  ["Population on 31 December", [-1, 0], "no count for its other end"],
])("exposure is taken as the title %j implies, and a note says how", async (title, gaps, note) => {
  const result = await joined(people(title));
  expect(gapsOf(result)).toEqual(gaps);
  expect(result.rows[0].notes[0]).toContain(note);
});

test("the year after a chosen one still lends its population", async () => {
  expect(gapsOf(await joined(people("Population on 1 January"), { years: [2019, 2019] }))).toEqual([
    0,
  ]);
});

test("a file that does not say what it holds can be named as a whole", async () => {
  expect((await joined(people("Table 7"))).refusal.hint).toContain("--column deaths=p.csv");
  expect((await joined(people("Table 7"), { columns: { exposures: "p.csv" } })).rows).toHaveLength(
    2,
  );
});

test("the population of another place is refused, but a code before the name is no difference", async () => {
  expect((await joined(people("Population", "Sudland"))).refusal.message).toMatch(
    /p.csv:3: .*"Sudland".*d.csv.*"Norland"/,
  );
  expect((await joined(people("Population", "00 Norland"))).rows).toHaveLength(2);
});

test("deaths without a population are named, and refused if none has one", async () => {
  expect((await joined(people("Population").replace("2019,2020", "2020,2021"))).warnings).toEqual([
    "d.csv: The deaths of Norland 2019 have no population, and are left out.",
  ]);
  expect(
    (await joined(people("Population").replace("2019,2020", "1990,1991"))).refusal.problem,
  ).toContain("No table of these deaths matches");
});

test("a population by year of birth is moved to completed ages", async () => {
  const single = women();
  const fine = women(range(111));
  const byBirth = single.map(({ age, open, people }) =>
    age === 0 ? people / 2 : fine[age - 1].people / 2 + (open ? people : people / 2),
  );
  const {
    rows: [row],
  } = await measured({
    "deaths.csv": csv(
      "age,2020",
      single.map((r) => [r.label, r.deaths]),
    ),
    "population.csv": csv(
      "age,2020",
      single.map((r) => [r.label, byBirth[r.age]]),
    ),
  });
  expect(row.e0).toBeCloseTo(single[0].e, 1);
  expect(row.notes[1]).toContain("by year of birth");
});
