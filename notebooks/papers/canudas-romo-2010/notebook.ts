// ---
// title: "Three measures of longevity: time trends and record values"
// description: The record life expectancy has risen in a straight line since 1840. The record mode stood still for a century.
// paper: canudas-romo-2010
// bibliography: ../../references.bib
// order: 20
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown] tags=["claims"]
// Mean, median and mode of the age at death answer to different ages. The world's record mean and
// median rose steadily from 1840, as children stopped dying. The record mode, which only old-age
// mortality can move, stayed near 80 until the 1940s for women and the 1970s for men, and then
// began to climb. A handful of countries have held nearly all the records.

// %% [markdown]
// ## One country, three answers {#sec-sweden}
//
// In a symmetric distribution the three measures coincide. Ages at death are far from symmetric, and
// in 1900 they had two peaks (@fig-sweden). We take life tables from the Human Mortality Database
// [@hmd], the median by linear interpolation, and the mode by Kannisto's parabola.

// %%
import { groups, mean, range, rollups } from "d3-array";
import {
  analysisTable,
  colors,
  conclusions,
  countsOf,
  erratum,
  figure,
  hmdLifeTable,
  lawLifeTable,
  linearTrend,
  lineChart,
  modalAge,
  published,
  readHmd,
  siler,
  splitGain,
  table,
  tally,
  twoPhaseTrend,
  yearsOf,
  type Claim,
} from "modal-age";
import {
  countId,
  countResults,
  holderNames,
  isLost,
  sweepers,
  sweeps,
  withNewZealand,
} from "./counts.js";
import { findRecords, halveEachBand, longevity, measureNames, measures } from "./measures.js";
import { brokenAt, columns, modeResults, recordChart, seriesOf, trendResults } from "./trends.js";

const paper = await published({ kinds: "../kinds.csv" });
const agrees = ({ verdict }: Claim) => verdict === "exact" || verdict === "close";
const isOpen = ({ id }: Claim) => paper.get(id).cause === "unexplained";
const sexes = ["female", "male"] as const;

// %% tags=["parameters"]
const country = "SWE";

// %%
const history = await analysisTable("one-country", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return yearsOf(population)
    .filter((year) => year >= 1840)
    .map((year) => {
      const { ages, deaths } = countsOf(population, { sex: "total", years: year });
      const highest = year < 1861 ? null : Math.max(...ages.filter((age) => deaths[age] > 0));
      return {
        year,
        ...longevity(hmdLifeTable(population, { sex: "total", years: year })),
        highest,
      };
    });
});
const deaths = await analysisTable("deaths-by-age", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return [Math.max(1900, yearsOf(population)[0]), 2000].flatMap((year) => {
    const { d } = hmdLifeTable(population, { sex: "total", years: year });
    return range(106).map((age) => ({ year, age, share: d[age] }));
  });
});

// %%
//| label: fig-sweden
//| number: "1"
//| fig-cap: Life-table deaths in Sweden, both sexes, with life expectancy (e₀), the median (Md) and the mode (M).
figure({
  vconcat: groups(deaths, ({ year }) => year).map(([year, curve]) => {
    const values = history
      .filter((row) => row.year === year)
      .flatMap((row) =>
        measures.map((measure) => ({ measure: measure.replace("0", "₀"), age: row[measure] })),
      );
    const x = { field: "age", type: "quantitative" };
    const chart = lineChart(curve, {
      x: "age",
      y: "share",
      xTitle: "Age",
      yTitle: "Share of deaths",
      yFormat: ".0%",
      yDomain: [0, 0.11],
      height: 170,
      layers: [
        { data: { values }, mark: { type: "rule", strokeDash: [3, 3] }, encoding: { x } },
        {
          data: { values },
          mark: { type: "text", y: -8 },
          encoding: { x, text: { field: "measure" } },
        },
      ],
    });
    return { ...chart, title: String(year) };
  }),
});
paper.claim(
  history
    .filter(({ year }) => year === 1900)
    .map(({ M }) => ({ id: "figure-1/SWE/total/1900/M", computed: M })),
);

