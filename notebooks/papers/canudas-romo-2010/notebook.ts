// ---
// title: "Three measures of longevity: time trends and record values"
// description: The record life expectancy has risen steadily since 1840. The record mode crept up for a century, and then gathered pace.
// paper: canudas-romo-2010
// bibliography: ../../references.bib
// order: 20
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown] tags=["claims"]
// A year's *record* is the highest value in any country. The record mean and median ages at death
// rose steadily from 1840, at first because fewer children died. The record mode, the commonest
// adult age at death, responds only to mortality in old age. It stayed near 80 until the 1940s for
// women and the 1970s for men, and then climbed.

// %% [markdown]
// ## One country, three answers {#sec-sweden}
//
// How long is a typical life? A period life table gives three answers, which @canudas-romo-2010
// compares. *Life expectancy* at birth, $e_0$, is the mean age at death. The *median*, $Md$, is the
// age by which half have died. The *mode*, $M$, is the adult age at which most deaths occur. The
// three would coincide if deaths were spread symmetrically around one peak, and @fig-sweden shows
// how far they are from that.
//
// We build life tables from the Human Mortality Database, or HMD [@hmd]. As in the paper, the median
// is interpolated between whole ages. The mode is the tip of a parabola through the age with the
// most deaths and its two neighbours, which is Kannisto's method.

// %%
//| code-summary: Set-up
import { groups, range, sum } from "d3-array";
import {
  analysisTable,
  average,
  colors,
  conclusions,
  counted,
  countryOf,
  countsOf,
  figure,
  hmdLifeTable,
  lawLifeTable,
  lifeTable,
  linearTrend,
  lineChart,
  listed,
  longer,
  outOf,
  progressSince,
  published,
  readHmd,
  readPopulations,
  required,
  roseOrFell,
  rowsWith,
  rowWith,
  showProgress,
  siler,
  table,
  tally,
  twoPhaseTrend,
  type Claim,
  type Law,
  type RawData,
  type Sex,
} from "modal-age";
import { nameOf, ranking, sixRecords, yearsHeld, yearsSwept } from "./counts.js";
import {
  entriesOf,
  halveEachBand,
  longevity,
  lostYearsOfNewZealand,
  measureNames,
  measures,
  recordsAmong,
  replacedBy,
  sexes,
  type Measure,
  type RecordRow,
} from "./measures.js";
import { recordChart } from "./record-chart.js";
import {
  breakInterval,
  columns,
  fittedYears,
  meanRecords,
  meetingIn,
  recentGaps,
  recordLevels,
  straightLines,
  twoLines,
} from "./trends.js";

const paper = await published({ kinds: "../kinds.csv" });
const labels: Record<string, string> = { female: "Females", male: "Males", both: "Both sexes" };

// %% tags=["parameters"]
const country = "SWE";
const earlyYear = 1900;
const lateYear = 2000;

// %%
const history = await analysisTable("one-country", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return entriesOf([population], 1840, Infinity, ["total"]).map(({ year, M, Md, e0 }) => {
    const { ages, deaths } = countsOf(population, { sex: "total", years: year });
    const highest = year < 1861 ? null : Math.max(...ages.filter((age) => deaths[age] > 0));
    return { place: countryOf(population), year, M, Md, e0, highest };
  });
});
const first = history[0];
const last = history[history.length - 1];
const { place } = first;

// %%
// A series that lacks one of the two years gives the next that it has, or else its last.
const rowFrom = (wanted: number) => history.find(({ year }) => year >= wanted) ?? last;
const early = rowFrom(earlyYear);
const late = lateYear > early.year ? rowFrom(lateYear) : last;
const twoYears = [...new Set([early.year, late.year])];
const deaths = await analysisTable(
  "deaths-by-age",
  { inputs: { code: country, years: twoYears } },
  async (data, { code, years }) => {
    const population = await readHmd(data, code);
    return years.flatMap((year) => {
      const { d } = hmdLifeTable(population, { sex: "total", years: year });
      return range(106).map((age) => ({ year, age, share: d[age] }));
    });
  },
);

// %%
//| label: fig-sweden
//| number: "1"
//| fig-cap: 'The ages at death in the life tables of `{ts} listed(twoYears)` for `{ts} place`, both sexes. The dashed lines mark life expectancy (e₀), the median (Md) and the mode (M).'
const tallest = Math.max(...deaths.map(({ share }) => share));
const panels = twoYears.map((year) => {
  const marks = { values: longer(rowsWith(history, { year }), { e0: "e₀", Md: "Md", M: "M" }) };
  const x = { field: "value", type: "quantitative" };
  const chart = lineChart(rowsWith(deaths, { year }), {
    x: "age",
    y: "share",
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    yDomain: [0, 1.05 * tallest],
    height: 140,
    layers: [
      { data: marks, mark: { type: "rule", strokeDash: [3, 3] }, encoding: { x } },
      { data: marks, mark: { type: "text", y: -8 }, encoding: { x, text: { field: "series" } } },
    ],
  });
  return { ...chart, title: `${place}, ${year}` };
});
figure({ vconcat: panels });

// %% tags=["published-only"]
paper.claim({ "figure-1/SWE/total/1900/M": required(early.M, "The mode") });

