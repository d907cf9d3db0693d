// ---
// title: The modal age at death around the world
// description: A map and trends of the most common age at death in 236 countries since 1950, from the United Nations' death rates.
// category: Data
// order: 51
// bibliography: [../references.bib, sources.bib]
// credit: Results are derived from the United Nations' World Population Prospects 2024 (CC BY 3.0 IGO) and the Human Mortality Database (CC BY 4.0, www.mortality.org). The outlines of countries are from Natural Earth, by way of the package world-atlas, and imply no view on any border.
// ---

// %%
//| code-summary: Estimates
import { count, groups, mean, median, range } from "d3-array";
import {
  analysisTable,
  countsOf,
  figure,
  fitAuto,
  lifeExpectancy,
  lifeTable,
  lineChart,
  modalAge,
  readHmd,
  readWpp,
  table,
  yearsOf,
  type WppLocation,
} from "modal-age";
import { countryDots, isOnMap, trends, worldMap } from "./charts.js";

const sexes = ["female", "male"] as const;
const decimals = { mode: 2, low: 1, high: 1, e0: 2, sd: 2 };

/** The measures of one place in the periods that start from `from` to `to`. */
function measure({ m49, periods }: WppLocation, { from, to }: { from: number; to: number }) {
  const wanted = periods.filter(({ year }) => year >= from && year <= to);
  return sexes.flatMap((sex) =>
    wanted.map((period) => {
      const lives = lifeTable(period[sex], { sex });
      const {
        mode,
        low = null,
        high = null,
        sdAboveMode,
        flags,
      } = fitAuto(lives, { interval: true });
      // Every table is in age groups, so that flag would tell nothing.
      const remarks = flags.filter((flag) => flag !== "grouped").join(" ");
      const e0 = lifeExpectancy(lives);
      return { m49, sex, year: period.year, mode, low, high, e0, sd: sdAboveMode, flags: remarks };
    }),
  );
}

/** The world, the countries, and their regions and areas. The UN's other groupings are left out. */
function geographic(all: WppLocation[]) {
  const names = new Set(["World", ...all.flatMap(({ region, area }) => [region, area])]);
  const groupings = all.filter(({ isCountry, name }) => !isCountry && names.has(name));
  const distinct = groups(groupings, ({ name }) => name).map(([, [one]]) => one);
  return [...distinct, ...all.filter(({ isCountry }) => isCountry)];
}

const places = await analysisTable("places", { inputs: null }, async (data) =>
  geographic(await readWpp(data)).map(({ m49, name, isCountry, area }) => ({
    m49,
    name,
    isCountry,
    area,
  })),
);
const measured = await analysisTable(
  "estimates",
  { inputs: { from: 1950, to: 2015 }, decimals },
  async (data, years) => geographic(await readWpp(data)).flatMap((place) => measure(place, years)),
);

// %%
//| code-summary: Countries
const nameOf = Object.fromEntries(places.map(({ m49, name }) => [m49, name]));
const areaOf = Object.fromEntries(places.map(({ m49, area }) => [m49, area]));
const estimates = measured.map((row) => ({ name: nameOf[row.m49], ...row }));
const countries = places
  .filter(({ isCountry }) => isCountry)
  .map(({ m49, name, area }) => ({ m49, name, area }));
const regions = places.filter(({ isCountry }) => !isCountry);
const areas = [...new Set(countries.map(({ area }) => area))].sort();
const national = estimates.filter(({ m49 }) => areaOf[m49] !== "");

type Row = (typeof estimates)[number];
type WithMode = Row & { mode: number; sd: number };
const hasMode = (row: Row): row is WithMode => row.mode !== null;
const periodOf = (year: number) => `${year}–${String(year + 5).slice(2)}`;
const years = (value = NaN) => value.toFixed(1);

/** The estimate of a place for one sex, in the five years from `year`. */
function at(name: string, sex: string, year: number) {
  const row = estimates.find((one) => one.name === name && one.sex === sex && one.year === year);
  if (row && hasMode(row)) return row;
  throw new Error(`${name} has no ${sex} mode for ${year}.`);
}

