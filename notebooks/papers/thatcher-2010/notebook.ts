// ---
// title: The compression of deaths above the mode
// description: As the modal age rises, do the deaths above it crowd closer together? Two death rates are enough to tell.
// paper: thatcher-2010
// bibliography: ../../references.bib
// order: 30
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org), the English Life Tables as transcribed by the Society of Actuaries, and the national life tables of the Office for National Statistics.
// ---

// %% [markdown] tags=["claims"]
// The death rates at just two ages, 70 and 90, predict both the commonest age at death (the mode,
// $M$) and the spread of deaths above it, $SD(M+)$. The spread depends only on the slope $b$ at
// which mortality rises with age. In six countries that slope grew over the twentieth century, so
// deaths above the mode were compressed, and did not merely shift to later ages.

// %% [markdown]
// ## The model {#sec-model}
//
// The *modal age at death* $M$ is the adult age at which most deaths occur in a life table. Two
// measures describe the lives of those who pass it: their remaining life expectancy, $e(M)$, and
// the root mean square of the years that they live beyond it, which is called the *standard
// deviation above the mode*, $SD(M+)$. @kannisto-2001 noticed that both fell as $M$ rose. Such a
// fall is called *compression*.
//
// @thatcher-2010 ask what must happen to death rates for compression to occur. They describe the
// force of mortality $\mu(x)$ at old ages by a logistic curve, whose logit, $\ln[\mu / (1 - \mu)]$,
// is a straight line with the slope $b$:
//
// $$\mu(x) = \frac{a e^{bx}}{1 + a e^{bx}}, \qquad \operatorname{logit} \mu(x) = \ln a + bx.$$ {#eq-logistic}
//
// Deaths peak where $a e^{bM} = b$. If we count age from there, the level $a$ drops out:
//
// $$\mu(M + y) = \frac{b e^{by}}{1 + b e^{by}}.$$ {#eq-from-mode}
//
// So $e(M)$ and $SD(M+)$ depend on $b$ and on nothing else, and the death rates at any two ages fix
// $b$. If the rate at the younger age falls further on the logit scale, the line steepens and
// deaths are compressed (@fig-schematic).

// %%
//| code-summary: Set-up
import { min, range, sum } from "d3-array";
import {
  agrees,
  analysisTable,
  average,
  colors,
  conclusions,
  counted,
  erratum,
  figure,
  fitLaw,
  lawLifeTable,
  lexis,
  lifeExpectancy,
  lineChart,
  listed,
  logistic,
  logit,
  longer,
  modalAge,
  outOf,
  progressSince,
  published,
  readHmd,
  readPopulations,
  required,
  roseOrFell,
  rowsWith,
  sdAboveMode,
  showProgress,
  skipCell,
  table,
  tally,
  twoAgeLogistic,
  type LifeTable,
  type RawData,
} from "modal-age";
import { englishLifeTables, interimTables, type EnglishTable } from "./england.js";
import {
  changesIn,
  fiveYearPeriods,
  meanOfYears,
  roughness,
  sexes,
  yearsWithTiedModes,
  type Period,
} from "./periods.js";
import {
  fiveCountryMeans,
  otherFigures,
  sharesClose,
  unusualSlopes,
  womensFall,
  type Row,
} from "./text-figures.js";

const paper = await published({ kinds: "../kinds.csv" });
const sexLabels = { male: "Males", female: "Females" };

// %% tags=["parameters"]
const laterSlope = 0.13; // 0.08 to 0.16 by 0.005
const laterMode = 86; // 75 to 95 by 0.5

// %%
//| label: fig-schematic
//| number: "1"
//| fig-cap: Two invented populations in the logistic model. The earlier has a mode of 77 and a slope of 0.095, and the later a mode of `{ts} laterMode` and a slope of `{ts} laterSlope`. The steeper a logit line is (left), the faster deaths fall off after their peak (right).
const eras = [
  { era: "Earlier", law: logistic({ M: 77, b: 0.095 }) },
  { era: "Later", law: logistic({ M: laterMode, b: laterSlope }) },
];
const schematic = eras.flatMap(({ era, law }) =>
  range(60, 106).map((age) => ({
    era,
    age,
    logit: logit(law.hazard(age)),
    deaths: law.density(age) / law.survival(60),
  })),
);
const panel = { x: "age", xTitle: "Age", series: "era", width: 270, height: 230 } as const;
const ofThoseAt60 = {
  y: "deaths",
  yTitle: "Deaths, of those alive at 60",
  yFormat: ".1%",
} as const;
figure({
  hconcat: [
    lineChart(schematic, { ...panel, y: "logit", yTitle: "logit μ(x)" }),
    lineChart(schematic, { ...panel, ...ofThoseAt60 }),
  ],
});

// %% [markdown] tags=["fold"]
// ### From the slope to the spread
//
// The paper's first table turns a slope into $e(M)$ and $SD(M+)$. Its appendix defines them as
// integrals, but the table holds sums over whole years past the mode, with each year's deaths
// placed at the middle of the year. @tbl-slopes gives both, and we use the sums from here on.

// %% [markdown] tags=["published-only"]
// We test such a guess by a *trial*. It makes one change, and counts the printed results that come
// to agree with ours (*resolved*) and those that cease to (*broken*).

// %%
//| code-summary: From b to SD(M+)
/** e(M) and SD(M+) by whole years. Any mode gives the same answer, so we take 80. */
function aboveMode(b: number) {
  const law = logistic({ M: 80, b });
  const years = lawLifeTable(law, { from: 80, to: 140, method: "mid-year-deaths" });
  const eM = lifeExpectancy(years, 80);
  const sd = sdAboveMode(years, 80, { deathsAt: "midpoint" });
  return { b, eM, sd, ratio: sd / eM };
}

