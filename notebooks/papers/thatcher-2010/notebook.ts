// ---
// title: The compression of deaths above the mode
// description: As the modal age rises, do the deaths above it crowd closer together? Two death rates are enough to tell.
// paper: thatcher-2010
// bibliography: ../../references.bib
// order: 30
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org), the English Life Tables as transcribed by the Society of Actuaries, and the national life tables of the Office for National Statistics.
// ---

// %% [markdown] tags=["claims"]
// Old-age mortality follows a logistic curve closely enough that the death rates at two ages, 70
// and 90, predict both the modal age at death $M$ and the spread of deaths above it, $SD(M+)$. That
// spread depends on the curve's slope $b$ alone. In six countries the slope rose over the twentieth
// century, so deaths above the mode were compressed, and did not merely shift.

// %% [markdown]
// ## The model {#sec-model}
//
// @kannisto-2001 noticed that as the commonest age at death rose, those who passed it had less and
// less time left. @thatcher-2010 ask what must happen to death rates for that to occur. They take
// the simplest curve that fits old ages, whose logit is a straight line:
//
// $$\mu(x) = \frac{a e^{bx}}{1 + a e^{bx}}, \qquad \operatorname{logit} \mu(x) = \ln a + bx.$$ {#eq-logistic}
//
// Deaths peak where $a e^{bM} = b$. Count age from there, and the level $a$ drops out:
//
// $$\mu(M + y) = \frac{b e^{by}}{1 + b e^{by}}.$$ {#eq-from-mode}
//
// So the expectation of life at the mode, $e(M)$, and the root mean square of the years lived
// beyond it, $SD(M+)$, depend on $b$ and on nothing else. Two rates fix the line. If the younger
// one falls further on the logit scale, the line steepens and deaths are compressed
// (@fig-schematic).

// %%
import { range } from "d3-array";
import {
  analysisTable,
  colors,
  conclusions,
  countsOf,
  erratum,
  figure,
  fitLaw,
  lexis,
  lifeExpectancy,
  lineChart,
  logistic,
  logit,
  modalAge,
  published,
  readHmd,
  readLifeTables,
  sdAboveMode,
  splitGain,
  table,
  tally,
  twoAgeLogistic,
  yearsOf,
} from "modal-age";
import {
  aboveMode,
  average,
  countryOf,
  englishLifeTables,
  estimate,
  hasTiedModes,
  meanEstimates,
  readSpans,
  sexes,
  slope,
} from "./estimates.js";
import { agreement, agrees, headings, resultsAt, showTable3, table3Results } from "./layout.js";
import { change, roughness, seriesOf, shareClose, textResults } from "./summaries.js";

const paper = await published({ kinds: "../kinds.csv" });

// %% tags=["parameters"]
const laterSlope = 0.13; // 0.08 to 0.16 by 0.005
const laterMode = 86; // 75 to 95 by 0.5

// %%
//| label: fig-schematic
//| number: "1"
//| fig-cap: Compression in the logistic model, with invented values. The later logit line is lower and steeper (left), so its deaths peak later and fall off faster after the peak (right).
const eras = [
  { era: "earlier", law: logistic({ M: 77, b: 0.095 }) },
  { era: "later", law: logistic({ M: laterMode, b: laterSlope }) },
];
const schematic = eras.flatMap(({ era, law }) =>
  range(60, 106).map((age) => ({
    era,
    age,
    logit: logit(law.hazard(age)),
    deaths: law.density(age) / law.survival(60),
  })),
);
const panel = {
  x: "age",
  xTitle: "Age",
  series: "era",
  legend: true,
  width: 290,
  height: 260,
} as const;
figure({
  hconcat: [
    lineChart(schematic, { ...panel, y: "logit", yTitle: "logit μ(x)" }),
    lineChart(schematic, {
      ...panel,
      y: "deaths",
      yTitle: "Deaths, of those alive at 60",
      yFormat: ".1%",
    }),
  ],
});

// %% [markdown]
// @tbl-slopes turns a slope into the two measures. The paper gives them as integrals (its A.13 and
// A.14), but its table holds something slightly different: sums over whole years past the mode,
// with each year's deaths placed at the middle of the year. We claim the sums, and set the
// integrals beside them.