// %% [markdown]
// The *modal age at death*, or mode, is the age at which the most adults die under one period's death
// rates. We estimate it for `{ts} countries.length` countries and territories from the rates of the
// @wpp-2024. For the world's women it rose from
// `{ts} years(at("World", "female", 1950).mode)` in 1950–55 to `{ts} years(at("World", "female", 2015).mode)`
// in 2015–20, and for men from `{ts} years(at("World", "male", 1950).mode)` to
// `{ts} years(at("World", "male", 2015).mode)`.
//
// **For many countries the UN's old-age rates come from models, and so the mode does too.** Where deaths
// are not fully registered, the map shows what the UN's model implies, and not something observed.

// %%
//| label: fig-map
//| fig-cap: The modal age at death in each country. Below the map every country has a dot, including those that are too small to be drawn. Choose a country to ring it in red. Grey means that there is no estimate.
//| fig-alt: A map of the world coloured by the modal age at death, above a row of dots for each of six areas. The table of all countries gives the latest values.
figure(worldMap(national, countries));

// %% [markdown]
// The map has outlines for `{ts} countries.filter(isOnMap).length` of the countries. All
// `{ts} countries.length` are among the dots, in the lists of @fig-trends, and in @tbl-countries.
//
// ## Trends by country and region
//
// The lists in @fig-trends start with the world and its regions, and go on to the countries. The address
// of this page keeps your choice. The figure's Data link downloads all
// `{ts} estimates.length.toLocaleString("en")` estimates as a CSV file, in which `year` is the first of
// each period's five years.

// %%
//| label: fig-trends
//| fig-cap: The chosen measure in each five-year period. The band is a 95% interval for what the five-year age groups hide. It leaves out chance, and any error in the UN's rates.
//| fig-alt: Lines from 1950 to 2020 for up to three chosen countries or regions.
figure(trends(estimates, regions, countries));

// %%
//| code-summary: The first and last periods
const ends = national.filter(hasMode).filter(({ year }) => year === 1950 || year === 2015);
const lead = (year: number) =>
  median(
    ends.filter((row) => row.year === year),
    ({ mode, e0 }) => mode - e0,
  );

// %% [markdown]
// ## The mode and life expectancy
//
// Life expectancy at birth is a mean, which the deaths of children pull down. The mode ignores them
// [@canudas-romo-2010]. In 1950–55 it stood `{ts} years(lead(1950))` years above life expectancy in the
// median country, taking both sexes' tables together. By 2015–20 that gap had closed to
// `{ts} years(lead(2015))` years (@fig-e0).

// %%
//| label: fig-e0
//| fig-cap: The modal age against life expectancy at birth, with a dot for each country in the first and the last period. On the dashed line the two would be equal.
//| fig-alt: Two clouds of dots above the line of equality. The later cloud lies higher, further right and closer to the line.
figure(
  countryDots(
    ends.map(({ name, sex, year, e0, mode }) => ({ name, sex, period: periodOf(year), e0, mode })),
    {
      x: ["e0", "Life expectancy at birth"],
      y: ["mode", "Modal age at death"],
      color: ["period", "Period"],
    },
    { reference: [55, 88].map((age) => ({ x: age, y: age })) },
  ),
);

// %% [markdown]
// ## Where has the mode begun to rise, and when?
//
// @canudas-romo-2010 found that the record mode stood almost still while life expectancy climbed, and
// began to rise only once mortality fell in old age. We date the rise in each country from the first
// period since which its mode has stayed at least a year above its mean of the 1950s.

// %%
//| code-summary: The date of each rise
const histories = groups(national.filter(hasMode), ({ m49, sex }) => `${m49} ${sex}`).map(
  ([, rows]) => {
    const [{ m49, name, sex }] = rows;
    const fifties = rows.filter(({ year }) => year < 1960);
    const threshold = 1 + Number(mean(fifties, ({ mode }) => mode));
    const rise = rows.find((_, i) => rows.slice(i).every(({ mode }) => mode >= threshold));
    return { name, sex, area: areaOf[m49], rows, risingFrom: rise?.year };
  },
);
const historiesOf = (sex: string, area?: string) =>
  histories.filter((one) => one.sex === sex && (area === undefined || one.area === area));
const risen = (sex: string) => count(historiesOf(sex), ({ risingFrom }) => risingFrom);

const notRisen = (sex: string) =>
  historiesOf(sex)
    .filter(({ risingFrom }) => risingFrom === undefined)
    .map(({ name }) => name)
    .sort();

/** The share of an area's countries whose mode had begun to rise by a period. */
const shareRising = (sex: string, area: string, year: number) =>
  Number(mean(historiesOf(sex, area), ({ risingFrom = Infinity }) => Number(risingFrom <= year)));