/** The same by the integrals A.13 and A.14. */
function byIntegrals(b: number) {
  const law = logistic({ M: 80, b });
  const eM = lifeExpectancy(law, 80);
  const sd = sdAboveMode(law, 80);
  return { b, eM, sd, ratio: sd / eM };
}

const slopes = range(90, 151, 2).map((thousandths) => thousandths / 1000);
const sums = slopes.map(aboveMode);
const integrals = slopes.map(byIntegrals);

// %%
//| label: tbl-slopes
//| number: "1"
//| tbl-cap: The life expectancy at the mode and the standard deviation above it, in years, for each slope $b$.
const table1 = paper.table("table-1/b={b:.3f}", {
  eM: { label: "e(M)" },
  sdMplus: { field: "sd", label: "SD(M+)" },
  ratio: { label: "Ratio" },
});
const bothWays = sums.map((row) => {
  const { eM, sd, ratio } = byIntegrals(row.b);
  return { ...row, exactEM: eM, exactSd: sd, exactRatio: ratio };
});
table1.claim(bothWays).show({
  columns: [
    ...["eM", "sdMplus", "ratio"].map((key) => ({ key, group: "By whole years" })),
    { key: "exactEM", label: "e(M)", format: ".2f", group: "By the integrals" },
    { key: "exactSd", label: "SD(M+)", format: ".2f", group: "By the integrals" },
    { key: "exactRatio", label: "Ratio", format: ".4f", group: "By the integrals" },
  ],
});

// %% tags=["published-only"]
const wholeYears = table1.stated(integrals, { name: "Sums over whole years in Table 1" });
const widestSumGap = Math.max(...bothWays.map(({ sd, exactSd }) => Math.abs(sd - exactSd)));
paper.erratum(wholeYears, {
  where: "Table 1",
  text: `Sums over whole years, with deaths at mid-year, round to ${outOf(tally(wholeYears.after).exact, wholeYears.tried)} printed values. The integrals A.13 and A.14 round to ${tally(wholeYears.before).exact}. The two ways differ by at most ${widestSumGap.toFixed(3)} year in SD(M+).`,
});

// %% tags=["published-only"]
// Beyond the mode, x + M is 2M + y, so its mean square follows from e(M) and SD(M+).
const typical = byIntegrals(0.1);
const withPlusSign = Math.sqrt(160 ** 2 + 2 * 160 * typical.eM + typical.sd ** 2);
erratum({
  kind: "misprint",
  where: "Equation A.2",
  text: `Our copy has (x + M)² where (x − M)² is meant. With b = 0.1 and M = 80, the plus sign gives ${withPlusSign.toFixed(0)} years and the minus sign ${typical.sd.toFixed(2)}. That copy is a rough conversion of the authors’ manuscript into text, so the slip may not be theirs.`,
});

// %% [markdown] tags=["fold"]
// ### Lexis and the logistic curve
//
// Kannisto worked with the model of Lexis, in which deaths above the mode form half of a normal
// curve. The paper borrows his measures for the logistic model, on the ground that the two curves
// almost coincide. @fig-lexis tests that by fitting both to the same deaths.

// %% tags=["parameters"]
const countries = ["SWE", "CHE", "ITA", "JPN", "GBRTENW", "FRATNP"];
const firstYear = 1900;
const lastYear = 2004;

// %%
//| code-summary: Fitting both curves
const beforePandemic = 2019;
const twoCurves = await analysisTable(
  "lexis-and-logistic",
  { inputs: { code: countries[0], last: lastYear } },
  async (data, inputs) => {
    const periods = fiveYearPeriods(await readHmd(data, inputs.code), 0, beforePandemic);
    const women = periods.filter(({ key }) => key.sex === "female");
    const latest = women.filter(({ key }) => key.end <= inputs.last).at(-1) ?? women.at(0);
    const chosen = required(latest, "A five-year period");
    const counts = chosen.counts();
    const from = Math.floor(required(modalAge(counts).mode, "The mode"));
    const laws = [
      fitLaw(counts, { law: "lexis", from }),
      fitLaw(counts, { law: "logistic", from }),
    ];
    const { country, period } = chosen.key;
    let alive = 1;
    return range(from, 107)
      .filter((age) => counts.exposures[age] > 0)
      .map((age) => {
        const observed = alive * (1 - Math.exp(-counts.deaths[age] / counts.exposures[age]));
        alive -= observed;
        const [normal, logistic] = laws.map(
          (law) => (law.survival(age) - law.survival(age + 1)) / law.survival(from),
        );
        return { country, period, age, observed, normal, logistic };
      });
  },
);

// %%
//| label: fig-lexis
//| number: R1
//| fig-cap: Deaths above the mode among women in `{ts} twoCurves[0].country` in `{ts} twoCurves[0].period`, with both curves fitted to these ages by Poisson likelihood.
figure(
  lineChart(longer(twoCurves, { observed: "Observed", normal: "Lexis", logistic: "Logistic" }), {
    x: "age",
    y: "value",
    series: "series",
    dash: "series",
    xTitle: "Age",
    yTitle: "Deaths, of those who reach the mode",
    yFormat: ".1%",
    colors: [colors.grey, colors.blue, colors.red],
    height: 280,
  }),
);
const curveGap = Math.max(...twoCurves.map((row) => Math.abs(row.normal - row.logistic)));
const percentOfPeak = (100 * curveGap) / twoCurves[0].observed;

// %% [markdown]
// At no age do the two curves part by more than `{ts} percentOfPeak.toFixed(1)`% of the height of
// the peak. The ratio of $SD(M+)$ to $e(M)$ is fixed in the model of Lexis, and in the logistic
// model it keeps within a narrow band. The paper therefore takes the "observed" $SD(M+)$ of
// a life table to be $1.233\,e(M)$, and so do we.