// %%
function modeOverMean(year: number) {
  const { M, e0 } = rowWith(history, { year });
  const gap = required(M, `The mode of ${year}`) - e0;
  return `${gap.toFixed(1)} years in ${year}`;
}

/** How a measure changed from its first five years to its last five. */
function change(measure: Measure) {
  const known = history.filter((row) => row[measure] !== null);
  const rise = average(known.slice(-5), measure) - average(known.slice(0, 5), measure);
  return roseOrFell(rise, 1, "year");
}

// %% [markdown]
// Deaths in childhood pull the mean down, and leave the mode where it is. The mode stood
// above life expectancy by `{ts} listed(twoYears.map(modeOverMean))`.
// @fig-trends follows the three measures from `{ts} first.year` to `{ts} last.year`. From the first
// five of those years to the last five, life expectancy `{ts} change("e0")`, the median
// `{ts} change("Md")`, and the mode `{ts} change("M")`.

// %%
//| label: fig-trends
//| number: "2"
//| fig-cap: The three measures for `{ts} place`, both sexes, and the highest age at which HMD has a death. HMD’s ages end at 110 and over, and its deaths at the highest ages can be estimates.
figure(
  lineChart(longer(history, { highest: "Highest age", ...measureNames }), {
    x: "year",
    y: "value",
    series: "series",
    xTitle: "Year",
    yTitle: "Age",
    width: 560,
    colors: [colors.grey, colors.blue, colors.red, colors.green],
  }),
);

// %% [markdown] tags=["rerun-only"]
// The peak of deaths is flat, so with few deaths Kannisto's mode can jump by several years from one
// year to the next. For a small population, trust the trend rather than any single year.

// %% tags=["published-only"]
/** The rise of a measure in years a decade, by a straight line through fifty years. */
function pace(measure: Measure, from: number) {
  const fifty = history.filter(({ year }) => year >= from && year < from + 50);
  return (10 * linearTrend(fifty, { x: "year", y: measure }).slope).toFixed(1);
}

// %% [markdown] tags=["published-only"]
// The measures changed pace in opposite ways. Life expectancy gained `{ts} pace("e0", 1900)` years
// a decade in the first half of the twentieth century, and `{ts} pace("e0", 1950)` in the second.
// The mode gained `{ts} pace("M", 1900)` in the first half, and `{ts} pace("M", 1950)` in the second.

// %% [markdown]
// ## The records {#sec-records}
//
// @oeppen-2002 found that the highest life expectancy of any country rose in a straight line for
// 160 years. The paper asks whether the median and the mode did so too. It does not list the
// populations that competed, so we fixed a list before we counted. It has every HMD population
// except Belarus, which the paper leaves out; those that overlap another; New Zealand's Maori; and
// Croatia, Greece, Hong Kong and Korea, which we took to be later additions to HMD. @fig-women shows
// the records of women, and @fig-men those of men.

// %%
const contenders = `AUS AUT BEL BGR CAN CHE CHL CZE DEUTE DEUTW DNK ESP EST FIN FRATNP GBRTENW
  GBR_NIR GBR_SCO HUN IRL ISL ISR ITA JPN LTU LUX LVA NLD NOR NZL_NM POL PRT RUS SVK SVN SWE TWN
  UKR USA`.split(/\s+/);
const contest = { inputs: contenders, decimals: { value: 3 } };
const best = await analysisTable("records", contest, async (data, codes) =>
  recordsAmong(entriesOf(await readPopulations(data, codes), 1840, 2005)),
);

// %% tags=["key-figure"]
//| label: fig-women
//| number: 3a
//| fig-cap: The highest mode, median and life expectancy of women among `{ts} contenders.length` populations in each year, marked by who held the record. The lines are least-squares fits, and that of the mode has two phases.
figure(recordChart(best, "female"));

// %%
//| label: fig-men
//| number: 3b
//| fig-cap: The highest mode, median and life expectancy of men in each year. As in the paper, the lines are fitted from 1900.
figure(recordChart(best, "male"));

// %% [markdown] tags=["fold"]
// ### The figures in the text
//
// The paper's text quotes the levels of the records, the gaps between them, and the slopes of the
// straight lines. We take its "mid-1940s" to be the mean of 1944 to 1946, and its "end of the 1970s"
// to be the mean of 1977 to 1979.

// %%
//| label: tbl-levels
//| number: R1
//| tbl-cap: The records in the years that the paper’s text mentions.
const levels = paper.table("figure-3/record/{sex}/{period}", {
  M: { label: "Mode" },
  Md: { label: "Median" },
  e0: { label: "Life expectancy" },
});
levels.claim(recordLevels(best)).show({ labels: labels });

// %%
//| label: tbl-gaps
//| number: R2
//| tbl-cap: The mean gaps between the records from 1990 to 2005, in years.
const gaps = paper.table("figure-3/record/{sex}/1990-2005", {
  "M-minus-Md": { field: "modeOverMedian", label: "Mode less median" },
  "Md-minus-e0": { field: "medianOverMean", label: "Median less life expectancy" },
});
gaps.claim(recentGaps(best)).show({ labels: labels });