/** The period by which it had begun in half of them. */
function halfRising(sex: string, area: string) {
  const year = range(1950, 2020, 5).find((start) => shareRising(sex, area, start) >= 0.5);
  return year === undefined ? "no period yet" : periodOf(year);
}

// %% [markdown]
// By that rule the mode has risen for women in `{ts} risen("female")` of the `{ts} countries.length`
// countries, and for men in `{ts} risen("male")`. The exceptions for women are
// `{ts} new Intl.ListFormat("en-GB").format(notRisen("female"))`. @tbl-countries gives each country's date.
//
// Half of Europe's countries had seen the rise by
// `{ts} halfRising("female", "Europe")` for women, but only by `{ts} halfRising("male", "Europe")` for
// men. In Africa those periods are `{ts} halfRising("female", "Africa")` and
// `{ts} halfRising("male", "Africa")` (@fig-rise). Where a model ties old-age mortality to that of
// children, the mode rises as soon as more children survive, and its date says little about the old.

// %%
//| label: fig-rise
//| fig-cap: The share of each area's countries whose mode had risen for good to a year above its level of the 1950s.
//| fig-alt: Rising lines for six areas, in one panel for women and one for men.
const shares = sexes.flatMap((sex) =>
  areas.flatMap((area) =>
    range(1950, 2020, 5).map((year) => ({
      sex,
      area,
      year: year + 2.5,
      share: shareRising(sex, area, year),
    })),
  ),
);
figure(
  lineChart(shares, {
    x: "year",
    y: "share",
    series: "area",
    facet: "sex",
    xTitle: "Year",
    yTitle: "Share of countries",
    yFormat: ".0%",
  }),
);

// %% [markdown]
// ## Shift or compression?
//
// If the curve of deaths only *shifts* to older ages, the mode rises and the spread of deaths above it,
// $SD(M+)$, stays as it was [@canudas-romo-2008]. Under *compression* the spread falls as the mode rises
// [@thatcher-2010]. @fig-compression sets the two changes against each other.

// %%
//| code-summary: Changes
/** Each country's change in the mode and in the spread, from one period to a later one. */
const changes = (from: number, to: number) =>
  histories.flatMap(({ name, sex, area, rows }) => {
    const [before, after] = [from, to].map((year) => rows.find((row) => row.year === year));
    if (!before || !after) return [];
    return { name, sex, area, mode: after.mode - before.mode, sd: after.sd - before.sd };
  });
const overall = changes(1950, 2015);
const gains = overall.filter(({ mode }) => mode >= 1);
const compressed = gains.filter(({ sd }) => sd < 0);

// %%
//| label: fig-compression
//| fig-cap: The change in each country from 1950–55 to 2015–20. A pure shift lies on the dashed line, and compression lies below it.
//| fig-alt: A cloud of dots that slopes down to the right, mostly below the line of no change in the spread.
figure(
  countryDots(
    overall,
    {
      x: ["mode", "Change in the modal age"],
      y: ["sd", "Change in SD(M+)"],
      color: ["area", "Area"],
    },
    { reference: [-5, 20].map((x) => ({ x, y: 0 })), order: areas },
  ),
);

// %% [markdown]
// The mode gained a year or more in `{ts} gains.length` series of one country and sex, and in
// `{ts} compressed.length` of those the spread fell. In the median series it fell by
// `{ts} median(gains, ({ mode, sd }) => -sd / mode)?.toFixed(2)` of a year for each year that the mode
// gained. So both happened, but the shift is much the larger: most of each gain in the mode was passed on
// to those who outlive it. @tbl-compression splits the changes at 1980–85.

// %%
//| label: tbl-compression
//| tbl-cap: The median change, in years, among the countries of each area.
const [early, late] = [changes(1950, 1980), changes(1980, 2015)];
const medianChanges = sexes.flatMap((sex) =>
  areas.map((area) => {
    const of = (rows: typeof early, key: "mode" | "sd") =>
      median(
        rows.filter((row) => row.sex === sex && row.area === area),
        (row) => row[key],
      );
    const group = sex === "female" ? "Females" : "Males";
    return {
      group,
      area,
      earlyM: of(early, "mode"),
      earlySd: of(early, "sd"),
      lateM: of(late, "mode"),
      lateSd: of(late, "sd"),
    };
  }),
);
table(medianChanges, {
  groupBy: "group",
  columns: [
    { key: "area", label: "Area" },
    { key: "earlyM", label: "M", group: "1950–55 to 1980–85", format: "+.1f" },
    { key: "earlySd", label: "SD(M+)", group: "1950–55 to 1980–85", format: "+.1f" },
    { key: "lateM", label: "M", group: "1980–85 to 2015–20", format: "+.1f" },
    { key: "lateSd", label: "SD(M+)", group: "1980–85 to 2015–20", format: "+.1f" },
  ],
});