// %%
const ratios = sums.map(({ ratio }) => ratio);
const halfNormal = lexis({ M: 80, sigma: 8 });
paper.claim({
  "section-2.2/logistic/ratio-min": Math.min(...ratios),
  "section-2.2/logistic/ratio-max": Math.max(...ratios),
  "section-2.2/lexis/ratio": sdAboveMode(halfNormal, 80) / lifeExpectancy(halfNormal, 80),
});
paper.select("section-2.2/logistic/").repeats("They are the first and last ratios of Table 1.");

// %% [markdown]
// ## England and Wales {#sec-england}
//
// The paper first tries the model on the official life tables of England and Wales from 1841 to
// 2004. We have all but English Life Table 9, for 1920–22, and use the Human Mortality Database
// (HMD) for those years [@hmd]. Our tables for 2000–02 and 2003–05 are a later reissue of the
// "interim" tables that the paper used. If the model holds, the logits of the death rates $m(x)$ in
// @fig-logit-males and @fig-logit-females lie on straight lines.

// %%
//| code-summary: Reading the life tables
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
const logitAxes = {
  x: "age",
  y: "logit",
  series: "year",
  points: true,
  xTitle: "Age",
  yTitle: "logit m(x)",
  yDomain: [-4.5, 0.5],
  height: 240,
} as const;

// %%
//| label: fig-logit-males
//| number: "2"
//| fig-cap: The logit of the death rate of males in England and Wales, in three years.
figure(lineChart(rowsWith(logits, { sex: "male" }), logitAxes));

// %%
//| label: fig-logit-females
//| number: "3"
//| fig-cap: The logit of the death rate of females in England and Wales, in three years.
figure(lineChart(rowsWith(logits, { sex: "female" }), logitAxes));

// %% tags=["parameters"]
const youngerAge = 70;
const olderAge = 90;

// %%
//| code-summary: Predicting from two ages
const agePair = [youngerAge, olderAge] as const;
type AgePair = readonly [number, number];
type Rate = "hazard" | "central";

/** The observed mode, and all that the death rates at two ages predict. */
function predict({ sex, year, lives }: EnglishTable, ages: AgePair, rate: Rate = "hazard") {
  const line = required(twoAgeLogistic(lives, { ages, rate }), `The logit line of ${year}`);
  const { b, eM, sd } = aboveMode(line.parameters.b);
  const observed = modalAge(lives).mode;
  return { sex, year, observed, predicted: line.mode, b, eM, sd: 1.233 * eM, tabulatedSd: sd };
}

const english = await analysisTable("england-wales", { inputs: agePair }, async (data, ages) =>
  (await englishLifeTables(data))
    // Some tables stop at 90, so an older pair of ages must do without them.
    .filter(({ lives }) => ages.every((age) => lives.ages.includes(age)))
    .map((official) => predict(official, ages)),
);
const modes = longer(english, { observed: "Observed", predicted: "Predicted" });
const modeAxes = {
  x: "year",
  y: "value",
  series: "series",
  dash: "series",
  points: true,
  xTitle: "Year",
  yTitle: "Modal age at death",
  height: 240,
} as const;
const modeMiss = average(english, ({ observed, predicted }) =>
  Math.abs(required(observed, "The observed mode") - required(predicted, "The predicted mode")),
);

// %% [markdown]
// The line through ages `{ts} youngerAge` and `{ts} olderAge` predicts the mode as well as the
// spread. The *observed* mode is the tip of a parabola through the age with the most deaths and its
// two neighbours, which is Kannisto's method. In @fig-mode-males and @fig-mode-females the
// prediction misses it by `{ts} modeMiss.toFixed(2)` years on average.

// %%
//| label: fig-mode-males
//| number: "4"
//| fig-cap: The modal age at death of males in England and Wales, observed and predicted from the death rates at `{ts} youngerAge` and `{ts} olderAge`. The value for 1921 is from HMD.
figure(lineChart(rowsWith(modes, { sex: "male" }), modeAxes));

// %%
//| label: fig-mode-females
//| number: "5"
//| fig-cap: The modal age at death of females in England and Wales, observed and predicted in the same way.
figure(lineChart(rowsWith(modes, { sex: "female" }), modeAxes));

// %%
//| label: tbl-england
//| number: "2"
//| tbl-cap: The modal age, the slope and the predicted spread in England and Wales.
const table2 = paper.table("table-2/GBRTENW/{sex}/{year}", {
  "M-predicted": { field: "predicted", label: "Predicted M" },
  "M-observed": { field: "observed", label: "Observed M" },
  b: "b",
  "eM-predicted": { field: "eM", label: "Predicted e(M)" },
  "sdMplus-predicted": { field: "sd", label: "Predicted SD(M+)" },
});
table2.claim(english).show({ labels: sexLabels });

// %% [markdown] tags=["fold", "published-only"]
// ### How Table 2 was made
//
// @tbl-england departs from the paper's words in two steps that we inferred from its numbers. Its
// slopes come from the hazard $-\ln(1 - q)$, where $q$ is the probability of dying within the year,
// and not from the death rate $m$; @sec-readings tests that. Its $SD(M+)$ is $1.233\,e(M)$, and is
// not read from @tbl-slopes. The rows for 1991 come from another life table than the one cited, and
// hold a misprint.

// %% tags=["published-only"]
const fromTable1 = (rows: typeof english) => rows.map((row) => ({ ...row, sd: row.tabulatedSd }));
const shortcut = table2.without(fromTable1(english), { name: "SD(M+) as 1.233 e(M) in Table 2" });
// Both printed values are rounded to 0.005, so the product may be off by this much.
const rounding = 0.005 * 1.233 + 0.005;
const proportional = table2
  .printed(english)
  .filter(({ eM, sd }) => Math.abs(sd - 1.233 * eM) <= rounding);
paper.erratum(shortcut, {
  where: "Table 2, predicted SD(M+)",
  text: `The table’s note says that SD(M+) was interpolated in Table 1. In ${outOf(proportional.length, english.length)} printed rows it is 1.233 times the printed e(M), within rounding.`,
});