// %% [markdown]
// Over time the mean and median rise fast and then slow down. The mode does the opposite, and keeps
// company with the age of the oldest person to die (@fig-trends).

// %%
//| label: fig-trends
//| number: "2"
//| fig-cap: The three measures in Sweden, and the highest whole age at death. That comes from HMD's counts, which end at 110 and over. The paper stops in 2006.
figure(
  lineChart(
    history.flatMap((row) => [
      { year: row.year, measure: "Highest age", age: row.highest },
      ...measures.map((measure) => ({
        year: row.year,
        measure: measureNames[measure],
        age: row[measure],
      })),
    ]),
    {
      x: "year",
      y: "age",
      series: "measure",
      xTitle: "Year",
      yTitle: "Age",
      width: 560,
      height: 380,
      colors: [colors.grey, colors.blue, colors.red, colors.green],
    },
  ),
);

// %% [markdown]
// ## The records {#sec-records}
//
// @oeppen-2002 found that the highest life expectancy of any country rose by three months a year for
// 160 years. The paper asks the same of the median and the mode. We fixed the contenders before
// counting: every HMD population but Belarus, which the paper leaves out; those that repeat another;
// New Zealand's Maori; and Croatia, Greece, Hong Kong and Korea, which joined HMD after the paper.

// %%
const contenders = (
  "AUS AUT BEL BGR CAN CHE CHL CZE DEUTE DEUTW DNK ESP EST FIN FRATNP GBRTENW GBR_NIR GBR_SCO HUN IRL " +
  "ISL ISR ITA JPN LTU LUX LVA NLD NOR NZL_NM POL PRT RUS SVK SVN SWE TWN UKR USA"
).split(" ");
const contest = { codes: contenders, sexes: ["female", "male"], years: [1840, 2005] } as const;
const best = await analysisTable(
  "records",
  { inputs: contest, decimals: { value: 3 } },
  (data, inputs) => findRecords(data, inputs),
);
const bothSexes = await analysisTable(
  "records-both-sexes",
  { inputs: contenders },
  async (data, codes) => [
    ...(await findRecords(data, {
      codes: ["BEL", "DNK", "FRATNP", "ISL", "SWE"],
      sexes: ["total"],
      years: [1840, 1840],
    })),
    ...(await findRecords(data, { codes, sexes: ["total"], years: [2005, 2005] })),
  ],
);

// %%
//| label: fig-women
//| number: 3a
//| fig-cap: The record mode, median and life expectancy of women, by holder. The lines are least-squares fits, the mode's in two phases that meet.
figure(recordChart(best, "female"));

// %%
//| label: fig-men
//| number: 3b
//| fig-cap: The same for men, with lines fitted from 1900.
figure(recordChart(best, "male"));

// %% [markdown]
// The text reads these figures off the records. We take "the mid-1940s" as 1944 to 1946, and "the end
// of the 1970s" as 1977 to 1979. The mode's trends are in years a decade, the others in years a year.

// %%
paper.claim([
  ...bothSexes
    .filter(({ measure }) => measure === "e0")
    .map(({ year, value }) => ({ id: `abstract/record/total/${year}/e0`, computed: value })),
  ...trendResults(best),
]);

// %% [markdown]
// ### The two-phase regression
//
// The paper does not say whether its two lines must meet, nor how it chose the break. We fit both
// forms, each with the break that leaves the least squared error, and then two separate lines that
// break where the paper says. No reading gives its $R^2$, and the best break moves by decades with the
// form of the model: the records are too ragged to date the turn closely.