// %%
//| label: tbl-slopes
//| number: R3
//| tbl-cap: Straight lines through the record median and life expectancy, with slopes in years a year. R² is the share of the variance that a line explains.
const slopes = paper.table("figure-3/record/{sex}/{from}-2005", {
  "Md-slope": { field: "medianSlope" },
  "e0-slope": { field: "meanSlope" },
});
slopes.claim(straightLines(best)).show({
  rows: ["sex"],
  labels: labels,
  columns: [
    { key: "Md-slope", label: "Slope", group: "Median" },
    { key: "medianFit", label: "R²", group: "Median", format: ".3f" },
    { key: "e0-slope", label: "Slope", group: "Life expectancy" },
    { key: "meanFit", label: "R²", group: "Life expectancy", format: ".3f" },
  ],
});

// %%
//| label: tbl-both-sexes
//| number: R4
//| tbl-cap: The record life expectancy of both sexes together, which the paper’s abstract quotes.
const bothSexes = await analysisTable("records-both-sexes", contest, async (data, codes) => {
  const populations = await readPopulations(data, codes);
  const entries = [1840, 2005].flatMap((year) => entriesOf(populations, year, year, ["total"]));
  return rowsWith(recordsAmong(entries), { measure: "e0" });
});
paper
  .table("abstract/record/total/{year}", { e0: { field: "value", label: "Life expectancy" } })
  .claim(bothSexes.map((row) => ({ ...row, country: nameOf(row.holder) })))
  .show({ columns: ["e0", { key: "country", label: "Holder" }] });

// %% [markdown]
// ### When did the mode speed up? {#sec-break}
//
// The paper fits two straight lines to the record mode, one before and one after a year called the
// *break*. It puts the break in the mid-1940s for women and at the end of the 1970s for men. It does
// not say how it chose those dates, nor whether the lines must meet. We make them meet, and choose
// the break that leaves the least squared error (@tbl-phases).

// %%
//| label: tbl-phases
//| number: R5
//| tbl-cap: Two lines through the record mode. “From” and “To” bound a 95% interval of the breaks that a likelihood-ratio test cannot tell from the best one. The test assumes independent errors of equal variance. R² is the share of the variance that the lines explain.
const intervals = await analysisTable("break-intervals", { inputs: {} }, () =>
  sexes.map((sex: Sex) => ({ sex, ...breakInterval(fittedYears(best, sex, "M")) })),
);
const turns = twoLines(best).map((fit) => ({ ...fit, ...rowWith(intervals, { sex: fit.sex }) }));
const phases = paper.table("figure-3/record/{sex}/{from}-2005", {
  "M-slope-before": "before",
  "M-slope-after": "after",
  "M-r-squared": "rSquared",
});
const slopeColumns = [
  { key: "M-slope-before", label: "Before", group: "Rise in years a decade" },
  { key: "M-slope-after", label: "After", group: "Rise in years a decade" },
  { key: "M-r-squared", label: "R²" },
];
phases.claim(turns).show({
  rows: ["sex"],
  labels: labels,
  columns: [
    { key: "breakpoint", label: "Best", group: "Break", format: ".0f" },
    { key: "earliest", label: "From", group: "Break", format: ".0f" },
    { key: "latest", label: "To", group: "Break", format: ".0f" },
    ...slopeColumns,
  ],
});

// %%
const [women, men] = turns;
const papersBreak = (sex: Sex) => (sex === "male" ? 1979 : 1945);
const datesThatFit = turns.filter(
  ({ sex, earliest, latest }) => earliest <= papersBreak(sex) && papersBreak(sex) <= latest,
);
const linesAtPapersBreak = (rows: RecordRow[]) =>
  twoLines(rows, (series, sex) => meetingIn(series, papersBreak(sex)));
const atPapersBreak = linesAtPapersBreak(best);
const [womenAtBreak] = atPapersBreak;
const withJump = twoLines(best, (series) =>
  twoPhaseTrend(series, { ...columns, continuous: false }),
);

// %% [markdown]
// The records are ragged, so they date the break only loosely. We take the paper's dates to be
// `{ts} papersBreak("female")` and `{ts} papersBreak("male")`, and our intervals hold
// `{ts} outOf(datesThatFit.length, 2)` dates. For women, lines that meet in
// `{ts} papersBreak("female")` have an $R^2$ of `{ts} womenAtBreak.rSquared.toFixed(3)`, against
// `{ts} women.rSquared.toFixed(3)` at our best break, and they rise by
// `{ts} listed([womenAtBreak.before.toFixed(2), womenAtBreak.after.toFixed(2)])` years a decade.

// %% [markdown] tags=["published-only"]
// The men's date lies at the edge of its interval, and @sec-trials returns to it. We test two other
// readings of the method by *trials* (@tbl-other-lines). A trial makes one change, and counts the
// printed results that come to agree with ours (*resolved*) and those that cease to (*broken*).

// %% tags=["published-only"]
const papersDates = phases.trial(atPapersBreak, {
  cause: "unstated-method",
  name: "Lines that meet at the paper’s dates",
});
phases.trial(withJump, { cause: "unstated-method", name: "Lines that need not meet" });