// %%
//| label: tbl-slopes
//| number: "1"
//| tbl-cap: The expectation of life at the mode and the standard deviation above it, in years, for each slope $b$.
const slopes = range(90, 151, 2).map((thousandths) => {
  const b = thousandths / 1000;
  const { eM, sd } = aboveMode(b);
  const law = logistic({ M: 80, b });
  const [exactEM, exactSd] = [lifeExpectancy(law, 80), sdAboveMode(law, 80)];
  return { id: `table-1/b=${b.toFixed(3)}`, b, eM, sd, exactEM, exactSd };
});
paper.claim(
  slopes.flatMap(({ id, eM, sd }) => resultsAt(id, { eM, sdMplus: sd, ratio: sd / eM })),
  { show: "count" },
);
table(
  slopes.map((row) => ({
    ...row,
    eM: paper.get(`${row.id}/eM`),
    sd: paper.get(`${row.id}/sdMplus`),
    ratio: paper.get(`${row.id}/ratio`),
    exactRatio: row.exactSd / row.exactEM,
  })),
  {
    columns: [
      { key: "b", format: ".3f" },
      { key: "eM", label: "e(M)", group: "By whole years" },
      { key: "sd", label: "SD(M+)", group: "By whole years" },
      { key: "ratio", label: "Ratio", group: "By whole years" },
      { key: "exactEM", label: "e(M)", format: ".2f", group: "By the integrals" },
      { key: "exactSd", label: "SD(M+)", format: ".2f", group: "By the integrals" },
      { key: "exactRatio", label: "Ratio", format: ".4f", group: "By the integrals" },
    ],
  },
);

// %%
const byIntegrals = paper.compare(
  slopes.flatMap(({ id, exactEM, exactSd }) =>
    resultsAt(id, { eM: exactEM, sdMplus: exactSd, ratio: exactSd / exactEM }),
  ),
);
erratum({
  kind: "unstated-method",
  where: "Table 1",
  evidence: "tested",
  text: `Sums over whole years, with deaths at mid-year, round to ${tally(paper.claims("table-1/")).exact} of the ${byIntegrals.length} printed values. The integrals A.13 and A.14 round to ${tally(byIntegrals).exact}. The gap is too small to matter in use.`,
});

// Beyond the mode, x + M is 2M + y, so its mean square follows from e(M) and SD(M+).
const [meanYears, rootMeanSquare] = [slopes[5].exactEM, slopes[5].exactSd];
const asPrinted = Math.sqrt(160 ** 2 + 2 * 160 * meanYears + rootMeanSquare ** 2);
erratum({
  kind: "misprint",
  where: "Equation A.2",
  evidence: "tested",
  text: `(x + M)² should be (x − M)². With b = 0.1 and M = 80, the formula as printed gives ${asPrinted.toFixed(0)} years, and with the minus sign ${rootMeanSquare.toFixed(2)}.`,
});

// %% [markdown]
// ### Lexis and the logistic curve
//
// Kannisto worked with Lexis's model, in which deaths above the mode form half of a normal curve.
// The paper borrows his measures for the logistic model on the ground that the two curves almost
// coincide. @fig-lexis tests that, by fitting both to one life table from its mode upwards.

// %%
//| label: fig-lexis
//| number: R1
//| fig-cap: Deaths above the mode among Swedish women in 2000–04, with the two curves fitted to the same ages by Poisson likelihood.
const twoCurves = await analysisTable("lexis-and-logistic", { inputs: {} }, async (data) => {
  const counts = countsOf(await readHmd(data, "SWE"), { sex: "female", years: [2000, 2004] });
  const from = Math.floor(modalAge(counts).mode ?? NaN);
  const fits = (["lexis", "logistic"] as const).map((law) => fitLaw(counts, { law, from }));
  let alive = 1;
  return range(from, 107).map((age) => {
    const observed = alive * (1 - Math.exp(-counts.deaths[age] / counts.exposures[age]));
    alive -= observed;
    const [normal, logistic] = fits.map(
      (law) => (law.survival(age) - law.survival(age + 1)) / law.survival(from),
    );
    return { age, observed, normal, logistic };
  });
});
const widestGap = Math.max(...twoCurves.map((row) => Math.abs(row.normal - row.logistic)));
figure(
  lineChart(
    twoCurves.flatMap((row) => [
      { age: row.age, curve: "Observed", deaths: row.observed },
      { age: row.age, curve: "Lexis", deaths: row.normal },
      { age: row.age, curve: "Logistic", deaths: row.logistic },
    ]),
    {
      x: "age",
      y: "deaths",
      series: "curve",
      dash: "curve",
      legend: true,
      xTitle: "Age",
      yTitle: "Deaths, of those who reach the mode",
      yFormat: ".1%",
      colors: [colors.grey, colors.blue, colors.red],
      height: 280,
    },
  ),
);