// %%
//| label: tbl-phases
//| number: R1
//| tbl-cap: Two lines through the record mode, with slopes in years a decade.
const phases = sexes.flatMap((sex) => {
  const series = seriesOf(best, sex, "M");
  const fitted = {
    "meet, best break": twoPhaseTrend(series, columns),
    "may jump, best break": twoPhaseTrend(series, { ...columns, continuous: false }),
    "may jump, the paper's break": brokenAt(series, sex === "male" ? 1979 : 1945),
  };
  return Object.entries(fitted).map(([lines, fit]) => ({
    sex,
    lines,
    breakpoint: fit.breakpoint,
    claims: paper.compare(modeResults(sex, fit)),
  }));
});
table(
  phases.map(({ sex, lines, breakpoint, claims }) => ({
    Sex: sex,
    Lines: lines,
    Break: Math.round(breakpoint),
    Before: claims[0],
    After: claims[1],
    "R²": claims[2],
  })),
);

// %% [markdown]
// ## Which ages move which measure {#sec-ages}
//
// Why should the mode wait a century? The paper's Appendix B proves that any fall in mortality raises
// the mean; that only a fall below the median moves the median; and that a fall below the mode leaves
// the mode where it is, since it raises the deaths at the mode and at all later ages in proportion.
//
// We test this on real rates. In the life tables of 1900, 1950 and 2000, we halve mortality in each
// band of five years of age in turn, and see what moves.

// %%
//| label: tbl-effects
//| number: "1"
//| tbl-cap: Whether a fall in mortality below or above a measure can move it.
const experiments = await analysisTable("halved-rates", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  const trials = yearsOf(population)
    .filter((year) => [1900, 1950, 2000].includes(year))
    .flatMap((years) =>
      sexes.flatMap((sex) => halveEachBand(hmdLifeTable(population, { sex, years }))),
    );
  return groups(trials, ({ measure, side }) => measure + side).map(([, own]) => ({
    measure: own[0].measure,
    side: own[0].side,
    trials: own.length,
    raised: own.filter(({ change }) => change > 1e-9).length,
    lowered: own.filter(({ change }) => change < -1e-9).length,
  }));
});
const effectId = (measure: string, side: string) => `table-1/${measure}/moved-by-change-${side}`;
paper.claim(
  experiments.map((row) => ({
    id: effectId(row.measure, row.side),
    computed: row.raised + row.lowered > 0 ? "Yes" : "No",
  })),
  { show: "count" },
);
const trial = (measure: string, side: string) =>
  experiments.filter((row) => row.measure === measure && row.side === side)[0];
const raisedIn = (measure: string, side: string) =>
  `${trial(measure, side).raised} of ${trial(measure, side).trials}`;
table(
  measures.map((measure) => ({
    Measure: measureNames[measure],
    "Changes below it": paper.get(effectId(measure, "below")),
    "Raised in": raisedIn(measure, "below"),
    "Changes above it": paper.get(effectId(measure, "above")),
    "Raised in ": raisedIn(measure, "above"),
  })),
);

// %% [markdown]
// The mode's "yes" is a *can*: it moves only if enough of those saved then die at one later age to
// outnumber the old peak, which happened in `{ts} raisedIn("M", "above")` trials.
//
// A model shows the same over time. In Siler's law, let the mortality of children and the constant
// term fall from the start, and senescent mortality only from some later year:
//
// $$\mu(x, t) = 0.17\,e^{-x - 0.015 t} + 0.005\,e^{-0.01 t} + 0.0003\,e^{\beta_3 x - \rho_3 \max(0,\, t - t_0)}.$$ {#eq-siler}

// %% tags=["parameters"]
const beta3 = 0.065; // 0.055 to 0.09 by 0.001
const rho3 = 0.01; // 0 to 0.03 by 0.001
const oldAgeProgressFrom = 100; // 0 to 150 by 5