// %% tags=["published-only", "fold"]
//| label: tbl-other-lines
//| number: R6
//| tbl-cap: The two other readings of the regression, with slopes in years a decade.
const readings = { "Meet at the paper’s dates": atPapersBreak, "Need not meet": withJump };
table(
  Object.entries(readings).flatMap(([lines, fits]) =>
    fits.map((fit) => {
      const [Before, After, rSquared] = phases.compare([fit]);
      return {
        lines,
        Sex: labels[fit.sex],
        Break: String(fit.breakpoint),
        Before,
        After,
        "R²": rSquared,
      };
    }),
  ),
  { groupBy: "lines", columns: ["Sex", "Break", "Before", "After", "R²"] },
);

// %% [markdown]
// ## Which ages move which measure {#sec-ages}
//
// Why should the mode lag behind? The paper's Appendix B proves three things. A fall in mortality at
// any age raises the mean. Only a fall below the median raises the median. A fall below the mode
// leaves the mode where it is, because the people saved add to the deaths at the mode and at all
// later ages in the same proportion.

// %%
const threeYears = [
  ...new Set([early.year, rowFrom((early.year + late.year) / 2).year, late.year]),
];
const experiments = await analysisTable(
  "halved-rates",
  { inputs: { code: country, years: threeYears } },
  async (data, { code, years }) => {
    const population = await readHmd(data, code);
    const outcomes = years.flatMap((year) =>
      sexes.flatMap((sex) => halveEachBand(hmdLifeTable(population, { sex, years: year }))),
    );
    return groups(outcomes, ({ measure, side }) => measure + side).map(([, own]) => ({
      measure: own[0].measure,
      side: own[0].side,
      tried: own.length,
      raised: own.filter((outcome) => outcome.change > 1e-9).length,
      lowered: own.filter((outcome) => outcome.change < -1e-9).length,
    }));
  },
);

// %% [markdown]
// We try this on real rates. In the life tables of each sex for `{ts} place` in
// `{ts} listed(threeYears)`, we halve the death rates of five adjacent ages, and see which measures
// move. We repeat that experiment from every starting age below 100 (@tbl-effects).

// %%
//| label: tbl-effects
//| number: "1"
//| tbl-cap: Whether a fall in mortality below or above a measure moves it, in the life tables for `{ts} place`.
const effects = experiments.map(({ measure, side, tried, raised, lowered }) => ({
  measure,
  side,
  moves: raised + lowered > 0 ? "Yes" : "No",
  raisedIn: `${raised} of ${tried}`,
}));
const table1 = paper.table("table-1/{measure}/{quantity}-{side}", {
  "moved-by-change": { field: "moves", label: "Moves it" },
});
table1.claim(effects).show({
  across: "side",
  columns: ["moved-by-change", { key: "raisedIn", label: "Raised it in" }],
  labels: { ...measureNames, below: "A fall below it", above: "A fall above it" },
});

// %%
const aboveMode = rowWith(experiments, { measure: "M", side: "above" });
// The theorem lets a fall above the mode raise it or not, and settles every other case.
const exceptions = sum(experiments, ({ measure, side, tried, raised, lowered }) => {
  const mustRise = measure === "e0" || (measure === "Md" && side === "below");
  if (mustRise) return tried - raised;
  return measure === "M" && side === "above" ? lowered : raised + lowered;
});

// %% [markdown]
// The experiments give `{ts} counted(exceptions, "exception")` to the theorem. A fall above the mode
// can move it, but need not: enough of the people saved must then die at one later age to outnumber
// the old peak. That happened in `{ts} outOf(aboveMode.raised, aboveMode.tried)` experiments.
//
// ### The same in a model
//
// Siler's law writes the force of mortality $\mu$ at age $x$ as the sum of three terms: one for
// childhood, one that is the same at all ages, and one that grows with age. The paper lets the first
// two fall with time $t$ from the start, and the third only from a later year $t_0$:
//
// $$\mu(x, t) = 0.17\,e^{-x - 0.015 t} + 0.005\,e^{-0.01 t} + 0.0003\,e^{\beta_3 x - \rho_3 \max(0,\, t - t_0)}.$$ {#eq-siler}
//
// Its numbers follow if $\mu$ at each whole age is taken for the death rate of that year of age, in
// an ordinary life table. We do the same in @fig-model.

// %% tags=["parameters"]
const beta3 = 0.065; // 0.055 to 0.09 by 0.001
const rho3 = 0.01; // 0 to 0.03 by 0.001
const oldAgeProgressFrom = 100; // 0 to 150 by 5

// %%
const modelAt = (time: number, b = beta3) =>
  siler({
    a1: 0.17 * Math.exp(-0.015 * time),
    b1: 1,
    c: 0.005 * Math.exp(-0.01 * time),
    a: 0.0003 * Math.exp(-rho3 * Math.max(0, time - oldAgeProgressFrom)),
    b,
  });

/** A life table by HMD's rules of the time. At a rate of 2, all would die within the year. */
function fromWholeAges(law: Law) {
  const ages = range(300).filter((age) => law.hazard(age) < 2);
  const m = ages.map((age) => law.hazard(age));
  return lifeTable({ ages, m, open: true }, { protocol: "v5" });
}