// %% [markdown]
// At no age do the curves part by more than
// `{ts} (100 * widestGap / twoCurves[0].observed).toFixed(1)`% of the height of the peak. Their
// ratios of $SD(M+)$ to $e(M)$ are close too, and the logistic ratio hardly moves with $b$. That is
// why the paper can take an "observed" $SD(M+)$ to be $1.233\,e(M)$.

// %%
const ratios = slopes.map(({ eM, sd }) => sd / eM);
const halfNormal = lexis({ M: 80, sigma: 8 });
paper.claim([
  { id: "section-2.2/logistic/ratio-min", computed: Math.min(...ratios) },
  { id: "section-2.2/logistic/ratio-max", computed: Math.max(...ratios) },
  {
    id: "section-2.2/lexis/ratio",
    computed: sdAboveMode(halfNormal, 80) / lifeExpectancy(halfNormal, 80),
  },
]);

// %% [markdown]
// ## England and Wales {#sec-england}
//
// The paper first tries the model on the official life tables from 1841 to 2004. We have all but
// English Life Table 9, for 1920–22, and use the Human Mortality Database [@hmd] for those years.
// Our tables for 2000–02 and 2003–05 are a later reissue of the interim tables that it used.

// %% tags=["parameters"]
const youngerAge = 70;
const olderAge = 90;
const countries = ["SWE", "CHE", "ITA", "JPN", "GBRTENW", "FRATNP"];

// %%
const agePair = [youngerAge, olderAge] as const;
const english = await analysisTable("england-wales", { inputs: agePair }, async (data, ages) =>
  (await englishLifeTables(data))
    // Some tables stop at 90, so an older pair of ages must do without them.
    .filter(({ lives }) => ages.every((age) => lives.ages.includes(age)))
    .map(({ sex, year, lives }) => ({
      sex,
      year,
      observed: modalAge(lives).mode ?? NaN,
      predicted: twoAgeLogistic(lives, { ages })?.mode ?? NaN,
      b: slope(lives, ages),
      bFromCentralRates: slope(lives, ages, "central"),
    })),
);
const logits = await analysisTable(
  "logit-lines",
  { inputs: [1906, 1971, 2004] },
  async (data, years) =>
    (await englishLifeTables(data))
      .filter(({ year }) => years.includes(year))
      .flatMap(({ sex, year, lives }) =>
        range(70, 96).map((age) => ({ sex, year: String(year), age, logit: logit(lives.m[age]) })),
      ),
);

// %%
//| label: fig-logit-males
//| number: "2"
//| fig-cap: The logit of the death rate of males in England and Wales. The lines are nearly straight, and the latest is the steepest.
const logitLines = (sex: string) =>
  lineChart(
    logits.filter((row) => row.sex === sex),
    {
      x: "age",
      y: "logit",
      series: "year",
      points: true,
      xTitle: "Age",
      yTitle: "logit m(x)",
      yDomain: [-4.5, 0.5],
      height: 300,
    },
  );
figure(logitLines("male"));

// %%
//| label: fig-logit-females
//| number: "3"
//| fig-cap: The same for females.
figure(logitLines("female"));

// %% [markdown]
// The line through ages `{ts} youngerAge` and `{ts} olderAge` predicts the mode as well as the
// spread. The observed mode is the tip of a parabola through the highest $d(x)$ and its neighbours.

// %%
//| label: fig-mode-males
//| number: "4"
//| fig-cap: The modal age at death of males in England and Wales, observed and predicted from two death rates. The value for 1921 is from HMD.
const modeLines = (sex: string) =>
  lineChart(
    english
      .filter((row) => row.sex === sex)
      .flatMap(({ year, observed, predicted }) => [
        { year, source: "Observed", mode: observed },
        { year, source: "Predicted", mode: predicted },
      ]),
    {
      x: "year",
      y: "mode",
      series: "source",
      dash: "source",
      points: true,
      xTitle: "Year",
      yTitle: "Modal age at death",
      yDomain: [70, 90],
      height: 300,
    },
  );
figure(modeLines("male"));

// %%
//| label: fig-mode-females
//| number: "5"
//| fig-cap: The same for females, whose mode began its steady rise some sixty years sooner.
figure(modeLines("female"));

// %%
//| label: tbl-england
//| number: "2"
//| tbl-cap: The modal age, the slope and the predicted spread in England and Wales.
const englishId = ({ sex, year }: { sex: string; year: number }) =>
  `table-2/GBRTENW/${sex}/${year}`;