// %%
//| label: fig-model
//| number: "4"
//| fig-cap: The three measures in the Siler model, in yearly steps. The mode takes off when old-age mortality starts to fall.
const modelAt = (time: number, b = beta3) =>
  siler({
    a1: 0.17 * Math.exp(-0.015 * time),
    b1: 1,
    c: 0.005 * Math.exp(-0.01 * time),
    a: 0.0003 * Math.exp(-rho3 * Math.max(0, time - oldAgeProgressFrom)),
    b,
  });
const inSteps = (time: number, b = beta3) =>
  longevity(lawLifeTable(modelAt(time, b), { method: "start-of-year-hazard" }));
const modelled = range(0, 151, 5).flatMap((time) => {
  const ages = inSteps(time);
  return measures.map((measure) => ({ time, measure: measureNames[measure], age: ages[measure] }));
});
figure(
  lineChart(modelled, {
    x: "time",
    y: "age",
    series: "measure",
    xTitle: "Years",
    yTitle: "Age",
    width: 560,
    height: 300,
  }),
);

// %%
paper.claim(
  measures.map((measure) => ({
    id: `figure-4/siler/t=0/${measure}`,
    computed: inSteps(0)[measure],
  })),
);
paper.explain(paper.claims("figure-4/"), {
  cause: "unexplained",
  evidence: "conjectured",
  note: "Yearly steps give the mode, and come within 0.3 year of this. We have not found the paper's exact rule for the first year of life.",
});
erratum({
  kind: "misprint",
  where: "The parameters of Figure 4",
  evidence: "tested",
  text: `β₃ = 0.65 should be 0.065. As printed, life expectancy is ${inSteps(0, 0.65).e0.toFixed(1)} years; corrected, it is ${inSteps(0).e0.toFixed(1)} and the mode is ${inSteps(0).M.toFixed(1)}.`,
});
erratum({
  kind: "unstated-method",
  where: "Figure 4",
  evidence: "tested",
  text: `The model was run in yearly steps. Integrated exactly, it starts from a life expectancy of ${longevity(lawLifeTable(modelAt(0))).e0.toFixed(1)} and a mode of ${modelAt(0).mode?.toFixed(1) ?? "none"}.`,
});

// %% [markdown]
// ## Who held the records {#sec-holders}
//
// A count has no tolerance, and a record can change hands over a hundredth of a year. These two
// tables are thus the hardest in the paper to reproduce.

// %%
//| label: tbl-holders
//| number: "2"
//| tbl-cap: The years in which each country held each record, 1840–2005.
paper.claim(countResults(best), { show: "count" });
const holderColumns = sexes.flatMap((sex) =>
  Object.entries({ M: "Mode", Md: "Median", e0: "e₀", sum: "Total" }).map(([what, label]) => ({
    key: `${sex} ${what}`,
    label,
    group: sex === "male" ? "Males" : "Females",
    id: (code: string) => countId(2, code, sex, what),
  })),
);
table(
  Object.entries({ ...holderNames, all: "Total" }).map(([code, name]): Record<string, unknown> => ({
    Country: name,
    ...Object.fromEntries(holderColumns.map(({ key, id }) => [key, paper.get(id(code))])),
  })),
  { columns: ["Country", ...holderColumns] },
);

// %%
//| label: tbl-sweeps
//| number: "3"
//| tbl-cap: The years in which one country held all three records, and when it did so for both sexes in the twentieth century.
const sixRecords = (code: string) =>
  sweeps(best, "both")
    .filter(({ holder, year }) => holder === code && year >= 1900)
    .map(({ year }) => year)
    .join(", ") || "none";
paper.claim(
  ["ISL", "NOR"].map((code) => ({ id: `table-3/${code}/both/year`, computed: sixRecords(code) })),
  { show: "count" },
);
table(
  [...sweepers, "all"].map((code) => ({
    Country: code === "all" ? "Total" : holderNames[code],
    Females: paper.get(countId(3, code, "female", "all-three")),
    Males: paper.get(countId(3, code, "male", "all-three")),
    Both: paper.get(countId(3, code, "both", "all-three")),
    Year: ["ISL", "NOR"].includes(code)
      ? paper.get(`table-3/${code}/both/year`)
      : code === "all"
        ? ""
        : sixRecords(code),
  })),
);