// %% [markdown]
// ## The UN's projections
//
// Everything above stops at 2015–20, the last period that the UN estimates whole. Its rates from 2024 on
// are projections. @fig-projections shows the modes that they imply, and they enter no other result here.

// %%
//| label: fig-projections
//| fig-cap: The modal age implied by the UN's projected rates. These are the consequences of its assumptions, and not estimates. The first period mixes estimated and projected years.
//| fig-alt: Lines for six areas that rise steadily from 2020 to 2100, in one panel for women and one for men.
const projections = await analysisTable(
  "projections",
  { inputs: { areas: areas, from: 2020, to: 2095 }, decimals: decimals },
  async (data, wanted) =>
    geographic(await readWpp(data))
      .filter(({ name }) => wanted.areas.includes(name))
      .flatMap((place) => measure(place, wanted)),
);
figure(
  lineChart(
    projections
      .map(({ m49, sex, year, mode }) => ({ area: nameOf[m49], sex, year: year + 2.5, mode }))
      .sort((a, b) => a.area.localeCompare(b.area, "en")),
    {
      x: "year",
      y: "mode",
      series: "area",
      facet: "sex",
      xTitle: "Year",
      yTitle: "Projected modal age",
    },
  ),
);

// %%
//| code-summary: Flags
const flagged = (flag: string) => national.filter(({ flags }) => flags.includes(flag)).length;

// %% [markdown]
// ## How far can these figures be trusted?
//
// The UN gives its rates in five-year age groups up to 100+, without counts of deaths. We fit a smooth
// curve to each table with the method `auto`, which fills in what the groups hide from the shapes of
// mortality in other populations. The mode and $SD(M+)$ are those of that curve.
// Of the `{ts} national.length.toLocaleString("en")` national tables,
// `{ts} national.filter(({ flags }) => flags !== "").length` carry a flag, which the tooltips of
// @fig-trends show. In `{ts} flagged("poor-fit")` the rates are uneven, or unlike any that the method
// knows. In `{ts} flagged("young")` deaths peak before age 50, as in Zimbabwe in 2000–05. And
// `{ts} flagged("no-interior-mode")` have no mode, because deaths only fall with age from 30, as in
// Cambodia in 1975–80.
//
// ### Against the Human Mortality Database
//
// [Our atlas](../atlas/index.html) estimates the mode by P-splines from the counts of the Human Mortality
// Database [@hmd], by single year and age. Where it covers all five years of a period, we compare the mean
// of its five modes with the mode from the UN's rates.

// %%
//| code-summary: The atlas's modes
// prettier-ignore
const m49Of = {
  AUS: 36, AUT: 40, BEL: 56, BGR: 100, BLR: 112, CAN: 124, CHE: 756, CHL: 152, CZE: 203, DEUTNP: 276,
  DNK: 208, ESP: 724, EST: 233, FIN: 246, FRATNP: 250, GBR_NP: 826, GRC: 300, HKG: 344, HRV: 191,
  HUN: 348, IRL: 372, ISL: 352, ISR: 376, ITA: 380, JPN: 392, KOR: 410, LTU: 440, LUX: 442, LVA: 428,
  NLD: 528, NOR: 578, NZL_NP: 554, POL: 616, PRT: 620, RUS: 643, SVK: 703, SVN: 705, SWE: 752,
  TWN: 158, UKR: 804, USA: 840,
};
const atlas = await analysisTable(
  "atlas-means",
  { inputs: m49Of, decimals: { mode: 2 } },
  async (data, codes) => {
    const rows = [];
    for (const [code, m49] of Object.entries(codes)) {
      const population = await readHmd(data, code);
      for (const year of range(1950, 2020, 5)) {
        const periods = population.periods.filter((one) => one.year >= year && one.year < year + 5);
        if (yearsOf({ ...population, periods }).length < 5) continue;
        for (const sex of sexes) {
          const modes = periods.map(
            (one) => modalAge(countsOf(one, { sex }), { method: "pspline" }).mode,
          );
          rows.push({ code, m49, sex, year, mode: Number(mean(modes)) });
        }
      }
    }
    return rows;
  },
);