const predictions = (row: { sex: string; year: number; predicted: number; b: number }) =>
  resultsAt(englishId(row), {
    "M-predicted": row.predicted,
    b: row.b,
    "eM-predicted": aboveMode(row.b).eM,
    "sdMplus-predicted": aboveMode(row.b).sd,
  });
paper.claim(
  english.flatMap((row) => [
    ...predictions(row),
    ...resultsAt(englishId(row), { "M-observed": row.observed }),
  ]),
  { show: "count" },
);
const englishColumns = ["M-predicted", "M-observed", "b", "eM-predicted", "sdMplus-predicted"];
table(
  english.map((row): Record<string, unknown> => ({
    Sex: row.sex === "male" ? "Males" : "Females",
    Year: row.year,
    ...Object.fromEntries(
      englishColumns.map((name) => [name, paper.get(`${englishId(row)}/${name}`)]),
    ),
  })),
  {
    groupBy: "Sex",
    columns: ["Year", ...englishColumns.map((key) => ({ key, label: headings[key] }))],
  },
);

// %% [markdown]
// Two things come to light. The paper's equation 9 takes the logit of the central rate $m$, but its
// slopes are those of the hazard $-\ln(1 - q)$, which we therefore use throughout. And in the row
// for males in 1991, $e(M)$ and $SD(M+)$ do not follow from the slope printed beside them.

// %%
const fromCentralRates = paper.compare(
  english.map((row) => ({ id: `${englishId(row)}/b`, computed: row.bFromCentralRates })),
);
erratum({
  kind: "unstated-method",
  where: "Equation 9 and Table 2",
  evidence: "tested",
  text: `With −ln(1 − q) in place of m, ${tally(fromCentralRates.map(({ id }) => paper.get(id))).exact} of the ${fromCentralRates.length} slopes agree to all six decimals. With m itself, ${tally(fromCentralRates).exact} do.`,
});

const printed = (id: string) => Number(paper.get(id).printed);
const men1991 = "table-2/GBRTENW/male/1991";
const implied = aboveMode(printed(`${men1991}/b`));
erratum({
  kind: "misprint",
  where: "Table 2, males, 1991",
  evidence: "tested",
  text: `The printed slope gives e(M) = ${implied.eM.toFixed(2)} and SD(M+) = ${implied.sd.toFixed(2)}. The table has ${paper.get(`${men1991}/eM-predicted`).printed} and ${paper.get(`${men1991}/sdMplus-predicted`).printed}, which repeat the row for 1961.`,
});
paper.explain([`${men1991}/eM-predicted`, `${men1991}/sdMplus-predicted`], {
  cause: "misprint",
  evidence: "tested",
  note: "The printed values repeat those of 1961, and do not follow from the printed slope.",
});

// %% [markdown]
// The slopes for 1991 are not those of English Life Table 15, which the paper cites and whose
// observed modes it prints. They are those of the interim table for the same years.

// %%
const interim = await analysisTable("interim-1991", { inputs: agePair }, async (data, ages) =>
  (await readLifeTables(data, "england-wales/ons-england-wales.xlsx"))
    .filter(({ period }) => period === "1990-1992")
    .map(({ sex, table: lives }) => ({
      sex: String(sex),
      year: 1991,
      predicted: twoAgeLogistic(lives, { ages })?.mode ?? NaN,
      b: slope(lives, ages),
    })),
);
const fromInterim = paper.compare(interim.flatMap(predictions));
table(
  fromInterim.map((claim) => ({
    Result: claim.label,
    "Life Table 15": paper.get(claim.id),
    "Interim table": claim,
  })),
);
paper.explain(fromInterim.filter(agrees), {
  cause: "unstated-method",
  evidence: "tested",
  note: "The interim life table for 1990–92 gives the printed value; English Life Table 15, which is cited, does not.",
});
erratum({
  kind: "unstated-method",
  where: "Table 2, 1991",
  evidence: "tested",
  text: `The predictions come from the interim life table for 1990–92, not from English Life Table 15. It gives slopes of ${interim.map(({ b }) => b.toFixed(4)).join(" and ")}.`,
});

// %%
const inYears = (...years: number[]) =>
  paper
    .claims("table-2/")
    .filter(({ id, cause }) => cause === "unexplained" && years.includes(Number(id.split("/")[3])));