// %% [markdown] tags=["published-only"]
// For 1991 the paper cites English Life Table 15, and our observed modes from that table agree with
// the printed ones in `{ts} outOf(table2.select({ year: 1991, quantity: "M-observed" }).tally.agree, 2)`
// sexes. For the predictions, we try the two death rates of the interim table for the same years.

// %% tags=["published-only"]
const interim = await analysisTable("interim-1991", { inputs: agePair }, async (data, ages) =>
  (await interimTables(data, ["1990-1992"])).map((official) => {
    const { sex, year, predicted, b, eM, sd } = predict(official, ages);
    return { sex, year, predicted, b, eM, sd };
  }),
);
const interimRates = table2
  .trial(interim, { cause: "unstated-method", name: "The interim table’s rates for 1991" })
  .show({ before: "Life Table 15", after: "Interim table" });
paper.erratum(interimRates, {
  where: "Table 2, 1991",
  text: `The predictions come from the interim life table for 1990–92, and not from English Life Table 15. It gives slopes of ${listed(interim.map(({ b }) => b.toFixed(4)))}.`,
});

// %% [markdown] tags=["published-only"]
// In the row for males in 1991, $e(M)$ and $SD(M+)$ should follow from the slope printed beside them.

// %% tags=["published-only"]
const men1991 = table2.at({ sex: "male", year: 1991 });
const men1961 = table2.at({ sex: "male", year: 1961 });
const eMSlip = men1991.implies("eM-predicted", ({ b }) => aboveMode(b).eM, { on: interimRates });
const sdSlip = men1991.implies("sdMplus-predicted", ({ b }) => 1.233 * aboveMode(b).eM, {
  on: interimRates,
});
paper.erratum([eMSlip, sdSlip], {
  where: "Table 2, males, 1991",
  text: `The printed slope gives e(M) = ${eMSlip.implied} and SD(M+) = ${sdSlip.implied}. The table has ${eMSlip.printed} and ${sdSlip.printed}, and its row for 1961 has ${men1961.get("eM-predicted").printed} and ${men1961.get("sdMplus-predicted").printed}.`,
});
table2
  .select({ sex: "male", year: 1991, quantity: "eM-predicted" })
  .byChance("The e(M) of males in 1991 is a misprint, and ours comes from another life table.");

// %% tags=["published-only"]
table2
  .open({ year: 1921 })
  .suspect(
    "source-unavailable",
    "We lack English Life Table 9. HMD’s rates for 1920–22 stand in, and are not smoothed as the official ones were.",
  );
table2
  .open({ year: [2001, 2004] })
  .suspect("data-revision", "Our life tables for these years are a later reissue.");

// %%
//| code-summary: The estimators
/** The four quantities of Table 3, from one life table. Each is null if the table cannot give it. */
function estimate(lives: LifeTable, ages: AgePair, rate: Rate = "hazard") {
  const { mode } = modalAge(lives);
  const sd = mode === null ? null : 1.233 * lifeExpectancy(lives, mode);
  const b = twoAgeLogistic(lives, { ages, rate })?.parameters.b ?? null;
  // A handful of deaths can give a line so flat that it would predict decades of life past the mode.
  const predictedSd = b === null || b < 0.05 ? null : aboveMode(b).sd;
  return { mode, sd, predictedSd, b };
}

/** A row of Table 3 holds the means of five yearly estimates. */
function fiveYearMean(period: Period, ages: AgePair, rate: Rate = "hazard") {
  const yearly = period.yearly().map((lives) => estimate(lives, ages, rate));
  return { ...period.key, ...meanOfYears(yearly) };
}

// %%
//| code-summary: Applying them to HMD
const study = { codes: countries, ages: agePair, first: firstYear };
const periods = await analysisTable("five-year-means", { inputs: study }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes))
    .flatMap((population) => fiveYearPeriods(population, inputs.first, beforePandemic))
    .map((period) => ({
      ...fiveYearMean(period, inputs.ages),
      // A life table's rate at 100 is itself a logistic fit, so this pair of ages uses the counts.
      oldB: twoAgeLogistic(period.counts(), { ages: [80, 100] })?.parameters.b ?? null,
    })),
);
const earliest = required(
  min(periods, ({ start }) => start),
  `A five-year period from ${firstYear}`,
);
const latest = Math.max(...periods.map(({ end }) => end));
// Data that give fewer than two periods by the last year are studied to their end.
const until = earliest + 5 < lastYear ? Math.min(lastYear, latest) : latest;
const studied = periods.filter(({ start }) => start <= until);
const countryNames = listed([...new Set(studied.map(({ country }) => country))]);
const slopeChanges = changesIn(studied, "b");
const steeper = slopeChanges.filter((change) => change > 0).length;

// %% [markdown]
// ## Compression, country by country {#sec-countries}
//
// The paper's main evidence is HMD's life tables for each sex, in five-year periods. We take
// `{ts} countryNames`, from `{ts} earliest` to `{ts} until`. We call one sex of one country a *series*.
// For each period, @tbl-countries gives the observed mode and $SD(M+)$, the slope between ages
// `{ts} youngerAge` and `{ts} olderAge`, and the $SD(M+)$ that this slope predicts. Each figure is
// the mean of five yearly estimates. @fig-spread draws the two spreads.

// %% tags=["key-figure"]
//| label: fig-spread
//| number: "6"
//| fig-cap: The spread of deaths above the modal age, $SD(M+)$, as observed in life tables and as predicted from the death rates at ages `{ts} youngerAge` and `{ts} olderAge`, in five-year periods from `{ts} earliest` to `{ts} latest`. A falling line means compression. The paper stops in 2004.
const byCountry = {
  x: "year",
  xTitle: "Year",
  facet: "country",
  series: "sex",
  columns: Math.min(countries.length, 3),
  height: countries.length > 3 ? 150 : 260,
} as const;
const spreads = periods.map(({ country, sex, start, end, sd, predictedSd }) => ({
  country,
  sex,
  year: (start + end) / 2,
  sd,
  predictedSd,
}));
figure(
  lineChart(longer(spreads, { sd: "observed", predictedSd: "predicted" }), {
    ...byCountry,
    y: "value",
    yTitle: "SD(M+), years",
    dash: "series",
  }),
);