// %%
//| code-summary: Differences
const ours = new Map(
  national.filter(hasMode).map((row) => [`${row.m49} ${row.sex} ${row.year}`, row]),
);
const pairs = atlas.flatMap(({ m49, sex, year, mode }) => {
  const row = ours.get(`${m49} ${sex} ${year}`);
  if (!row) return [];
  return {
    name: row.name,
    sex,
    period: periodOf(year),
    area: areaOf[m49],
    atlas: mode,
    gap: row.mode - mode,
  };
});
const apart = pairs.filter(({ gap }) => Math.abs(gap) > 1);
const [mostApart] = groups(apart, ({ name }) => name).sort(([, a], [, b]) => b.length - a.length);

// %%
//| label: fig-check
//| fig-cap: The mode from the UN's rates less that of our atlas, with a dot for each country and period that both cover.
//| fig-alt: Dots that lie close to zero at all modal ages, with a wider scatter where the mode is low.
figure(
  countryDots(
    pairs.map(({ name, period, ...rest }) => ({ name: `${name}, ${period}`, ...rest })),
    {
      x: ["atlas", "Modal age in the atlas"],
      y: ["gap", "Difference, in years"],
      color: ["area", "Area"],
    },
    { reference: [72, 93].map((x) => ({ x, y: 0 })), order: areas },
  ),
);

// %% [markdown]
// Over `{ts} pairs.length` tables of `{ts} Object.keys(m49Of).length` countries, the two differ by
// `{ts} median(pairs, ({ gap }) => Math.abs(gap))?.toFixed(2)` of a year in the median, and the mean
// difference is `{ts} mean(pairs, ({ gap }) => gap)?.toFixed(2)` (@fig-check). They are over a year apart
// in `{ts} apart.length` tables, of which the most, `{ts} mostApart[1].length`, are those of
// `{ts} mostApart[0]`. This checks our handling of age groups, and not the UN's rates. Both sources rest on
// the same registers of deaths, and the method learnt its shapes from most of these countries. It says
// nothing of the countries whose rates are modelled.
//
// ### Against the UN's life expectancy
//
// Our life expectancies come from ordinary life tables of the same rates. For the world's women in
// 2015–20 we find `{ts} at("World", "female", 2015).e0.toFixed(2)` years, where the UN gives 74.80. The
// project's tests compare every life expectancy on this page with the UN's own figure, and require
// them all to agree within 0.02 of a year.

// %% [markdown] tags=["fold"]
// ## All the countries
//
// @tbl-countries gives the latest estimates for every country. Earlier periods are in the download of
// @fig-trends.

// %%
//| label: tbl-countries
//| tbl-cap: The modal age M, life expectancy at birth and the spread above the mode in 2015–20, and the period since which M has stayed a year above its level of the 1950s.
function since(name: string, sex: string) {
  const year = historiesOf(sex).find((one) => one.name === name)?.risingFrom;
  return year === undefined ? null : periodOf(year);
}
const latest = countries
  .map(({ name }) => {
    const [female, male] = sexes.map((sex) => at(name, sex, 2015));
    return {
      name,
      fM: female.mode,
      fE0: female.e0,
      fSd: female.sd,
      fSince: since(name, "female"),
      mM: male.mode,
      mE0: male.e0,
      mSd: male.sd,
      mSince: since(name, "male"),
    };
  })
  .sort((a, b) => a.name.localeCompare(b.name, "en"));
table(latest, {
  columns: [
    { key: "name", label: "Country" },
    { key: "fM", label: "M", group: "Females", format: ".1f" },
    { key: "fE0", label: "e₀", group: "Females", format: ".1f" },
    { key: "fSd", label: "SD(M+)", group: "Females", format: ".1f" },
    { key: "fSince", label: "Risen since", group: "Females" },
    { key: "mM", label: "M", group: "Males", format: ".1f" },
    { key: "mE0", label: "e₀", group: "Males", format: ".1f" },
    { key: "mSd", label: "SD(M+)", group: "Males", format: ".1f" },
    { key: "mSince", label: "Risen since", group: "Males" },
  ],
});