// %% [markdown]
// ### New Zealand's lost years
//
// The paper has New Zealand's non-Maori holding records from the 1880s. HMD's series for them now
// starts in 1901. We cannot recompute what is gone, but we can bound it: the series began in 1876, so
// at most 25 years can have changed hands. At one extreme New Zealand held none of their records, as
// in our tables, and at the other it held them all. A middle case gives it the mean and the median.
//
// The data have also been revised. For four contenders we can put the download of 2009 in place of
// today's. In that case we also drop Israel, which holds `{ts} best.filter(({ holder }) => holder === "ISR").length`
// of our records: the paper lists every country with more than three, so Israel cannot have competed.

// %%
//| label: tbl-bounds
//| number: R2
//| tbl-cap: How near the counts come to the printed ones in each case.
const withOldData = await analysisTable(
  "records-2009",
  {
    inputs: {
      ...contest,
      codes: contenders.filter((code) => code !== "ISR"),
      from2009: ["CHE", "DNK", "JPN", "SWE"],
    },
    decimals: { value: 3 },
  },
  (data, inputs) => findRecords(data, inputs),
);
const cases = [
  { name: "Today's data", rows: best },
  {
    name: "New Zealand holds the mean and median of its lost years",
    rows: withNewZealand(best, ["Md", "e0"]),
  },
  { name: "New Zealand holds all three", rows: withNewZealand(best, ["M", "Md", "e0"]) },
  { name: "Four countries as in 2009, and no Israel", rows: withOldData },
].map(({ name, rows }) => ({ name, claims: paper.compare(countResults(rows)) }));
table(
  cases.map(({ name, claims }) => ({
    Case: name,
    "Counts exact": `${tally(claims).exact} of ${claims.length}`,
    error: mean(claims, ({ difference }) => Math.abs(difference ?? NaN)),
  })),
  {
    columns: [
      "Case",
      "Counts exact",
      { key: "error", label: "Mean error, in years", format: ".1f" },
    ],
  },
);
const [asToday, middleCase, upperCase, as2009] = cases.map(({ claims }) => claims);
paper.explain([...as2009, ...paper.compare(trendResults(withOldData))].filter(agrees), {
  cause: "data-revision",
  evidence: "tested",
  note: "With four countries' data of 2009, and without Israel, the same method gives the printed value.",
});
const withinBounds = asToday.filter(
  (claim, at) => (claim.difference ?? 0) * (upperCase[at].difference ?? 0) <= 0,
);
paper.explain([...withinBounds, ...middleCase.filter(agrees)].filter(isOpen), {
  cause: "source-unavailable",
  evidence: "conjectured",
  note: "The printed count lies within the bounds that New Zealand's lost years allow.",
});
const changedHands = best.filter(
  (row, at) => row.holder !== "ISR" && row.holder !== withOldData[at].holder,
);
const ofTheMode = changedHands.filter(({ measure }) => measure === "M").length;
paper.explain(paper.claims("table-").filter(isOpen), {
  cause: "data-revision",
  evidence: "conjectured",
  note: `Revising just four countries moves ${changedHands.length} records to another holder. We have no early data for the rest, Norway and Iceland among them.`,
});

// %% [markdown]
// Revising those four countries alone moves `{ts} changedHands.length` records to another holder,
// `{ts} ofTheMode` of them modes. Iceland adds to the doubt: before about 1970 HMD's own old-age rates
// for it are often not the best fit to its deaths, and ours are.
//
// The lost years also tilt the lines, since they lower the early records. Leaving those years out of
// the fit shows in which direction.

// %%
const withoutLostYears = paper
  .compare(trendResults(best.filter((row) => !isLost(row))))
  .filter(({ id }) => id.includes("1840-2005"));