// %%
//| label: tbl-countries
//| number: "3"
//| tbl-cap: The observed mode, the observed and predicted standard deviation above it, and the slope, from `{ts} earliest` to `{ts} until`.
const table3 = paper.table("table-3/{code}/{sex}/{period}", {
  "M-observed": { field: "mode", label: "Observed M" },
  "sdMplus-observed": { field: "sd", label: "Observed SD(M+)" },
  "sdMplus-predicted": { field: "predictedSd", label: "Predicted SD(M+)" },
  b: "b",
});
table3.claim(studied).show({ rows: ["country", "period"], across: "sex", labels: sexLabels });
const gaps = studied.filter(({ mode, predictedSd }) => mode === null || predictedSd === null);

// %% [markdown] tags=["rerun-only"]
// With few deaths, the observed mode jumps from year to year, and the observed $SD(M+)$ jumps with
// it. A figure is left out where one of its five years has no mode, or a slope below 0.05, which
// is too flat to predict from. @tbl-countries has `{ts} counted(gaps.length, "such period")`.

// %% [markdown] tags=["fold", "published-only"]
// ### The figures in the text
//
// The paper's text sums up its Table 3 in averages and extremes. We compute the same figures from
// our table and, where they differ, from the printed table itself.

// %% tags=["published-only"]
const means = paper.table("section-4.2/five-countries/{sex}/{period}", {
  "M-observed": "mode",
  "sdMplus-observed": "sd",
});
const textFigures = (rows: Row[]) => [
  ...means.results(fiveCountryMeans(rows)),
  ...otherFigures(rows),
];
paper.claim(textFigures(studied));

// %% tags=["published-only"]
//| label: tbl-text
//| number: R1
//| tbl-cap: The figures of the text that we do not reproduce, and what the paper’s own Table 3 gives for them.
const printedTable = table3.printed(studied);
const fromPrinted = paper.compare(textFigures(printedTable));
const notReproduced = fromPrinted.filter(({ id }) => paper.get(id).verdict === "differs");
table(
  notReproduced.map((claim) => ({
    Figure: claim.label,
    "From our table": paper.get(claim.id),
    "From the printed table": claim,
  })),
);

// %% tags=["published-only"]
const swedishFall = paper
  .at("section-5/SWE/female/1950-2004/sdMplus-fall")
  .implies(() => womensFall(printedTable, "SWE"), { name: "Contradiction with Table 3" });
paper.erratum(swedishFall, {
  where: "Section 5",
  text: `The text gives Swedish women a fall of ${swedishFall.printed} years in SD(M+). In Table 3 the fall is ${womensFall(printedTable, "SWE").toFixed(2)} in Sweden and ${womensFall(printedTable, "CHE").toFixed(2)} in Switzerland.`,
});

// %% tags=["published-only"]
const exceptions = paper
  .at("section-2.2/all/b-exceptions")
  .implies(() => unusualSlopes(printedTable).length, { name: "Contradiction with Table 3" });
paper.erratum(exceptions, {
  where: "Section 2.2",
  text: `The text allows one slope outside 0.09 to 0.15. Table 3 prints ${counted(unusualSlopes(printedTable).length, "such slope")}.`,
});

// %% [markdown] tags=["fold", "published-only"]
// ### How Table 3 was made {#sec-readings}
//
// The paper does not say how five years become one figure. The plain reading is one life table for
// the pooled years, but the printed values are means of five yearly estimates. The two differ
// because the peak of deaths is flat and ragged, so that its highest point jumps about.

// %% tags=["published-only"]
const readings = await analysisTable("other-readings", { inputs: study }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes))
    .flatMap((population) => fiveYearPeriods(population, inputs.first, 2004))
    .flatMap((period) => {
      const { key } = period;
      const pooled = period.pooled();
      return [
        { reading: "pooled", ...key, ...estimate(pooled, inputs.ages) },
        { reading: "central", ...fiveYearMean(period, inputs.ages, "central") },
        { reading: "stated", ...key, ...estimate(pooled, inputs.ages, "central") },
      ];
    }),
);
const [pooled, central, asStated] = ["pooled", "central", "stated"].map((reading) =>
  rowsWith(readings, { reading }),
);

// %% tags=["published-only"]
const details = await analysisTable("yearly-details", { inputs: study }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes))
    .flatMap((population) => fiveYearPeriods(population, inputs.first, 2004))
    .map((period) => {
      const yearly = period.yearly().map((lives) => ({
        // The appendix defines SD(M+) as this root mean square, before it turns to 1.233 e(M).
        sd: sdAboveMode(lives, required(modalAge(lives).mode, "The mode")),
        b70to80: twoAgeLogistic(lives, { ages: [70, 80] })?.parameters.b ?? null,
        b80to90: twoAgeLogistic(lives, { ages: [80, 90] })?.parameters.b ?? null,
      }));
      return { ...period.key, ...meanOfYears(yearly) };
    }),
);

// %% tags=["published-only"]
//| label: tbl-readings
//| number: R2
//| tbl-cap: How many of Table 3’s values are exact or close, under each reading of the method.
table3.showReadings({
  "Means of yearly estimates, with −ln(1 − q): ours": studied,
  "Means of yearly estimates, with m": central,
  "One table for five years, with −ln(1 − q)": pooled,
  "One table for five years, with m: as stated": asStated,
  "Ours, with SD(M+) as a root mean square": details,
});