paper.explain(inYears(1921), {
  cause: "source-unavailable",
  evidence: "conjectured",
  note: "We lack English Life Table 9. HMD's rates for 1920–22 stand in, and are not graduated as the official ones were.",
});
paper.explain(inYears(2001, 2004), {
  cause: "data-revision",
  evidence: "conjectured",
  note: "Our tables for these years are a later reissue, with revised populations at the oldest ages.",
});

// %% [markdown]
// ## Six countries {#sec-countries}
//
// The main evidence is a century of life tables from HMD, in five-year periods. Each figure in
// @tbl-countries is the mean of five single-year estimates; @sec-readings shows why.

// %%
const sixCountries = { codes: countries, ages: agePair };
const periods = await analysisTable(
  "five-year-means",
  { inputs: sixCountries },
  async (data, { codes, ages }) =>
    (await readSpans(data, codes, { lastStart: 2015 })).map((span) => ({
      ...span.key,
      ...meanEstimates(span, ages),
      b70to80: average(span.yearly, (lives) => slope(lives, [70, 80])),
      b80to90: average(span.yearly, (lives) => slope(lives, [80, 90])),
      // A life table's rate at 100 is itself a logistic fit, so this pair uses the counts.
      b80to100: twoAgeLogistic(span.counts, { ages: [80, 100] })?.parameters.b ?? null,
      rootMeanSquare: average(span.yearly, (lives) =>
        sdAboveMode(lives, modalAge(lives).mode ?? NaN),
      ),
      tiedModes: span.yearly.filter(hasTiedModes).length,
    })),
);
const studied = periods.filter(({ start }) => start <= 2000);

// %%
//| label: fig-spread
//| number: "6"
//| fig-cap: The standard deviation above the mode, observed and predicted from two death rates, in five-year periods.
const spreads = studied.flatMap(({ country, sex, start, sd, predictedSd }) => [
  { country, sex, year: start + 2, source: "observed", sd },
  { country, sex, year: start + 2, source: "predicted", sd: predictedSd },
]);
const byCountry = {
  x: "year",
  xTitle: "Year",
  facet: "country",
  series: "sex",
  height: 170,
} as const;
figure(lineChart(spreads, { ...byCountry, y: "sd", yTitle: "SD(M+), years", dash: "source" }));

// %%
//| label: tbl-countries
//| number: "3"
//| tbl-cap: The observed mode, the observed and predicted standard deviation above it, and the slope.
paper.claim(table3Results(studied), { show: "count" });
showTable3(paper, studied);

// %% [markdown]
// ### How the table was made {#sec-readings}
//
// The paper does not say how five years become one figure. The obvious reading is one life table
// for the pooled years. The other is the mean of five yearly estimates. The two differ because the
// top of $d(x)$ is flat and ragged, so its highest point jumps about. The appendix also defines
// $SD(M+)$ as a root mean square, and then estimates it as $1.233\,e(M)$.

// %%
//| label: tbl-readings
//| number: R1
//| tbl-cap: How many of Table 3's values are exact or close, under each reading of the method.
const pooled = await analysisTable(
  "five-year-pooled",
  { inputs: sixCountries },
  async (data, { codes, ages }) =>
    (await readSpans(data, codes)).map((span) => ({ ...span.key, ...estimate(span.pooled, ages) })),
);
const asRootMeanSquare = studied.map((row) => ({ ...row, sd: row.rootMeanSquare }));
const readings = [
  agreement("Mean of five yearly estimates", paper.claims("table-3/")),
  agreement("One table for the five years", paper.compare(table3Results(pooled))),
  agreement(
    "Yearly, with SD(M+) as a root mean square",
    paper.compare(table3Results(asRootMeanSquare)),
  ),
];
table(readings);
erratum({
  kind: "unstated-method",
  where: "Table 3",
  evidence: "tested",
  text: `Each figure is the mean of five single-year estimates. That brings ${readings[0]["Observed M"]} observed modes within 0.1 year; one life table for the five years brings ${readings[1]["Observed M"]}.`,
});

// %% [markdown]
// ### The data have changed
//
// The paper used HMD as it stood in 2007. HMD has since revised both its data and its methods, and
// a small change in a rate can move the peak of one year's deaths by several years. For Sweden,
// Switzerland and Japan we also have a download of June 2009, and so can test this.