// %%
//| label: fig-model
//| number: "4"
//| fig-cap: The three measures in the Siler model, with $\beta_3$ = `{ts} beta3`. From year `{ts} oldAgeProgressFrom` on, the term for old age falls at the rate $\rho_3$ = `{ts} rho3`.
const modelled = range(0, 151, 5).map((time) => ({
  time,
  ...longevity(fromWholeAges(modelAt(time))),
}));
figure(
  lineChart(longer(modelled, measureNames), {
    x: "time",
    y: "value",
    series: "series",
    xTitle: "Years from the start",
    yTitle: "Age",
    width: 560,
    height: 280,
  }),
);

// %%
/** How the model's mode and life expectancy change between two times. */
function modelChange(from: number, to: number) {
  const [start, end] = [from, to].map((time) => longevity(fromWholeAges(modelAt(time))));
  const mode = required(end.M, "The mode") - required(start.M, "The mode");
  return { mode: roseOrFell(mode, 1, "year"), mean: roseOrFell(end.e0 - start.e0, 1, "year") };
}
const turn = Math.min(oldAgeProgressFrom, 150);
const firstPhase = modelChange(0, turn);
const secondPhase = modelChange(turn, 150);

// %% [markdown]
// In the first `{ts} turn` years of this model, life expectancy `{ts} firstPhase.mean` and the mode
// `{ts} firstPhase.mode`. In the remaining `{ts} 150 - turn`, life expectancy
// `{ts} secondPhase.mean` and the mode `{ts} secondPhase.mode`.

// %% [markdown] tags=["fold", "published-only"]
// ### How the model was computed
//
// The paper gives the three measures at the start of its model. To reproduce them we had to infer
// how its life table was built, and to correct one printed parameter by a factor of ten.

// %% tags=["published-only"]
const start = paper.table("figure-4/siler/t={time}", {
  M: { label: "Mode" },
  Md: { label: "Median" },
  e0: { label: "Life expectancy" },
});
start.claim([modelled[0]]).show();

// %% tags=["published-only"]
const integrated = { time: 0, ...longevity(lawLifeTable(modelAt(0))) };
const wholeAges = start.stated([integrated], {
  name: "The hazard at whole ages as the death rate",
});
paper.erratum(wholeAges, {
  where: "Figure 4",
  text: `The model’s life table takes the force of mortality at each whole age for the death rate of that year. Integrated exactly, the model starts from a life expectancy of ${integrated.e0.toFixed(1)} years, and not ${modelled[0].e0.toFixed(1)}.`,
});

// %% tags=["published-only"]
const asPrinted = { time: 0, ...longevity(fromWholeAges(modelAt(0, 0.65))) };
const tenth = start.without([asPrinted], {
  cause: "misprint",
  name: "β₃ = 0.065 in place of 0.65",
});
paper.erratum(tenth, {
  where: "The parameters of Figure 4",
  text: `β₃ = 0.65 should be 0.065. The printed value gives a life expectancy of ${asPrinted.e0.toFixed(1)} years. The corrected one gives ${modelled[0].e0.toFixed(1)}, and the paper reports ${start.at({ time: 0 }).get("e0").printed}.`,
});

// %%
const topHolders = ranking(best).slice(0, 4);

// %% [markdown]
// ## Who held the records {#sec-holders}
//
// @tbl-holders counts the years in which each country held each record, and @tbl-sweeps those in
// which one country held all three. New Zealand stands for its non-Maori population. Of
// the `{ts} best.length` records, one for each year, sex and measure, `{ts} listed(topHolders.map(({ code }) => nameOf(code)))`
// held `{ts} sum(topHolders, ({ years }) => years)`.

// %%
//| label: tbl-holders
//| number: "2"
//| tbl-cap: The number of years from 1840 to 2005 in which each country held each record. The countries are those that the paper lists, and the last row adds up only those.
const table2 = paper.table("table-2/{code}/{sex}/1840-2005/years-holding-{quantity}", {
  M: { label: "Mode" },
  Md: { label: "Median" },
  e0: { label: "e₀" },
  sum: { label: "Total" },
});
table2.claim(yearsHeld(best)).show({ rows: ["country"], across: "sex", labels: labels });

// %%
//| label: tbl-sweeps
//| number: "3"
//| tbl-cap: The number of years from 1840 to 2005 in which one country held all three records.
const table3 = paper.table("table-3/{code}/{sex}/1840-2005/years-holding-{quantity}", {
  "all-three": { field: "years", label: "Years" },
});
table3.claim(yearsSwept(best)).show({ rows: ["country"], across: "sex", labels: labels });

// %% tags=["published-only"]
paper.claim(sixRecords(best));

// %% [markdown] tags=["published-only"]
// ### Why the counts differ {#sec-trials}
//
// A count agrees only if it is exact, and a record can change hands over a hundredth of a year. So
// we try three ways in which our contest may differ from the paper's. Each trial reaches the counts
// and the lines, which now meet at the paper's dates.
//
// The first is the list of contenders. Israel holds
// `{ts} counted(rowsWith(best, { holder: "ISR" }).length, "record")` in our contest. The paper lists
// every country with more than three, and does not list Israel, so we leave it out.
//
// The second is New Zealand. HMD's series for it now starts in 1901, but a download of November 2009
// starts in 1876. We have that download only by five years of age and time. We give each lost year
// the median and life expectancy of its period, and no mode, since Kannisto's method needs single ages.
//
// The third is that HMD revises its data. We put each of three older downloads in place of today's,
// for every contender that it holds, on top of the first two changes. The download of 2017 gives us
// death rates, which we weigh by today's exposures.

