// ---
// title: An atlas of the modal age at death
// description: Compare the modal age at death with life expectancy and the median age, for both sexes and every year in 50 populations.
// category: Data
// order: 50
// bibliography: ../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// The *modal age at death*, or mode, is the age at which the most adults die under one year's death
// rates. The Human Mortality Database [@hmd] publishes life expectancy but not the mode, so this atlas
// estimates it for every population, sex and year in the database. Choose up to three populations to
// compare. The address of this page keeps your choice, so you can send it to someone else.

// %%
import { greatest, groups } from "d3-array";
import {
  analysisTable,
  colors,
  countsOf,
  figure,
  hmdLifeTable,
  lifeExpectancy,
  medianAge,
  modalAge,
  readHmd,
  sdAboveMode,
  table,
  type Period,
  type Population,
  type Sex,
} from "modal-age";

const codes = (
  "AUS AUT BEL BGR BLR CAN CHE CHL CZE DEUTE DEUTNP DEUTW DNK ESP EST FIN FRACNP FRATNP GBRCENW " +
  "GBRTENW GBR_NIR GBR_NP GBR_SCO GRC HKG HRV HUN IRL ISL ISR ITA JPN KOR LTU LUX LVA NLD NOR NZL_MA " +
  "NZL_NM NZL_NP POL PRT RUS SVK SVN SWE TWN UKR USA"
).split(" ");

function measure({ code, protocol }: Population, period: Period, sex: Sex) {
  const lives = hmdLifeTable(period, { sex, protocol });
  const {
    mode,
    low = null,
    high = null,
    flags,
  } = modalAge(countsOf(period, { sex }), { method: "pspline", interval: true });
  const sd = mode === null ? null : sdAboveMode(lives, mode);
  return {
    code,
    sex,
    year: period.year,
    mode,
    low,
    high,
    e0: lifeExpectancy(lives),
    median: medianAge(lives),
    sd,
    flags: flags.join(" "),
  };
}

const decimals = { mode: 2, low: 2, high: 2, e0: 2, median: 2, sd: 2 };
const atlas = await analysisTable("atlas", { inputs: codes, decimals }, async (data, wanted) => {
  const rows = [];
  for (const code of wanted) {
    const population = await readHmd(data, code);
    for (const sex of ["female", "male"] as const) {
      rows.push(...population.periods.map((period) => measure(population, period, sex)));
    }
  }
  return rows;
});
const names = await analysisTable("names", { inputs: codes }, async (data, wanted) => {
  const rows = [];
  for (const code of wanted) {
    const { name, missing } = await readHmd(data, code);
    rows.push({ code, name: name.replace(/^The /, ""), missing: missing.join(" ") });
  }
  return rows;
});
const nameOf = new Map(names.map(({ code, name }) => [code, name]));
const flagged = atlas.filter(({ flags }) => flags !== "");