// %% tags=["published-only"]
/** All that a change in the rows of Table 3 can reach. */
const reachedBy = (rows: Row[]) => [...table3.results(rows), ...textFigures(rows)];
const yearlyMeans = paper.without(reachedBy(pooled), { name: "Means of five yearly estimates" });
paper.erratum(yearlyMeans, {
  where: "Table 3",
  text: `Each figure is the mean of five single-year estimates. That reproduces ${outOf(table3.select().tally.agree, table3.select().tally.total)} values, where one life table for the five years reproduces ${tally(table3.compare(pooled)).agree}.`,
});

// %% tags=["published-only"]
const fromCentralRates = await analysisTable(
  "england-wales-central",
  { inputs: agePair },
  async (data, ages) =>
    (await englishLifeTables(data)).map((official) => predict(official, ages, "central")),
);

// %% tags=["published-only"]
const hazards = paper.without([...table2.results(fromCentralRates), ...reachedBy(central)], {
  name: "−ln(1 − q) in place of m",
});
paper.erratum(hazards, {
  where: "Equation 9, and Tables 2 and 3",
  text: `The slopes come from −ln(1 − q), and not from m. That step makes ${hazards.madeExact} printed values exact, and ${hazards.madeInexact} inexact.`,
});
paper.stated([...table2.results(fromTable1(fromCentralRates)), ...reachedBy(asStated)], {
  name: "All inferred steps of Tables 2 and 3 together",
});

// %% [markdown] tags=["published-only"]
// ### The data have changed {#sec-revisions}
//
// The paper used HMD as it stood in 2007, and we use a download of 2022. HMD has since revised both
// its data and its methods. To test whether that explains our differences, we repeat the
// calculation on the earliest download that we have for each country. Each of these *trials* counts
// the printed results that come to agree with ours (*resolved*) and those that cease to (*broken*).

// %% tags=["published-only"]
async function earliestDownloads(data: RawData) {
  return {
    2008: [await readHmd(data, "FRATNP", { source: "hmd-2008" })],
    2009: await readPopulations(data, ["SWE", "CHE", "JPN"], { source: "hmd-2009" }),
    // This download has Italy's rates only, so today's exposures serve as their weights.
    2017: [await readHmd(data, "ITA", { source: "hmd-2017", exposuresFrom: "hmd" })],
  };
}

const early = await analysisTable("early-downloads", { inputs: agePair }, async (data, ages) =>
  Object.entries(await earliestDownloads(data)).flatMap(([download, populations]) =>
    populations
      .flatMap((population) => fiveYearPeriods(population, 1900, 2004))
      .map((period) => ({ download, ...fiveYearMean(period, ages) })),
  ),
);
const [in2008, in2009, in2017] = ["2008", "2009", "2017"].map((download) =>
  rowsWith(early, { download }),
);

// %% tags=["published-only"]
const revisions = [
  table3.trial(in2008, { cause: "data-revision", name: "HMD of 2008 for France" }),
  table3.trial(in2009, {
    cause: "data-revision",
    name: "HMD of 2009 for Sweden, Switzerland and Japan",
  }),
  table3.trial(in2017, { cause: "data-revision", name: "HMD’s rates of 2017 for Italy" }),
];
const [france, threeCountries, italy] = revisions;

// %% tags=["published-only"]
const today = (...codes: string[]) => studied.filter(({ code }) => codes.includes(code));
paper.trial(textFigures([...early, ...today("GBRTENW")]), {
  cause: "data-revision",
  name: "The earliest downloads, for the figures of the text",
});

// %% tags=["published-only"]
//| label: tbl-vintages
//| number: R3
//| tbl-cap: How many of Table 3’s values are exact or close, by the same method on earlier downloads of HMD.
table3.showReadings({
  "France, 2022": today("FRATNP"),
  "France, 2008": in2008,
  "Sweden, Switzerland and Japan, 2022": today("SWE", "CHE", "JPN"),
  "Sweden, Switzerland and Japan, 2009": in2009,
  "Italy, 2022": today("ITA"),
  "Italy, 2017": in2017,
});
const differing = paper.claims().filter(({ verdict }) => verdict === "differs");
const differingIn = (quantity: string) =>
  differing.filter(({ id }) => id.endsWith(quantity)).length;

// %% [markdown] tags=["published-only"]
// The French data of 2008, which are the nearest to the paper's, resolve
// `{ts} outOf(france.resolved, france.differed)` French differences. The data of 2009 resolve
// `{ts} outOf(threeCountries.resolved, threeCountries.differed)` in their three countries, and
// those of 2017 resolve `{ts} outOf(italy.resolved, italy.differed)` in Italy.
//
// Of the `{ts} differing.length` results of the paper that differ on today's data,
// `{ts} differingIn("M-observed")` are observed modes. Another `{ts} differingIn("sdMplus-observed")`
// are observed spreads, which are measured from those modes.

// %% [markdown] tags=["fold", "published-only"]
// ### What older data do not explain
//
// One prediction in the paper's Table 3 is at odds with the slope printed beside it, whatever the
// data. For the other differences that remain, we can only conjecture a cause.

// %% tags=["published-only"]
const italianMen = table3.at({ code: "ITA", sex: "male", period: "1925-29" });
const frenchMen = table3.at({ code: "FRATNP", sex: "male", period: "1925-29" });
const italianSlip = italianMen.implies("sdMplus-predicted", ({ b }) => aboveMode(b).sd);
paper.erratum(italianSlip, {
  where: "Table 3, Italian males, 1925–29",
  text: `SD(M+) is predicted as ${italianSlip.printed}, but the slope beside it, ${italianMen.get("b").printed}, gives ${italianSlip.implied}. French males of the same period have the prediction ${frenchMen.get("sdMplus-predicted").printed} and the slope ${frenchMen.get("b").printed}. We cannot tell how the slip came about.`,
});