// %% tags=["published-only"]
const variants = await analysisTable("records-in-trials", contest, async (data, codes) => {
  const others = codes.filter((code) => code !== "ISR");
  const noIsrael = entriesOf(await readPopulations(data, others), 1840, 2005);
  const restored = [...noIsrael, ...(await lostYearsOfNewZealand(data))];
  const notIn2017 = ["DEUTE", "DEUTW", "GBRTENW", "GBR_NIR", "GBR_SCO", "NZL_NM"];
  const in2017 = others.filter((code) => !notIn2017.includes(code));
  const ratesOf2017 = { source: "hmd-2017", exposuresFrom: "hmd" };
  const downloads = {
    2008: await readPopulations(data, ["FRATNP"], { source: "hmd-2008" }),
    2009: await readPopulations(data, ["CHE", "DNK", "JPN", "SWE"], { source: "hmd-2009" }),
    2017: await Promise.all(in2017.map((code) => readHmd(data, code, ratesOf2017))),
  };
  const contests = [
    { variant: "no Israel", entries: noIsrael },
    { variant: "New Zealand", entries: restored },
    ...Object.entries(downloads).map(([year, populations]) => ({
      variant: `HMD of ${year}`,
      entries: replacedBy(restored, entriesOf(populations, 1840, 2005)),
    })),
  ];
  return contests.flatMap(({ variant, entries }) =>
    recordsAmong(entries).map((row) => ({ variant, ...row })),
  );
});
const recordsWith = (variant: string) => rowsWith(variants, { variant });

// %% tags=["published-only"]
const countsFrom = (rows: RecordRow[]) => [
  ...table2.results(yearsHeld(rows)),
  ...table3.results(yearsSwept(rows)),
];
/** Every printed result that follows from the records of each sex. */
const reachedBy = (variant: string, rows = recordsWith(variant)) => [
  ...countsFrom(rows),
  ...sixRecords(rows),
  ...levels.results(recordLevels(rows)),
  ...gaps.results(recentGaps(rows)),
  ...slopes.results(straightLines(rows)),
  ...phases.results(linesAtPapersBreak(rows)),
];

// %% tags=["published-only"]
const noIsrael = paper.trial(reachedBy("no Israel"), {
  cause: "unstated-method",
  name: "Israel left out",
  on: papersDates,
});
const newZealand = paper.trial(reachedBy("New Zealand"), {
  cause: "source-unavailable",
  name: "New Zealand’s years 1876–1900 restored",
  on: noIsrael,
});

// %% tags=["published-only"]
const revision = { cause: "data-revision", on: newZealand } as const;
const revisions = [
  paper.trial(reachedBy("HMD of 2008"), { ...revision, name: "HMD of 2008 for France" }),
  paper.trial(reachedBy("HMD of 2009"), {
    ...revision,
    name: "HMD of 2009 for Denmark, Japan, Sweden and Switzerland",
  }),
  paper.trial(reachedBy("HMD of 2017"), { ...revision, name: "HMD’s rates of 2017" }),
];

// %% tags=["published-only"]
//| label: tbl-bounds
//| number: R7
//| tbl-cap: How near the counts of Tables 2 and 3 come to the printed ones after each change. The last column counts the records that pass to another holder.
const distance = ({ difference }: Claim) => Math.abs(required(difference, "The difference"));
function nearness(contest: string, rows: RecordRow[], before = rows) {
  const counts = paper.compare(countsFrom(rows));
  const { exact, total } = tally(counts);
  const error = average(counts, distance);
  const moved = rows.filter(({ holder }, index) => holder !== before[index].holder).length;
  return { contest, exact: `${exact} of ${total}`, error, moved };
}
const restored = recordsWith("New Zealand");
const today = nearness("Today’s data", best);
const withLostYears = nearness("… and New Zealand restored", restored, recordsWith("no Israel"));
const revised = ["HMD of 2008", "HMD of 2009", "HMD of 2017"].map((variant) =>
  nearness(`Both changes, and ${variant}`, recordsWith(variant), restored),
);
table(
  [today, nearness("Israel left out", recordsWith("no Israel"), best), withLostYears, ...revised],
  {
    columns: [
      { key: "contest", label: "Contest" },
      { key: "exact", label: "Counts exact" },
      { key: "error", label: "Mean error, in years", format: ".1f" },
      { key: "moved", label: "Records moved" },
    ],
  },
);

// %% tags=["published-only"]
const threeHolders = ["NZL_NM", "NOR", "SWE"];
const womensMedians = (rows: RecordRow[]) =>
  listed(threeHolders.map((code) => rowWith(yearsHeld(rows), { code, sex: "female" }).Md));
const printedMedians = threeHolders.map(
  (code) => table2.at({ code, sex: "female" }).get("Md").printed,
);