// %%
//| label: fig-atlas
//| fig-cap: The chosen measure over time. For the mode, the shaded band is a 95% confidence interval. The Data link downloads the whole atlas.
//| fig-alt: Lines over time for up to three chosen populations. The table below gives the latest values.
const byName = [...names].sort((a, b) => a.name.localeCompare(b.name, "en"));
const choice = (
  name: string,
  label: string,
  value: string,
  options: [value: string, label: string][],
) => ({
  name,
  value,
  bind: {
    input: "select",
    name: label,
    options: options.map(([option]) => option),
    labels: options.map(([, text]) => text),
  },
});
const populations: [string, string][] = [
  ["", "None"],
  ...byName.map(({ code, name }): [string, string] => [code, name]),
];
const x = {
  field: "year",
  type: "quantitative",
  title: "Year",
  scale: { nice: false, zero: false },
  axis: { format: "d" },
};
const y = (field: string) => ({
  field,
  type: "quantitative",
  title: "Years",
  scale: { zero: false },
});
const color = {
  field: "name",
  title: null,
  scale: { range: [colors.blue, colors.red, colors.green] },
};
const tooltipTitles = {
  name: "Population",
  year: "Year",
  mode: "Modal age",
  low: "Interval, from",
  high: "Interval, to",
  e0: "Life expectancy",
  median: "Median age",
  sd: "Spread above the mode",
  flags: "Flags",
};
figure({
  width: 610,
  height: 360,
  // A null mode breaks the line over the years that HMD lacks.
  data: {
    values: [
      ...atlas,
      ...names.flatMap(({ code, missing }) =>
        missing
          .split(" ")
          .filter(Boolean)
          .flatMap((year) =>
            ["female", "male"].map((sex) => ({ code, sex, year: Number(year), flags: "no-data" })),
          ),
      ),
    ],
  },
  params: [
    choice("first", "First population", "SWE", populations),
    choice("second", "Second population", "JPN", populations),
    choice("third", "Third population", "USA", populations),
    choice("sex", "Sex", "female", [
      ["female", "Females"],
      ["male", "Males"],
    ]),
    choice("shown", "Measure", "mode", [
      ["mode", "Modal age"],
      ["e0", "Life expectancy"],
      ["median", "Median age"],
      ["sd", "Spread above the mode"],
    ]),
  ],
  transform: [
    { filter: "datum.sex === sex && indexof([first, second, third], datum.code) >= 0" },
    { calculate: `${JSON.stringify(Object.fromEntries(nameOf))}[datum.code]`, as: "name" },
    { calculate: "datum[shown]", as: "value" },
  ],
  layer: [
    {
      transform: [{ filter: "shown === 'mode'" }],
      mark: { type: "area", opacity: 0.2, tooltip: null },
      encoding: { x, y: y("low"), y2: { field: "high" }, color },
    },
    {
      params: [
        {
          name: "series_zoom",
          bind: "scales",
          select: { type: "interval", encodings: ["x"], zoom: "wheel![event.ctrlKey]" },
        },
      ],
      mark: { type: "line", strokeWidth: 1.4 },
      encoding: {
        x,
        y: y("value"),
        color,
        tooltip: Object.entries(tooltipTitles).map(([field, title]) => ({ field, title })),
      },
    },
  ],
});

// %% [markdown]
// ## How to read the atlas
//
// We estimate the mode as @horiuchi-2013 recommend. We smooth the death rates with penalised splines,
// placing each rate at the middle of its year of age, and find the peak of the resulting distribution of
// deaths. The interval around the mode reflects chance in the number of deaths, and so it is wide for
// small populations. It does not reflect faults in the data, such as the overstated ages in some early
// and eastern European series.
//
// The other three measures come from a life table that follows the database's own methods. Life
// expectancy at birth, $e_0$, is the mean age at death, and the median is the age by which half have
// died. The spread above the mode, $SD(M+)$, is the root mean square of the years lived beyond the mode
// $M$ by those who reach it. It falls when deaths in old age crowd closer together.
//
// Of the `{ts} atlas.length.toLocaleString("en")` estimates in the atlas, `{ts} flagged.length` carry a flag, for example because a
// second peak is nearly as high as the first. Point at a line to see its flags. Where a line is
// broken, the database has no counts, as for Belgium from 1914 to 1918, or the deaths have no peak.
//
// ## The latest year
//
// @tbl-latest gives all four measures for the last year that each population has reported.

// %%
//| label: tbl-latest
//| tbl-cap: The measures in each population's last year. M is the modal age, and ± is half the width of its 95% interval.
const latest = groups(atlas, ({ code }) => code).map(([code, rows]) => {
  const line: Record<string, unknown> = { name: nameOf.get(code) };
  for (const [sex, own] of groups(rows, (row) => row.sex)) {
    const last = greatest(own, ({ year }) => year) ?? own[0];
    const margin = last.low === null || last.high === null ? null : (last.high - last.low) / 2;
    for (const [key, value] of Object.entries({ ...last, margin })) line[`${sex} ${key}`] = value;
  }
  return line;
});
const headings = { mode: "M", margin: "±", e0: "e₀", median: "Median", sd: "SD(M+)" };
table(
  latest.sort((a, b) => String(a.name).localeCompare(String(b.name), "en")),
  {
    columns: [
      { key: "name", label: "Population" },
      { key: "female year", label: "Year" },
      ...Object.entries({ female: "Females", male: "Males" }).flatMap(([sex, group]) =>
        Object.entries(headings).map(([key, label]) => ({
          key: `${sex} ${key}`,
          label,
          group,
          format: ".1f",
        })),
      ),
    ],
  },
);