// %% tags=["published-only"]
table3
  .open({ code: "GBRTENW" })
  .suspect("data-revision", "We have no early download for England and Wales.");
italy.reached.suspect(
  "data-revision",
  "Our earliest Italian rates are of 2017, and the paper’s are of 2007.",
);
threeCountries.reached.suspect(
  "unexplained",
  "Neither the download of 2022 nor that of 2009 gives the printed value.",
);

// %% tags=["published-only"]
const followsFromTable = new Set(fromPrinted.filter(agrees).map(({ id }) => id));
paper
  .open("section-")
  .filter(({ id }) => followsFromTable.has(id))
  .suspect(
    "data-revision",
    "The figure follows from the printed Table 3, some of whose cells differ from ours.",
  );
paper
  .open("section-")
  .suspect("unexplained", "The printed Table 3 does not give this share either.");

// %% [markdown] tags=["fold", "published-only"]
// ### Tied modes
//
// The paper also mentions seven life tables with double or adjacent modes, but does not name them.
// We count the tables in which two ages tie for the most deaths out of 100,000. @tbl-ties shows
// whether those are the same tables in the earlier downloads.

// %% tags=["published-only"]
//| label: tbl-ties
//| number: R4
//| tbl-cap: The life tables of 1900–2004 in which two ages tie for the most deaths. There is no early download for England and Wales.
const ties = await analysisTable("tied-modes", { inputs: countries }, async (data, codes) => {
  const downloads = {
    "Download of 2022": await readPopulations(data, codes),
    "Earliest download": Object.values(await earliestDownloads(data)).flat(),
  };
  return Object.entries(downloads).flatMap(([download, populations]) =>
    populations
      .flatMap((population) => fiveYearPeriods(population, 1900, 2004))
      .flatMap((period) =>
        yearsWithTiedModes(period).map((year) => {
          const { country, sex } = period.key;
          return { download, lifeTable: `${country}, ${sex}s, ${year}` };
        }),
      ),
  );
});
table(ties, { groupBy: "download", columns: [{ key: "lifeTable", label: "Life table" }] });

// %% tags=["published-only"]
const tiesToday = rowsWith(ties, { download: "Download of 2022" });
const tiesInBoth = tiesToday.filter(({ lifeTable }) => rowsWith(ties, { lifeTable }).length > 1);
const tiesWithEarlyData = tiesToday.filter(({ lifeTable }) => !lifeTable.startsWith("England"));
paper.claim({ "appendix-7/all/special-cases": tiesToday.length });
paper
  .select("appendix-7/")
  .byChance(
    `The earliest downloads have ${outOf(tiesInBoth.length, tiesWithEarlyData.length)} tied modes that we find in the same countries today.`,
  );

// %% [markdown]
// ## Shift or compression? {#sec-shift}
//
// @bongaarts-2005 fitted a logistic curve with an added constant to ages 25 to 109. He found its
// slope almost fixed from 1950 to 2000, and concluded that mortality *shifts* to later ages without
// changing shape. @canudas-romo-2008 argues likewise. The paper replies that the range of ages
// decides the matter, and cites later fits by Bongaarts himself, which he reported to its authors
// in private. @fig-age-range makes such a comparison, with one model and two ranges of ages.

// %%
//| code-summary: The fits
const ranges = await analysisTable(
  "age-ranges",
  { inputs: { codes: countries, first: Math.max(firstYear, 1950), last: until } },
  async (data, inputs) =>
    (await readPopulations(data, inputs.codes))
      .flatMap((population) => fiveYearPeriods(population, inputs.first, inputs.last))
      .flatMap((period) =>
        [25, 70].map((from) => {
          const [b, byLeastSquares] = (["poisson", "least-squares"] as const).map((method) => {
            const fit = fitLaw(period.counts(), { law: "logistic-makeham", from, to: 109, method });
            return fit.converged ? fit.parameters.b : null;
          });
          return { ...period.key, ages: `${from} to 109`, b, byLeastSquares };
        }),
      ),
);

// %%
//| label: fig-age-range
//| number: R2
//| fig-cap: The slope of the logistic curve with an added constant, fitted by Poisson likelihood to a wide and to an old range of ages.
if (ranges.length === 0) skipCell(`The comparison starts in 1950, and this run ends in ${until}.`);
const fitted = ranges.map(({ country, sex, start, end, ages, b }) => ({
  country,
  sex,
  year: (start + end) / 2,
  ages,
  b,
}));
figure(lineChart(fitted, { ...byCountry, y: "b", yTitle: "Slope b", dash: "ages" }));

// %%
const meanChange = (ages: string, method: "b" | "byLeastSquares") =>
  average(changesIn(rowsWith(ranges, { ages }), method), Number);
const wideChange = meanChange("25 to 109", "b");
const oldChange = meanChange("70 to 109", "b");

// %% [markdown]
// From the first of these periods to the last, the slope `{ts} roseOrFell(wideChange, 3)` on
// average when it is fitted from age 25, and `{ts} roseOrFell(oldChange, 3)` when it is fitted from
// age 70. Likelihood weighs each age by its deaths, so even the wide fit is led by the old. Least
// squares on the logarithms of the rates weighs all ages alike. By that method the slope
// `{ts} roseOrFell(meanChange("25 to 109", "byLeastSquares"), 3)` from age 25, and
// `{ts} roseOrFell(meanChange("70 to 109", "byLeastSquares"), 3)` from age 70.

// %% [markdown] tags=["published-only"]
// ## Do the conclusions stand?
//
// @tbl-conclusions puts each of the paper's conclusions to a test. Where the paper gives no
// threshold, we chose one, and the table names it.