// %% [markdown] tags=["published-only"]
// The first two changes cut the mean error of a count from `{ts} today.error.toFixed(1)` years to
// `{ts} withLostYears.error.toFixed(1)`. For example, the paper gives the record median of women to
// New Zealand, Norway and Sweden in `{ts} listed(printedMedians)` years. Today's data give
// `{ts} womensMedians(best)`, and with the lost years they give `{ts} womensMedians(restored)`.
//
// The older downloads hand up to `{ts} Math.max(...revised.map(({ moved }) => moved))` records to
// another holder (@tbl-bounds), so a revision can change a count. Together their trials resolve
// `{ts} sum(revisions, ({ resolved }) => resolved)` results and break
// `{ts} sum(revisions, ({ broke }) => broke)`, which is no evidence that revisions explain what is
// left. But we have no yearly data of the paper's time for Norway or Iceland, which hold many records.

// %% tags=["published-only"]
const [menWithoutIsrael] = await analysisTable("break-without-israel", { inputs: {} }, () => [
  breakInterval(fittedYears(recordsWith("no Israel"), "male", "M")),
]);

// %% [markdown] tags=["published-only"]
// The list of contenders also bears on the men's break. Without Israel, its interval runs from
// `{ts} menWithoutIsrael.earliest` to `{ts} menWithoutIsrael.latest`, where the paper has the end of
// the 1970s. The men's date is thus less secure than the women's.

// %% [markdown] tags=["fold", "published-only"]
// ### What is left, and what is counted apart
//
// For a difference that no trial resolves, we can only suggest a cause. The scoreboard also sets
// aside the results that say little, because they are sums of others or agree whatever the data.

// %% tags=["published-only"]

const countsBefore = paper.compare(countsFrom(recordsWith("no Israel")));
const nearer = paper
  .compare(countsFrom(restored))
  .filter((count, index) => distance(count) < distance(countsBefore[index]));
paper
  .open("table-")
  .filter(({ id }) => nearer.some((claim) => claim.id === id))
  .suspect(
    "source-unavailable",
    "New Zealand’s lost years bring the count nearer to the printed one, but we have them only in five-year periods.",
  );
paper
  .open("table-2/NZL_NM/", "table-3/NZL_NM/")
  .suspect("source-unavailable", "We cannot compute New Zealand’s yearly modes before 1901.");
paper
  .open("table-")
  .suspect(
    "data-revision",
    "Older downloads hand some records to other countries, but no trial of them passed. We have none of the paper’s time for most contenders.",
  );

// %% tags=["published-only"]
const in1946 = meanRecords(best, "female", 1946).e0.toFixed(1);
levels
  .open({ period: "mid-1940s" })
  .suspect("unstated-method", `The text names no year, and the record of 1946 alone is ${in1946}.`);
paper
  .open("figure-3/")
  .suspect("unexplained", "None of the trials that passed gives the printed value.");

// %% tags=["published-only"]
table2.select({ quantity: "sum" }).repeats("They add up a country’s three counts.");
paper.select("table-2/all/", "table-3/all/").repeats("They add up the countries’ counts.");
paper
  .select("table-3/NOR/both/1840-1899/")
  .repeats("It is Norway’s count for both sexes, less the one year since 1900.");
paper
  .select("table-2/", "table-3/")
  .filter(({ computed, verdict }) => computed === 0 && verdict === "exact")
  .cannotFail("The paper counts no year, mostly by a blank cell, and neither do we.");
paper
  .select("table-1/e0/", "table-1/Md/", "table-1/M/moved-by-change-below")
  .cannotFail("They follow from the theorem, whatever the data.");

// %% [markdown] tags=["published-only"]
// ## Do the conclusions stand?
//
// @tbl-conclusions puts each of the paper's conclusions to a test. Where the paper gives no
// threshold, we chose one, and the table names it.

// %% tags=["published-only"]
//| label: tbl-conclusions
//| number: R8
//| tbl-cap: The paper’s conclusions in words, against our numbers.
const plateaus = sexes.map((sex) => meanRecords(best, sex, 1840, papersBreak(sex)).M);
const fitsOf = (rows: RecordRow[]) =>
  straightLines(rows).flatMap(({ medianFit, meanFit }) => [medianFit, meanFit]);