table(
  withoutLostYears.map((claim) => ({
    Result: claim.label,
    "All years": paper.get(claim.id),
    "Without 1876–1900": claim,
  })),
);
paper.explain(
  withoutLostYears.filter((claim) => isOpen(claim) && agrees(claim)),
  {
    cause: "source-unavailable",
    evidence: "tested",
    note: "Without the years for which New Zealand is lost, the fit gives the printed value.",
  },
);

// %%
paper.explain(
  phases
    .flatMap(({ claims }) => claims)
    .filter(agrees)
    .filter(isOpen),
  {
    cause: "unstated-method",
    evidence: "conjectured",
    note: "Another form of the two-phase regression gives this value, though not the paper's others.",
  },
);
paper.explain(paper.claims("figure-3/").filter(isOpen), {
  cause: "unexplained",
  evidence: "conjectured",
  note: "Neither the early data, nor New Zealand's lost years, nor another form of the regression gives the printed value.",
});

// %% [markdown]
// ## Do the conclusions stand?

// %%
//| label: tbl-conclusions
//| number: R3
//| tbl-cap: The paper's conclusions in words, against our numbers.
const [womenBreak, , , menBreak] = phases.map(({ breakpoint }) => Math.round(breakpoint));
const plateau = [1945, 1979].map(
  (until, at) =>
    mean(
      seriesOf(best, sexes[at], "M", 1840).filter(({ year }) => year <= until),
      ({ value }) => value,
    ) ?? NaN,
);
const fits = sexes.flatMap((sex) =>
  (["Md", "e0"] as const).map(
    (measure) => linearTrend(seriesOf(best, sex, measure), columns).rSquared,
  ),
);
const ordered = groups(best, ({ sex, year }) => `${sex}${year}`).map(
  ([, [M, Md, e0]]) => M.value > Md.value && Md.value > e0.value,
);
const mostModes = rollups(
  best.filter(({ measure }) => measure === "M"),
  (rows) => rows.length,
  ({ holder }) => holder,
).sort((a, b) => b[1] - a[1]);
const violations =
  experiments.reduce((sum, { lowered }) => sum + lowered, 0) +
  trial("M", "below").raised +
  trial("Md", "above").raised;