// %%
//| label: tbl-vintages
//| number: R2
//| tbl-cap: The same method on two downloads of HMD, for Sweden, Switzerland and Japan.
const in2009 = await analysisTable(
  "five-year-means-2009",
  { inputs: agePair },
  async (data, ages) =>
    (await readSpans(data, ["SWE", "CHE", "JPN"], { source: "hmd-2009" })).map((span) => ({
      ...span.key,
      ...meanEstimates(span, ages),
    })),
);
const onOldData = paper.compare(table3Results(in2009));
table([
  agreement("Download of 2009", onOldData),
  agreement(
    "Download of 2022",
    onOldData.map(({ id }) => paper.get(id)),
  ),
]);
paper.explain(onOldData.filter(agrees), {
  cause: "data-revision",
  evidence: "tested",
  note: "On HMD's data of 2009, the same method gives the printed value.",
});
paper.explain(
  paper.claims("table-3/").filter(({ id }) => !onOldData.some((old) => old.id === id)),
  {
    cause: "data-revision",
    evidence: "conjectured",
    note: "We have no early download for Italy, England and Wales or France. Where we have one, it removes most differences.",
  },
);
paper.explain(
  onOldData.filter((claim) => !agrees(claim)),
  {
    cause: "unexplained",
    evidence: "conjectured",
    note: "Neither download gives the printed value. The paper's own, of 2007, is older than both.",
  },
);

// %% [markdown]
// One prediction is at odds with the slope printed beside it, whatever the data.

// %%
const italy1925 = "table-3/ITA/male/1925-29";
erratum({
  kind: "misprint",
  where: "Table 3, Italian males, 1925–29",
  evidence: "tested",
  text: `SD(M+) is predicted as ${paper.get(`${italy1925}/sdMplus-predicted`).printed}, and a slope of 0.1118 gives ${aboveMode(0.1118).sd.toFixed(2)}. The slope printed beside it, ${paper.get(`${italy1925}/b`).printed}, gives ${aboveMode(printed(`${italy1925}/b`)).sd.toFixed(2)}, and our own slope is ${paper.get(`${italy1925}/b`).shown}. Two digits were evidently swapped in looking it up.`,
});
paper.explain([`${italy1925}/sdMplus-predicted`], {
  cause: "misprint",
  evidence: "tested",
  note: "The printed prediction does not follow from the slope printed beside it, which we reproduce.",
});

// %% [markdown]
// ### The figures in the text
//
// The paper sums up its Table 3 in a score of figures, which we recompute from ours. It also
// mentions seven life tables whose mode needed special treatment. We count those in which two ages
// tie for the most deaths, out of 100,000.

// %%
const tiedModes = studied.reduce((sum, row) => sum + row.tiedModes, 0);
paper.claim([...textResults(studied), { id: "appendix-7/all/special-cases", computed: tiedModes }]);

// %% [markdown]
// Where a figure differs, either our Table 3 is not the paper's, or the text is not its own table.
// To tell which, we draw the same figures from the printed table.

// %%
//| label: tbl-text
//| number: R3
//| tbl-cap: The figures of the text that we do not reproduce, and what the paper's own Table 3 gives for them.
const printedTable = studied.map((row) => {
  const [mode, sd, predictedSd, b] = table3Results([row]).map(({ id }) => printed(id));
  return { ...row, mode, sd, predictedSd, b };
});
const fromPrinted = paper
  .compare(textResults(printedTable))
  .filter(({ id }) => !agrees(paper.get(id)));
table(
  fromPrinted.map((claim) => ({
    Figure: claim.label,
    "From our table": paper.get(claim.id),
    "From the printed table": claim,
  })),
);
paper.explain(fromPrinted.filter(agrees), {
  cause: "data-revision",
  evidence: "conjectured",
  note: "The figure follows from the printed Table 3, so the difference comes from the cells of that table that differ.",
});
const ownTableDiffers = fromPrinted.filter((claim) => !agrees(claim));
paper.explain(
  ownTableDiffers.filter(({ id }) => !id.endsWith("share-close")),
  {
    cause: "misprint",
    evidence: "tested",
    note: "The paper's own Table 3 does not give this figure either.",
  },
);
paper.explain(
  ownTableDiffers.filter(({ id }) => id.endsWith("share-close")),
  {
    cause: "unexplained",
    evidence: "conjectured",
    note: "The paper's own Table 3 does not give this share either. It may be meant as a round figure.",
  },
);

// %%
const printedFall = (code: string) =>
  -change(
    printedTable.filter((row) => row.code === code && row.sex === "female"),
    ({ sd }) => sd,
    [1950, 2000],
  );