// %% tags=["published-only"]
//| label: tbl-conclusions
//| number: R5
//| tbl-cap: The paper’s conclusions in words, against our numbers.
const steps = [
  roughness(studied, "b"),
  roughness(details, "b70to80"),
  roughness(details, "b80to90"),
];
const shares = sharesClose(studied);
conclusions([
  {
    statement: "The slope rose in all six countries, for both sexes.",
    stands: steeper === slopeChanges.length,
    finding: `It ended higher than it began in ${outOf(steeper, slopeChanges.length)} series.`,
  },
  {
    statement: "80% of predicted spreads miss by under 0.6 year.",
    stands: shares.every(({ share }) => share >= 80),
    partly: shares.some(({ share }) => share >= 80),
    finding: `The paper says so of each sex, before and after 1950. We find ${listed(shares.map(({ group, share }) => `${share.toFixed(0)}% for ${group}`))}.`,
  },
  {
    statement: "Ages 70 and 90 give steadier slopes than closer ages do.",
    stands: steps[0] === Math.min(...steps),
    finding: `The slope’s steps from period to period have standard deviations of ${listed(steps.map((step) => step.toFixed(4)))} for ages 70 and 90, 70 and 80, and 80 and 90.`,
  },
  {
    statement: "Above the mode, normal and logistic curves coincide.",
    stands: percentOfPeak < 5,
    finding: `For Swedish women they part by at most ${percentOfPeak.toFixed(1)}% of the peak. The paper says that they almost coincide, which we take to mean under 5%.`,
  },
  {
    statement: "The slope is fixed if fitted from age 25, not from 70.",
    stands: oldChange > 0 && Math.abs(wideChange) < oldChange / 4,
    partly: oldChange > Math.max(wideChange, 0),
    finding: `It ${roseOrFell(wideChange, 3)} from age 25 and ${roseOrFell(oldChange, 3)} from age 70. We take “fixed” to mean under a quarter of the latter.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// The paper left open how long compression would go on, and advised trying ages 80 and 100 as
// deaths moved later. @tbl-since does both, up to the last year before the COVID-19 pandemic.

// %% tags=["fold"]
//| label: tbl-since
//| number: R6
//| tbl-cap: The figures of Table 3 from `{ts} recent[0].start` on, with the slope between ages 80 and 100 from the pooled deaths of each period.
// Short series, which Table 3 already shows to their end, are taken whole.
const recent = until < latest ? periods.filter(({ start }) => start + 5 > until) : periods;
table(
  recent.map((row) => ({ ...row, series: `${row.country}, ${row.sex}s` })),
  {
    groupBy: "series",
    columns: [
      { key: "period", label: "Period" },
      { key: "mode", label: "Observed M", format: ".2f" },
      { key: "sd", label: "Observed SD(M+)", format: ".2f" },
      { key: "predictedSd", label: "Predicted SD(M+)", format: ".2f" },
      { key: "b", label: `b, ${youngerAge} and ${olderAge}`, format: ".4f" },
      { key: "oldB", label: "b, 80 and 100", format: ".4f" },
    ],
  },
);
const recentSpreads = changesIn(recent, "sd");
const compressedSince = outOf(
  recentSpreads.filter((change) => change < 0).length,
  recentSpreads.length,
);
const risenIn = (changes: number[]) =>
  outOf(changes.filter((change) => change > 0).length, changes.length);

// %% [markdown]
// From `{ts} recent[0].period` to the latest period, the observed $SD(M+)$ fell in
// `{ts} compressedSince` series, and on average it
// `{ts} roseOrFell(average(recentSpreads, Number), 2, "year")`. The slope between ages
// `{ts} youngerAge` and `{ts} olderAge` rose in `{ts} risenIn(changesIn(recent, "b"))` series, and
// the slope between 80 and 100 in `{ts} risenIn(changesIn(recent, "oldB"))`.

// %%
//| code-summary: Splitting the gains
const gains = await analysisTable(
  "gains-since-2004",
  { inputs: { codes: countries, from: lastYear } },
  async (data, { codes, from }) =>
    (await readPopulations(data, codes)).flatMap((population) =>
      sexes.flatMap((sex) => progressSince(population, { sex, from, to: beforePandemic })),
    ),
);

// %% [markdown]
// How much does compression matter for life expectancy? @tbl-gains splits the gain in life
// expectancy at birth in recent years as @bergeron-boucher-2015 do, into the part due to a
// later mode (*shift*) and the part due to a steeper slope (*compression*). On average the shift
// gives `{ts} average(gains, "shift").toFixed(2)` years and compression
// `{ts} average(gains, "compression").toFixed(2)`.

// %%
//| label: tbl-gains
//| number: R7
//| tbl-cap: The mode of a smooth curve (a P-spline) in the last year, with its 95% interval, and the gain in life expectancy at birth. The parts come from Siler’s law of mortality fitted to both years, and add up to the gain only as far as that law fits.
showProgress(gains);

// %% [markdown] tags=["findings"]
// The slope rose in `{ts} outOf(steeper, slopeChanges.length)` series, one for each country and
// sex. Since 2004 the spread has narrowed further in `{ts} compressedSince` series. The paper's
// tables rest on steps that it does not state, above all on means of yearly estimates. Where we
// have older data, they account for
// `{ts} outOf(sum(revisions, (trial) => trial.resolved), sum(revisions, (trial) => trial.differed))`
// values of its main table that we do not reproduce.

// %% [markdown] tags=["findings", "rerun-only"]
// For `{ts} countryNames`, from `{ts} earliest` to `{ts} until`, the slope between ages
// `{ts} youngerAge` and `{ts} olderAge` rose in `{ts} outOf(steeper, slopeChanges.length)` series,
// where a series is one sex of one country. On average, between the first and last periods that
// give a figure, the observed spread above the mode
// `{ts} roseOrFell(average(changesIn(studied, "sd"), Number), 1, "year")`, and the predicted spread
// `{ts} roseOrFell(average(changesIn(studied, "predictedSd"), Number), 1, "year")`.