const fits = fitsOf(best);
const inOrder = groups(best, ({ sex, year }) => `${sex} ${year}`).map(
  ([, [M, Md, e0]]) => M.value > Md.value && Md.value > e0.value,
);
const modeHolders = ranking(rowsWith(best, { measure: "M" })).slice(0, 3);
conclusions([
  {
    statement: "The record mean and median rose in straight lines.",
    stands: fits.every((fit) => fit > 0.94),
    partly: fits.some((fit) => fit > 0.94),
    finding: `The paper has R² above 0.94 for all four lines. Ours lie between ${Math.min(...fits).toFixed(3)} and ${Math.max(...fits).toFixed(3)}. With New Zealand’s lost years, the lowest is ${Math.min(...fitsOf(restored)).toFixed(3)}.`,
  },
  {
    statement: "The record mode stayed around 80 for a century.",
    stands: plateaus.every((age) => Math.abs(age - 80) <= 1),
    partly: plateaus.some((age) => Math.abs(age - 80) <= 1),
    finding: `Up to the paper’s breaks it averages ${plateaus[0].toFixed(1)} for women and ${plateaus[1].toFixed(1)} for men. We take “around” to mean within a year. It was not level, but rose by ${listed(atPapersBreak.map(({ before }) => before.toFixed(1)))} years a decade.`,
  },
  {
    statement: "It sped up in the 1940s for women and the 1970s for men.",
    stands: datesThatFit.length === 2 && turns.every(({ before, after }) => after > before),
    partly: turns.every(({ before, after }) => after > before),
    finding: `The records allow a break in ${women.earliest}–${women.latest} for women and in ${men.earliest}–${men.latest} for men. Without Israel, the men’s range starts in ${menWithoutIsrael.earliest}.`,
  },
  {
    statement: "The records always rank as mode, median and mean.",
    stands: inOrder.every(Boolean),
    finding: `That is so in ${outOf(inOrder.filter(Boolean).length, inOrder.length)} cases, one for each year and sex.`,
  },
  {
    statement: "Norway held the record mode most often, and then Iceland.",
    stands: modeHolders[0].code === "NOR" && modeHolders[1].code === "ISL",
    finding: `The years held, with both sexes added, are ${listed(modeHolders.map(({ text }) => text))}.`,
  },
  {
    statement: "Only a fall in mortality above the mode can raise it.",
    stands: exceptions === 0,
    finding: `Our experiments give ${counted(exceptions, "exception")} to this or to the rest of the theorem.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// @tbl-since carries the records on to 2018, and lets Croatia, Greece, Hong Kong and Korea compete.
// A population whose series ends earlier drops out when it does.

// %%
//| label: tbl-since
//| number: R9
//| tbl-cap: The records from 2006 to 2018. The rise is the slope of a straight line, in years a decade.
const recent = await analysisTable(
  "records-since",
  { inputs: [...contenders, "GRC", "HKG", "HRV", "KOR"] },
  async (data, codes) => recordsAmong(entriesOf(await readPopulations(data, codes), 2006, 2018)),
);
const recentTrends = sexes.flatMap((sex) =>
  measures.map((measure) => {
    const series = rowsWith(recent, { sex, measure });
    const { value, holder } = rowWith(series, { year: 2018 });
    return {
      Record: `${measureNames[measure]}, ${sex}s`,
      "In 2018": value.toFixed(1),
      Holder: nameOf(holder),
      Rise: (10 * linearTrend(series, columns).slope).toFixed(1),
      "Years held": listed(ranking(series).map(({ text }) => text)),
    };
  }),
);
table(recentTrends);

// %% [markdown]
// A record of Kannisto's mode favours small countries, because their modes scatter most, and the
// highest of many noisy values is likely to be too high. @tbl-leaders therefore takes the mode from
// a smooth curve (a *P-spline*), for some of the leaders and for `{ts} place`. It also splits their
// recent gains in life expectancy as @bergeron-boucher-2015 do, into the part due to a later mode
// (*shift*), the part due to deaths crowding closer around it (*compression*), and the rest.

// %%
async function recentProgress(data: RawData, codes: string[]) {
  return (await readPopulations(data, codes)).flatMap((population) =>
    sexes.flatMap((sex) => progressSince(population, { sex, from: 2005, to: 2018 })),
  );
}

// %%
//| label: tbl-leaders
//| number: R10
//| tbl-cap: The P-spline mode in the last year, with its 95% interval, and the gain in life expectancy at birth. The parts come from Siler’s law fitted to both years, and add up to the gain only as far as that law fits.
const leaders = ["HKG", "JPN", "CHE", "AUS", "ISL"];
const ofLeaders = await analysisTable("leaders", { inputs: leaders }, recentProgress);
// This is a step of its own, so that a rerun needs the raw data of its own country only.
const ofCountry = await analysisTable("recent-gains", { inputs: [country] }, recentProgress);
showProgress(leaders.includes(country) ? ofLeaders : [...ofLeaders, ...ofCountry]);

// %% [markdown] tags=["findings"]
// The record mode did speed up, for women from `{ts} women.before.toFixed(1)` to
// `{ts} women.after.toFixed(1)` years a decade. The records date that turn only to
// `{ts} women.earliest`–`{ts} women.latest` for women and `{ts} men.earliest`–`{ts} men.latest` for
// men. These ranges hold `{ts} outOf(datesThatFit.length, 2)` dates that the paper gives, the men's only
// just. Many of its counts of record holders differ from ours, most widely because the database has
// since dropped New Zealand before 1901.

// %% tags=["rerun-only"]
const recordsHeld = contenders.includes(country)
  ? `It held ${outOf(rowsWith(best, { holder: country }).length, best.length)} records of women and men from 1840 to 2005.`
  : "It is not among the contenders for the records of 1840 to 2005.";

// %% [markdown] tags=["findings", "rerun-only"]
// This run looks at `{ts} place` from `{ts} first.year` to `{ts} last.year` (@fig-trends). From the
// first five years to the last five, life expectancy `{ts} change("e0")`, the median age at death
// `{ts} change("Md")`, and the mode `{ts} change("M")`. `{ts} recordsHeld` The records themselves do
// not depend on the country chosen.