conclusions([
  {
    statement: "Women's record mode changes pace in the mid-1940s.",
    stands: Math.abs(womenBreak - 1945) <= 2,
    finding: `The best break is ${womenBreak}; we allow 1943 to 1947.`,
  },
  {
    statement: "Men's changes pace at the end of the 1970s.",
    stands: Math.abs(menBreak - 1979) <= 2,
    finding: `The best break is ${menBreak}; we allow 1977 to 1981.`,
  },
  {
    statement: "Until then the record mode stays around 80.",
    stands: plateau.every((age) => Math.abs(age - 80) <= 1),
    partly: plateau.some((age) => Math.abs(age - 80) <= 1),
    finding: `It averages ${plateau[0].toFixed(1)} for women and ${plateau[1].toFixed(1)} for men; we allow a year.`,
  },
  {
    statement: "Straight lines fit the record median and mean with R² above 0.94.",
    stands: fits.every((fit) => fit > 0.94),
    partly: fits.some((fit) => fit > 0.94),
    finding: `R² is ${fits.map((fit) => fit.toFixed(3)).join(", ")}: median and mean, women and then men.`,
  },
  {
    statement: "The record mode is always above the median, and that above the mean.",
    stands: ordered.every(Boolean),
    finding: `It is in ${ordered.filter(Boolean).length} of ${ordered.length} cases.`,
  },
  {
    statement: "Norway has held the record mode most often, followed by Iceland.",
    stands: mostModes[0][0] === "NOR" && mostModes[1][0] === "ISL",
    finding: `${mostModes
      .slice(0, 3)
      .map(([code, years]) => `${holderNames[code]} ${years}`)
      .join(", ")}, both sexes added.`,
  },
  {
    statement: "The theorem of Appendix B.",
    stands:
      violations === 0 &&
      [trial("e0", "below"), trial("e0", "above"), trial("Md", "below")].every(
        (row) => row.raised === row.trials,
      ),
    finding: `${violations} exceptions in ${experiments.reduce((sum, { trials }) => sum + trials, 0)} trials.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// We carry the records on to 2018, the last year in which the main contenders are all present, and
// let the four newcomers compete.

// %%
//| label: tbl-since
//| number: R4
//| tbl-cap: The records of 2006–18.
const recent = await analysisTable(
  "records-since",
  {
    inputs: {
      ...contest,
      codes: [...contenders, "GRC", "HKG", "HRV", "KOR"],
      years: [2006, 2018],
    } as const,
  },
  (data, inputs) => findRecords(data, inputs),
);
const others = { AUT: "Austria", HKG: "Hong Kong", ISR: "Israel" };
const nameOf = (code: string) => ({ ...holderNames, ...others })[code] ?? code;
table(
  sexes.flatMap((sex) =>
    measures.map((measure) => {
      const series = seriesOf(recent, sex, measure);
      const held = rollups(
        series,
        (rows) => rows.length,
        ({ holder }) => holder,
      ).sort((a, b) => b[1] - a[1]);
      const last = series[series.length - 1];
      return {
        Record: `${measureNames[measure]}, ${sex}s`,
        "In 2018": last.value.toFixed(1),
        Holder: nameOf(last.holder),
        "Rise a decade": (10 * linearTrend(series, columns).slope).toFixed(1),
        "Years held": held.map(([code, years]) => `${nameOf(code)} ${years}`).join(", "),
      };
    }),
  ),
);

// %% [markdown]
// A record of Kannisto's mode favours small countries, whose modes scatter most: the highest of many
// noisy values is likely to be too high. @tbl-leaders gives the steadier P-spline mode for the
// leaders, with an interval, and splits their gains as @bergeron-boucher-2015 do.

// %%
//| label: tbl-leaders
//| number: R5
//| tbl-cap: The P-spline mode in 2018 with its 95% interval, and the gain in $e_0$ since 2005, in years. The parts come from Siler's law fitted to both years.
const leaders = await analysisTable(
  "leaders",
  { inputs: ["HKG", "JPN", "CHE", "AUS", "ISL"] },
  async (data, codes) => {
    const populations = await Promise.all(codes.map((code) => readHmd(data, code)));
    return sexes.flatMap((sex) =>
      populations.map((population) => {
        const spline = modalAge(countsOf(population, { sex, years: 2018 }), {
          method: "pspline",
          interval: true,
        });
        const gain = splitGain(population, { sex, from: 2005, to: 2018 });
        return {
          who: `${population.name}, ${sex}s`,
          ...gain,
          mode: spline.mode,
          low: spline.low,
          high: spline.high,
        };
      }),
    );
  },
);
const leaderLabels = {
  mode: "M",
  low: "From",
  high: "To",
  observed: "Gain",
  shift: "Shift",
  compression: "Compression",
  other: "Younger ages",
};
table<Record<string, unknown>>(leaders, {
  columns: [
    { key: "who", label: "" },
    ...Object.entries(leaderLabels).map(([key, label]) => ({ key, label, format: ".2f" })),
  ],
});

// %% [markdown] tags=["findings"]
// The argument holds: on real rates the theorem has `{ts} violations` exceptions, and the record mode
// does lag a century behind the mean. But the turn cannot be dated as the paper dates it: our best breaks are `{ts} womenBreak` for women and
// `{ts} menBreak` for men. The counts of who held each record mostly cannot be had again, because HMD
// has dropped New Zealand before 1901 and a small revision hands a record to another country. One
// parameter of the model is misprinted by a factor of ten.