erratum({
  kind: "misprint",
  where: "Section 5",
  evidence: "tested",
  text: `The fall of 1.8 years in women's SD(M+) is put down to Sweden. In Table 3 the fall is ${printedFall("SWE").toFixed(2)} in Sweden and ${printedFall("CHE").toFixed(2)} in Switzerland.`,
});
erratum({
  kind: "misprint",
  where: "Section 2.2",
  evidence: "tested",
  text: `The text allows one slope outside 0.09 to 0.15. Table 3 prints ${printedTable.filter(({ b }) => b < 0.09 || b > 0.15).length}.`,
});

// %% [markdown]
// ## Shift or compression? {#sec-shift}
//
// @bongaarts-2005 fitted a logistic curve with a constant term to ages 25 to 109, found its slope
// almost fixed from 1950 to 2000, and concluded that mortality shifts without changing shape.
// @canudas-romo-2008 argues likewise. The paper replies that the age range decides the matter, but
// shows no such fit. @fig-age-range does: one model, one method, two ranges.

// %%
//| label: fig-age-range
//| number: R2
//| fig-cap: The slope of the logistic curve with a constant term, fitted by Poisson likelihood to a wide and to an old range of ages.
const ranges = await analysisTable("age-ranges", { inputs: countries }, async (data, codes) =>
  (await readSpans(data, codes))
    .filter(({ key }) => key.start >= 1950)
    .flatMap(({ key, counts }) =>
      [25, 70].map((from) => {
        const [b, byLeastSquares] = (["poisson", "least-squares"] as const).map((method) => {
          const fit = fitLaw(counts, { law: "logistic-makeham", from, to: 109, method });
          return fit.converged ? fit.parameters.b : NaN;
        });
        return { ...key, ages: `${from} to 109`, b, byLeastSquares };
      }),
    ),
);
figure(
  lineChart(
    ranges.map((row) => ({ ...row, year: row.start + 2 })),
    { ...byCountry, y: "b", yTitle: "Slope b", dash: "ages" },
  ),
);
const rise = (ages: string, method: "b" | "byLeastSquares") =>
  change(
    ranges.filter((row) => row.ages === ages),
    (row) => row[method],
    [1950, 2000],
  );
const [wideRise, oldRise] = [rise("25 to 109", "b"), rise("70 to 109", "b")];

// %% [markdown]
// From 1950–54 to 2000–04 the mean slope rose by `{ts} wideRise.toFixed(3)` over ages 25 to 109, and
// by `{ts} oldRise.toFixed(3)` over ages 70 to 109. Likelihood weighs each age by its deaths, so
// even the wide fit is led by the old. Least squares on log rates, which weighs all ages alike,
// gives `{ts} rise("25 to 109", "byLeastSquares").toFixed(3)` and
// `{ts} rise("70 to 109", "byLeastSquares").toFixed(3)`. The two camps describe different ages.
//
// ## Do the conclusions stand?

// %%
//| label: tbl-conclusions
//| number: R4
//| tbl-cap: The paper's conclusions in words, against our numbers.
const series = seriesOf(studied);
const steeper = series.filter((rows) => rows[rows.length - 1].b > rows[0].b).length;
const steps = [
  roughness(studied, ({ b }) => b),
  roughness(studied, ({ b70to80 }) => b70to80),
  roughness(studied, ({ b80to90 }) => b80to90),
];
const shares = sexes.flatMap((sex) =>
  [true, false].map((early) => ({
    group: `${sex}s ${early ? "before" : "from"} 1950`,
    share: shareClose(studied.filter((row) => row.sex === sex && row.start < 1950 === early)),
  })),
);
const reaching = shares.filter(({ share }) => share >= 80).length;
conclusions([
  {
    statement: "The slope ended higher than it began in all twelve series.",
    stands: steeper === series.length,
    finding: `It did in ${steeper} of ${series.length}.`,
  },
  {
    statement: "Ages 70 and 90 give steadier slopes than 70 and 80, or 80 and 90.",
    stands: steps[0] === Math.min(...steps),
    finding: `Steps between periods have standard deviations of ${steps.map((step) => step.toFixed(4)).join(", ")}, in that order.`,
  },
  {
    statement:
      "80% of predictions miss by less than 0.6 year, for each sex, before and after 1950.",
    stands: reaching === shares.length,
    partly: reaching > 0,
    finding: `${shares.map(({ group, share }) => `${share.toFixed(0)}% for ${group}`).join("; ")}.`,
  },
  {
    statement: "The Lexis and logistic curves almost coincide above the mode.",
    stands: widestGap < 0.05 * twoCurves[0].observed,
    finding: `They part by at most ${((100 * widestGap) / twoCurves[0].observed).toFixed(1)}% of the peak; we ask for under 5%.`,
  },
  {
    statement: "The slope looks fixed over a wide range of ages, and rises over old ages.",
    stands: oldRise > wideRise && wideRise < oldRise / 4,
    partly: oldRise > wideRise,
    finding: `It rose by ${wideRise.toFixed(3)} from age 25 and ${oldRise.toFixed(3)} from age 70. We take "fixed" to be under a quarter of the latter.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// The paper left open how long compression would go on, and advised trying ages 80 and 100 as
// deaths moved later. We can do both.

// %%
//| label: tbl-since
//| number: R5
//| tbl-cap: Table 3 carried on, with the slope between ages 80 and 100 from the pooled counts.
table(
  periods
    .filter(({ start }) => start >= 2000)
    .map((row) => ({ ...row, who: `${row.country}, ${row.sex}s` })),
  {
    groupBy: "who",
    columns: [
      { key: "period", label: "Period" },
      { key: "mode", label: "Observed M", format: ".2f" },
      { key: "sd", label: "Observed SD(M+)", format: ".2f" },
      { key: "predictedSd", label: "Predicted SD(M+)", format: ".2f" },
      { key: "b", label: `b, ${youngerAge} and ${olderAge}`, format: ".4f" },
      { key: "b80to100", label: "b, 80 and 100", format: ".4f" },
    ],
  },
);
const since = seriesOf(periods).map((rows) => ({
  sd: change(rows, ({ sd }) => sd, [2000, 2015]),
  b: change(rows, ({ b }) => b, [2000, 2015]),
  oldB: change(rows, ({ b80to100 }) => b80to100 ?? NaN, [2000, 2015]),
}));
const compressed = since.filter(({ sd }) => sd < 0).length;

// %% [markdown]
// Between 2000–04 and the last period, the observed $SD(M+)$ fell in `{ts} compressed` of
// `{ts} since.length` series, by `{ts} (-average(since, ({ sd }) => sd)).toFixed(2)` years on
// average. The slope rose in `{ts} since.filter(({ b }) => b > 0).length` by the paper's pair of
// ages, and in `{ts} since.filter(({ oldB }) => oldB > 0).length` by ages 80 and 100. So compression
// went on.
//
// It is still the lesser part of the story. @tbl-gains splits the gain in life expectancy at birth
// as @bergeron-boucher-2015 do, into the part due to a later mode and the part due to a steeper
// slope. It stops before the pandemic.

// %%
//| label: tbl-gains
//| number: R6
//| tbl-cap: The P-spline mode in the last year, with its 95% interval, and the gain in $e_0$ since 2004. The parts come from Siler's law fitted to both years, and add up to the gain only as far as it fits.
const gains = await analysisTable(
  "gains-since-2004",
  { inputs: countries },
  async (data, codes) => {
    const populations = await Promise.all(codes.map((code) => readHmd(data, code)));
    return populations.flatMap((population) =>
      sexes.map((sex) => {
        const year = Math.min(2019, Math.max(...yearsOf(population)));
        const counts = countsOf(population, { sex, years: year });
        const { mode, low, high } = modalAge(counts, { method: "pspline", interval: true });
        const gain = splitGain(population, { sex, from: 2004, to: year });
        return { who: `${countryOf(population)}, ${sex}s`, year, mode, low, high, ...gain };
      }),
    );
  },
);
table(gains, {
  columns: [
    { key: "who", label: "" },
    { key: "year", label: "Year" },
    { key: "mode", label: "M", format: ".2f", group: "Mode" },
    { key: "low", label: "From", format: ".2f", group: "Mode" },
    { key: "high", label: "To", format: ".2f", group: "Mode" },
    { key: "observed", label: "In all", format: ".2f", group: "Gain, in years" },
    { key: "shift", label: "Shift", format: ".2f", group: "Gain, in years" },
    { key: "compression", label: "Compression", format: ".2f", group: "Gain, in years" },
    { key: "other", label: "Younger ages", format: ".2f", group: "Gain, in years" },
  ],
});

// %% [markdown] tags=["findings"]
// The result holds: the slope rose in `{ts} steeper` of `{ts} series.length` series, and $SD(M+)$ has
// fallen further since 2004 in `{ts} compressed`. The tables can be reproduced once two unstated
// steps are known: slopes come from $-\ln(1-q)$, and five-year figures are means of yearly ones.
// Most of what still differs is the observed mode, which small revisions of the data can move by a
// year; where we could go back to the data of 2009, most of those differences vanish. We found a
// few slips of the pen, and none affects the argument.
