// ---
// title: The modal age at death and the shifting mortality hypothesis
// description: Once children stop dying, does the curve of deaths keep narrowing, or does it slide to older ages unchanged?
// paper: canudas-romo-2008
// bibliography: ../../references.bib
// order: 10
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown] tags=["claims"]
// In models of falling mortality, the commonest age at death (the mode) rises without end, while the
// share who die at that age (the modal value) and the spread around it settle. Five countries seem
// to be nearing such a pure shift. **We replicate the working paper**, with data of 2005. The
// journal article may have mended what we report as slips.

// %% [markdown]
// ## The mode and the modal value {#sec-netherlands}
//
// Life expectancy at birth, $e_0$, is the mean age at death in a life table, and every death in
// childhood pulls it down. The *modal age at death*, or *mode* $M$, is the adult age at which most
// deaths occur, and it does not depend on how many children die. @canudas-romo-2008 also follows
// the *modal value* $d(M)$, which is the share of all deaths that fall in the modal year of age.
//
// A rising modal value means that lifespans grow more alike, which is called *compression*. If the
// mode rises and the modal value does not, the curve of deaths moves to later ages without changing
// its shape. The *shifting mortality hypothesis* holds that such a shift follows compression.

// %%
//| code-summary: Set-up
import { group, median, min, range, sort } from "d3-array";
import {
  agrees,
  analysisTable,
  average,
  colors,
  conclusions,
  counted,
  figure,
  gompertzChange,
  lineChart,
  listed,
  modalAge,
  movingAverage,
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
  silerChange,
  skipCell,
  table,
  tally,
  yearsOf,
  type Law,
  type Population,
} from "modal-age";
import {
  centred,
  countryNames,
  fittedRows,
  late,
  measuresIn,
  nameOf,
  observedRows,
  tableOf,
  threeYears,
  trendsOver,
  type Measure,
  type Trends,
} from "./countries.js";
import {
  byIntegrals,
  byLifeTable,
  curves,
  logisticPeak,
  roundingRanges,
  tabulate,
} from "./models.js";
import { earlierDownloads } from "./older-data.js";

const paper = await published({ kinds: "../kinds.csv" });
const labels = { female: "Females", male: "Males", gompertz: "Gompertz", siler: "Siler" };
const modeColumns = { M: { label: "Modal age" }, dM: { label: "Modal value" } };

// %% tags=["parameters"]
const countries = ["GBRTENW", "JPN", "NLD", "SWE", "USA"];
const firstYear = 1900;
const lastYear = 2000;

// %%
// The paper's example is the Netherlands. A run without it takes its first country.
const example = {
  code: countries.includes("NLD") ? "NLD" : countries[0],
  firstYear: firstYear,
  lastYear: lastYear,
};
const snapshots = await analysisTable("three-years", { inputs: example }, async (data, inputs) => {
  const population = await readHmd(data, inputs.code);
  const years = threeYears(population, inputs.firstYear, inputs.lastYear);
  return years.map((year) => measuresIn(population, year));
});
const deaths = await analysisTable("deaths-by-age", { inputs: example }, async (data, inputs) => {
  const population = await readHmd(data, inputs.code);
  return threeYears(population, inputs.firstYear, inputs.lastYear).flatMap((year) => {
    const { d } = tableOf(population, year);
    return range(2, 106).map((age) => ({ year: String(year), age, deaths: d[age] }));
  });
});
const earliest = snapshots[0];
const latest = snapshots[snapshots.length - 1];

// %% [markdown]
// We use the Human Mortality Database (HMD), for both sexes together [@hmd]. We find the mode as
// Kannisto did, at the tip of a parabola through the age with the most deaths and its two
// neighbours. In @fig-netherlands it lies `{ts} (earliest.M - earliest.e0).toFixed(1)` years above
// life expectancy in `{ts} earliest.year`, and `{ts} (latest.M - latest.e0).toFixed(1)` years above
// it in `{ts} latest.year`.

// %%
//| label: fig-netherlands
//| number: "1"
//| fig-cap: '`{ts} latest.country`, both sexes: life-table deaths from age 2 in `{ts} listed(snapshots.map(({ year }) => year))`. Dots mark the mode and the modal value, and dashed lines mark life expectancy.'
const marked = { values: snapshots.map((row) => ({ ...row, year: String(row.year) })) };
const at = (field: string) => ({ field, type: "quantitative" });
const byYear = { field: "year", type: "nominal" };
const means = {
  data: marked,
  mark: { type: "rule", strokeDash: [4, 4] },
  encoding: { x: at("e0"), color: byYear },
};
const peaks = {
  data: marked,
  mark: { type: "point", size: 70, opacity: 1 },
  encoding: { x: at("M"), y: at("dM"), color: byYear },
};
figure(
  lineChart(deaths, {
    x: "age",
    y: "deaths",
    series: "year",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of all deaths",
    yFormat: ".1%",
    height: 280,
    layers: [means, peaks],
  }),
);

// %% [markdown] tags=["fold", "published-only"]
// ### The Dutch figures in the text
//
// The paper's text quotes life expectancy, the mode and the modal value for 1900 and 2000, and not
// all of them belong to those years. We test a guess about a difference by a *trial*. It makes one
// change, and counts the printed results that come to agree with ours (*resolved*) and those that
// cease to (*broken*). It passes if it resolves more than twice as many as it breaks.

// %% tags=["published-only"]
const figure1 = paper.table("figure-1/{code}/total/{year}", {
  e0: "e0",
  M: "M",
  "dM-percent": "percent",
});
figure1.claim(snapshots);

// %% tags=["published-only"]
const otherYears = await analysisTable("dutch-other-years", { inputs: {} }, async (data) => {
  const dutch = await readHmd(data, "NLD");
  return [
    { source: "1902", ...measuresIn(dutch, 1900, 1902) },
    { source: "2002", ...measuresIn(dutch, 2000, 2002) },
    { source: "2000–03", ...measuresIn(dutch, 2000, [2000, 2003]) },
  ];
});
const [in1902, in2002, pooledYears] = otherYears;

// %% tags=["published-only"]
//| label: tbl-dutch
//| number: R1
//| tbl-cap: The Dutch figures that the text gives for 1900 and 2000, beside ours from those years and from three other life tables that we tried.
const candidates = [{ source: "1900", ...earliest }, in1902, { source: "2000", ...latest }];
table(
  [...candidates, in2002, pooledYears].map((row) => {
    const [e0, M, percent] = figure1.compare([row]);
    return { "Life table of": row.source, e0, "Modal age": M, "Modal value, %": percent };
  }),
);

// %% tags=["published-only"]
const twoYearsLate = figure1.trial([in1902], {
  cause: "misprint",
  name: "The Dutch life table of 1902 for 1900",
});
twoYearsLate.helped.suspect(
  "misprint",
  "The life table of 1902 gives the printed mode and modal value, but not the life expectancy.",
);
paper.erratum(twoYearsLate, {
  where: "The text on Figure 1, 1900",
  text: `The mode and the modal value given for 1900 seem to be those of 1902, which are ${in1902.M.toFixed(2)} and ${in1902.percent.toFixed(2)}%. The life expectancy is that of 1900, since 1902 gives ${in1902.e0.toFixed(2)}.`,
});

// %% tags=["published-only"]
const fourYears = figure1.trial([pooledYears], {
  cause: "unstated-method",
  name: "One Dutch life table for 2000–03",
});
paper.erratum(fourYears, {
  where: "The text on Figure 1, 2000",
  text: `One life table for 2000–03 gives the life expectancy and the mode that are printed for 2000: ${pooledYears.e0.toFixed(2)} and ${pooledYears.M.toFixed(2)}. Its modal value is ${pooledYears.percent.toFixed(2)}%, which is not the printed one. We found these years by trying several.`,
});
figure1.open().suspect("unexplained", "No life table that we tried gives this modal value.");

// %% [markdown]
// ## Gompertz: a pure shift {#sec-gompertz}
//
// The *force of mortality* $\mu(x)$, or hazard, is the death rate at the exact age $x$. Deaths peak
// where it equals its own relative rate of increase. In the paper's first model it starts from the
// level $e^\alpha$, rises with age at the rate $\beta$, and falls with time $t$ at the rate $\rho$:
//
// $$\mu(x, t) = e^{\alpha - \rho t + \beta x}, \qquad M(t) = \frac{\ln \beta - \alpha + \rho t}{\beta}.$$ {#eq-gompertz}
//
// The mode climbs by $\rho/\beta$ a year. The share alive at the mode tends to $1/e$ and the modal
// value to $\beta/e$, so the curve moves and keeps its shape (@fig-gompertz).

// %% tags=["parameters"]
const alpha = -11; // -13 to -9 by 0.1
const beta = 0.1; // 0.08 to 0.14 by 0.002
const rho = 0.01; // 0 to 0.015 by 0.001

// %%
//| label: fig-gompertz
//| number: "2"
//| fig-cap: Survivors and deaths at three times $t$, in years, in the Gompertz model with $\alpha = `{ts} alpha`$, $\beta = `{ts} beta`$ and $\rho = `{ts} rho`$.
const gompertzAt = gompertzChange({ alpha: alpha, beta: beta, rho: rho });
const panel = { width: 290, height: 230, legend: true } as const;

function survivorsAndDeaths(lawAt: (time: number) => Law, times: number[]) {
  const rows = curves(lawAt, times);
  const byAge = { ...panel, x: "age", xTitle: "Age", series: "time", yFormat: ".0%" } as const;
  return {
    hconcat: [
      lineChart(rows, { ...byAge, y: "survivors", yTitle: "Survivors" }),
      lineChart(rows, { ...byAge, y: "deaths", yTitle: "Deaths", yDomain: [0, 0.055] }),
    ],
  };
}

figure(survivorsAndDeaths(gompertzAt, [0, 200, 400]));

// %% [markdown]
// The paper measures the spread of deaths in two ways. The *standard deviation from the mode* is
// $SDM = \sqrt{\int (x - M)^2 d(x)\,dx}$, where $d(x)$ is the density of deaths at all ages. The
// *interval* for 90% is the number of years before the mode at which 90% are still alive, and
// likewise for 75% and 50%. The paper's text reports the following measures of this model.

// %%
const gompertzLimit = byIntegrals(gompertzAt(400));
const firstMode = byIntegrals(gompertzAt(0)).M;
paper.claim({
  "text/gompertz/M-intercept": firstMode,
  "text/gompertz/M-slope": (gompertzLimit.M - firstMode) / 400,
  "text/gompertz/lM": gompertzLimit.lM,
  "text/gompertz/dM": gompertzLimit.dM,
  "text/gompertz/A90": gompertzLimit.A90,
  "text/gompertz/A75": gompertzLimit.A75,
  "text/gompertz/A50": gompertzLimit.A50,
});

// %% [markdown]
// ## The logistic curve {#sec-logistic}
//
// The curve of deaths shifts in the same way if mortality levels off at high ages, as it does in
// the logistic model, $\mu(x) = e^{\alpha + \beta x} / (1 + e^{\alpha + \beta x})$. @tbl-logistic
// takes the parameters that @bongaarts-2005 fitted to fourteen countries, and turns them into a
// mode and a modal value.

// %%
const table1 = paper.table("table-1/{code}/{sex}", {
  alpha: { label: "α" },
  beta: { label: "β" },
  M: { label: "Modal age", range: "rangeOfM" },
  dM: { label: "Modal value", range: "rangeOfDM" },
});
const fourteen = table1
  .inputs<{ code: string; sex: string; alpha: number; beta: number }>()
  .map((row) => ({
    ...row,
    country: countryNames[row.code],
    ...logisticPeak(row.alpha, row.beta),
    ...roundingRanges(row.alpha, row.beta),
  }));
const roundingError = average(fourteen, ({ rangeOfM: [low, high] }) => (high - low) / 2);

// %%
//| label: tbl-logistic
//| number: "1"
//| tbl-cap: The mode and the modal value of the logistic curve in fourteen countries, from its average parameters in 1950–2000.
table1.claim(fourteen).show({ rows: ["country"], across: "sex", labels: labels });
const closeByRange = table1.select({ quantity: "M" }).claims.filter(({ byRange }) => byRange);

// %% [markdown] tags=["published-only"]
// The printed parameters are rounded, which alone can move a mode by about
// `{ts} roundingError.toFixed(1)` years either way. So a value counts as close if some parameters
// that round to the printed ones would give it. That is a weak test, and
// `{ts} outOf(closeByRange.length, fourteen.length)`
// modes pass only by it. The text also gives the modal value for $\alpha = -11$ and $\beta = 0.1$.

// %% tags=["published-only"]
paper.claim({ "text/logistic/dM": logisticPeak(-11, 0.1).dM });

// %% [markdown]
// ## Siler: compression first, then the shift {#sec-siler}
//
// To start from a world in which many children die, the paper adds a term for childhood and one
// that is the same at all ages, as Siler did. The first falls with time at the rate $\rho_1$, and
// the rest at the rate $\rho_2$:
//
// $$\mu(x, t) = 0.2\,e^{-x - \rho_1 t} + 0.003\,e^{-\rho_2 t} + e^{\alpha_3 + 0.1 x - \rho_2 t}.$$ {#eq-siler}
//
// Most of the children who are saved go on to die in old age (@fig-siler). So the modal value rises,
// but only until there are no more children to save (@fig-siler-trend).

// %% tags=["parameters"]
const childProgress = 0.015; // 0 to 0.03 by 0.001
const adultProgress = 0.01; // 0 to 0.015 by 0.001

// %%
//| label: fig-siler
//| number: 3a
//| fig-cap: Survivors and deaths at four times $t$ in the Siler model with $\alpha_3 = -11$, $\rho_1 = `{ts} childProgress`$ and $\rho_2 = `{ts} adultProgress`$. The axis of deaths is cut off at 5.5%.
const silerWith = (alpha3: number) =>
  silerChange({
    alpha1: Math.log(0.2),
    beta1: 1,
    rho1: childProgress,
    alpha2: Math.log(0.003),
    rho2: adultProgress,
    alpha3,
    beta3: 0.1,
    rho3: adultProgress,
  });
const silerAt = silerWith(-11);
figure(survivorsAndDeaths(silerAt, [0, 100, 200, 400]));

// %%
//| label: fig-siler-trend
//| number: 3b
//| fig-cap: The mode and the modal value over time in the same model. The paper’s caption has $\alpha_3 = -8.5$ for this panel and $-11$ for the other, so we draw both.
const silerTrend = [-11, -8.5].flatMap((alpha3) =>
  range(0, 401, 20).map((time) => {
    const { fineM, dM } = byLifeTable(silerWith(alpha3)(time));
    return { time, level: `α₃ = −${-alpha3}`, M: fineM, dM };
  }),
);
const overTime = { ...panel, x: "time", xTitle: "Years", series: "level" } as const;
figure({
  hconcat: [
    lineChart(silerTrend, { ...overTime, y: "M", yTitle: "Modal age" }),
    lineChart(silerTrend, { ...overTime, y: "dM", yTitle: "Modal value", yFormat: ".2~%" }),
  ],
});

// %% [markdown]
// @tbl-models follows both models for 400 years. The paper writes integrals, but its numbers come
// from an ordinary life table. The hazard at each birthday serves as the death rate for that year
// of age, each death counts at its whole age, and the mode is the whole age with the most deaths.

// %%
//| label: tbl-models
//| number: "2"
//| tbl-cap: The mode, the modal value and the standard deviation from the mode in the two models, after $t$ years.
const table2 = paper.table("table-2/{model}/t={t}", { ...modeColumns, SDM: "SDM" });

/** The rows of Table 2, by one way to measure a law. */
function modelRows<Measures>(measure: (law: Law) => Measures, siler = silerAt) {
  return range(0, 401, 100).flatMap((t) => [
    { model: "gompertz", t, ...measure(gompertzAt(t)) },
    { model: "siler", t, ...measure(siler(t)) },
  ]);
}

const models = modelRows(byLifeTable);
table2.claim(models).show({ across: "model", labels: labels });
const lastGompertz = rowWith(models, { model: "gompertz", t: 400 });
const lastSiler = rowWith(models, { model: "siler", t: 400 });

// %% [markdown] tags=["published-only"]
// For the Gompertz model the paper prints one $SDM$ at all five times. Ours is
// `{ts} rowWith(models, { model: "gompertz", t: 0 }).SDM.toFixed(2)` at the start, and grows to
// `{ts} lastGompertz.SDM.toFixed(2)` as the young tail of the curve moves clear of age 0.

// %% [markdown] tags=["fold", "published-only"]
// ### How Table 2 was made
//
// We inferred the life table and its whole ages from the printed numbers, and we corrected one
// parameter in the table's caption. Three trials test these steps on Table 2 and on the figures of
// the text. The text starts its Siler model from $e^{\alpha_3} = 0.0002$, or $\alpha_3 = -8.5$, and
// compares it with Sweden in 1800.

// %% tags=["published-only"]
const textModel = silerWith(Math.log(0.0002))(0);
const gompertzText = paper.table("text/gompertz/t={t}", ["e0"]);
const silerText = paper.table("text/siler/t=0", ["e0", "M", "dM"]);
const figure3Text = paper.table("text/siler-figure-3/t=0", ["A90", "A75", "A50"]);

/** Every figure of the text that depends on how a law is measured. */
function modelFigures(measure: (law: Law) => object) {
  return [
    ...gompertzText.results([0, 400].map((t) => ({ t, ...measure(gompertzAt(t)) }))),
    ...silerText.results([measure(textModel)]),
    ...figure3Text.results([measure(silerAt(0))]),
  ];
}

paper.claim(modelFigures(byLifeTable));
paper.claim({
  "text/siler/t=0/mu0-per-1000": 1000 * textModel.hazard(0),
  "text/siler-figure-3/SDM-minimum": Math.min(
    ...rowsWith(models, { model: "siler" }).map(({ SDM }) => SDM),
  ),
});

// %% tags=["published-only"]
const swedishText = paper.table("text/SWE/total/1800", {
  "infant-mortality-per-1000": "infantDeaths",
  e0: "e0",
  M: "M",
});

function in1800(population: Population) {
  const lives = tableOf(population, 1800);
  const { e0, M: fineM } = measuresIn(population, 1800);
  const M = modalAge(lives, { method: "discrete" }).mode;
  return { infantDeaths: 1000 * lives.q[0], e0, M, fineM };
}

const [sweden] = await analysisTable("sweden-1800", { inputs: {} }, async (data) => [
  in1800(await readHmd(data, "SWE")),
]);
paper.claim(swedishText.results([sweden]));

// %% tags=["published-only"]
const integrals = modelRows(byIntegrals);
const lifeTables = paper.without([...table2.results(integrals), ...modelFigures(byIntegrals)], {
  name: "A life table in place of the models’ integrals",
});
const infantDeaths = 1000 * (1 - silerAt(0).survival(1));
paper.erratum(lifeTables, {
  where: "Table 2, and the text on the models",
  text: `The numbers come from a life table whose death rates are the hazards at whole ages. It gives ${outOf(tally(lifeTables.after).exact, lifeTables.tried)} printed values exactly, and the integrals give ${tally(lifeTables.before).exact}. The hazard falls fast after birth, so that table overstates infant mortality: at the start of the Siler model it has ${(1000 * tabulate(silerAt(0)).q[0]).toFixed(0)} deaths per 1,000 births, where the integral has ${infantDeaths.toFixed(0)}.`,
});

// %% tags=["published-only"]
const kannistoModes = [
  ...table2.results(models.map(({ model, t, fineM }) => ({ model, t, M: fineM }))),
  ...silerText.results([{ M: byLifeTable(textModel).fineM }]),
  ...swedishText.results([{ M: sweden.fineM }]),
];
const wholeModes = paper.without(kannistoModes, { name: "Modes as whole ages" });
paper.erratum(wholeModes, {
  where: "Table 2, and Sweden in 1800",
  text: `A mode that is printed without decimals is the whole age with the most deaths, and not the rounded mode of Kannisto that the paper uses elsewhere. His method gives ${sweden.fineM.toFixed(2)} for Sweden, where ${swedishText.at({}).get("M").printed} is printed, and ${byLifeTable(silerAt(0)).fineM.toFixed(2)} for the start of the Siler model, where ${table2.at({ model: "siler", t: 0 }).get("M").printed} is.`,
});

// %% tags=["published-only"]
const asCaptioned = rowsWith(modelRows(byLifeTable, silerWith(-8.5)), { model: "siler" });
const caption = table2.without(asCaptioned, { cause: "misprint", name: "α₃ = −11 in Table 2" });
paper.erratum(caption, {
  where: "Table 2, caption",
  text: `The caption has α₃ = −8.5, but the table was computed with −11, as in the caption of Figure 3a. With −8.5 the first mode would be ${asCaptioned[0].M}, and not ${table2.at({ model: "siler", t: 0 }).get("M").printed}.`,
});

// %% tags=["published-only"]
paper.stated(
  [
    ...table2.results(modelRows(byIntegrals, silerWith(-8.5))),
    ...modelFigures(byIntegrals),
    ...swedishText.results([{ M: sweden.fineM }]),
  ],
  { name: "All three steps together" },
);

// %% tags=["published-only"]
const leastSpread = paper
  .at("text/siler-figure-3/SDM-minimum")
  .implies((printed) => printed("table-2/siler/t=400/SDM"), { name: "Contradiction with Table 2" });
paper.erratum(leastSpread, {
  where: "The text on Table 2",
  text: `The least SDM of the Siler model is given as ${leastSpread.printed}. Table 2 has ${leastSpread.implied}, and we find ${leastSpread.ours}.`,
});
paper
  .select("text/gompertz/M-intercept", "text/gompertz/dM")
  .repeats("Table 2 prints the Gompertz model’s first mode and last modal value too.");

// %%
const study = { codes: countries, firstYear: firstYear };
const yearly = await analysisTable("yearly-measures", { inputs: study }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes)).flatMap((population) =>
    yearsOf(population)
      // A five-year mean for the first year needs the two before it.
      .filter((year) => year >= inputs.firstYear - 2)
      .map((year) => measuresIn(population, year)),
  ),
);
const studied = listed([...new Set(yearly.map(({ country }) => country))]);

/** A measure's means over five years, in each country. */
function smoothed(y: "M" | "dM") {
  const rows = yearly.map((row) => ({ country: row.country, year: row.year, value: row[y] }));
  return movingAverage(rows, { x: "year", y: "value", window: 5, by: ["country"] });
}

const drawn = smoothed("M").filter(({ value }) => value !== null);
const from = required(
  min(drawn, ({ year }) => year),
  `A five-year mean from ${firstYear}`,
);
const to = Math.max(...drawn.map(({ year }) => year));

// %% [markdown]
// ## From models to countries {#sec-countries}
//
// If the hypothesis is right, real populations should pass through the same two phases: the mode
// should keep rising (@fig-modes) after the modal value has levelled off (@fig-values). We take
// the five-year means that HMD has between `{ts} from` and `{ts} to` for the following:
// `{ts} studied`.

// %%
const paperEnds = {
  data: { values: [{}] },
  mark: { type: "rule", strokeDash: [3, 3], color: colors.grey, tooltip: null },
  encoding: { x: { datum: 2000, type: "quantitative" } },
};
const spans2000 = from < 2000 && to > 2000;
const endNote = spans2000 ? "The paper stops at the dashed line." : "The paper stops in 2000.";
const byCountry = {
  x: "year",
  y: "value",
  series: "country",
  xTitle: "Year",
  width: 540,
  height: 300,
  layers: spans2000 ? [paperEnds] : [],
} as const;

// %%
//| label: fig-modes
//| number: 4a
//| fig-cap: The modal age at death of both sexes together, as a centred five-year mean, from `{ts} from` to `{ts} to`. `{ts} endNote`
figure(lineChart(smoothed("M"), { ...byCountry, yTitle: "Modal age at death" }));

// %% tags=["key-figure"]
//| label: fig-values
//| number: 4b
//| fig-cap: The modal value, which is the share of all life-table deaths that fall at the commonest age, as a centred five-year mean from `{ts} from` to `{ts} to`. A rising line means that lifespans grow more alike, and under a pure shift it would be flat. `{ts} endNote`
const shareOfDeaths = { yTitle: "Share of deaths at the modal age", yFormat: ".2~%" };
figure(lineChart(smoothed("dM"), { ...byCountry, ...shareOfDeaths }));

// %% [markdown] tags=["rerun-only"]
// Kannisto's method takes the highest point of a ragged curve. Where a population has few deaths,
// its mode jumps from year to year, and chance tends to raise its modal value.

// %% [markdown]
// In @tbl-countries the mode and the modal value are centred five-year means. The intervals and
// $SDM$ are measured from that mode, in the life table of the single year and by whole ages. Our
// copy of the paper has only the first of its three intervals.

// %%
const span = { codes: countries, lastYear: lastYear };
const observed = await analysisTable("observed-rows", { inputs: span }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes)).flatMap((population) =>
    observedRows(population, inputs.lastYear),
  ),
);
const spreadColumns = { A90: { label: "90% interval" }, SDM: "SDM" };
const shownColumns = [
  "M",
  "dM",
  { key: "A90", label: "90%", group: "Years before the mode" },
  { key: "A75", label: "75%", group: "Years before the mode", format: ".1f" },
  { key: "A50", label: "50%", group: "Years before the mode", format: ".1f" },
  "SDM",
];

// %%
//| label: tbl-countries
//| number: "3"
//| tbl-cap: The mode, the modal value and the spread of deaths, as observed in every fifth year.
const table3 = paper.table("table-3/{code}/total/{year}", { ...modeColumns, ...spreadColumns });
table3.claim(observed).show({ rows: ["country", "year"], columns: shownColumns });

// %% [markdown]
// The paper also asks how near each country has come to the Gompertz model. It fits that model to
// $q(x)$, the probability of dying within the year, at ages 30 to 90, and marks these rows of its
// table with a star. We fit a line to $\ln q(x)$ by least squares (@tbl-fits).

// %%
const fitted = await analysisTable("fitted-rows", { inputs: span }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes)).flatMap((population) =>
    fittedRows(population, inputs.lastYear),
  ),
);
const starred = paper.table("table-3/{code}/total/{year}/gompertz-{quantity}", {
  alpha: { label: "α" },
  beta: { label: "β" },
  ...modeColumns,
  ...spreadColumns,
});

// %% tags=["fold"]
//| label: tbl-fits
//| number: 3*
//| tbl-cap: The same measures from a fitted Gompertz curve, in the last two of those years. A year is left out if some age from 30 to 90 has no deaths.
if (fitted.length === 0) skipCell("In both years, some age from 30 to 90 has no deaths.");
starred
  .claim(fitted)
  .show({ rows: ["country", "year"], columns: ["alpha", "beta", ...shownColumns] });

// %% tags=["published-only"]
const readings = await analysisTable(
  "other-readings",
  { inputs: countries },
  async (data, codes) => {
    const ways = {
      "Mean of years t − 1 to t + 3": late,
      "Mean of years t − 4 to t": { from: -4 },
      "Mean of years t to t + 4": { from: 0 },
      "One life table for t − 2 to t + 2": { ...centred, pooled: true },
      "One life table for t to t + 4": { from: 0, pooled: true },
    };
    const populations = await readPopulations(data, codes);
    return Object.entries(ways).flatMap(([reading, years]) =>
      populations
        .flatMap((population) => observedRows(population, 2000, { mode: years, value: years }))
        .map(({ code, year, M, dM, A90, SDM }) => ({ reading, code, year, M, dM, A90, SDM })),
    );
  },
);
const lateRows = rowsWith(readings, { reading: "Mean of years t − 1 to t + 3" });

/** How many of the printed values of one measure some rows reproduce, in words. */
function agreeing(rows: { code: string; year: number; M: number; dM: number }[], y: "M" | "dM") {
  const claims = table3.compare(
    rows.map((row) => ({ code: row.code, year: row.year, [y]: row[y] })),
  );
  return outOf(claims.filter(agrees).length, claims.length);
}

const inJapanOrSweden = ({ code }: { code: string }) => ["JPN", "SWE"].includes(code);
const elsewhere = (row: { code: string }) => !inJapanOrSweden(row);

// %% [markdown] tags=["published-only"]
// ### Which five years were averaged? {#sec-window}
//
// We reproduce `{ts} agreeing(observed, "dM")` printed modal values, but only
// `{ts} agreeing(observed, "M")` modes, and the intervals and $SDM$ inherit that difference. So we
// tried other ways to take five years (@tbl-readings). For the mode, the best is a *late window*,
// from one year before to three years after. It gives
// `{ts} agreeing(lateRows.filter(inJapanOrSweden), "M")` modes of Japan and Sweden, and
// `{ts} agreeing(lateRows.filter(elsewhere), "M")` elsewhere. So it explains only a part of the table.
// It does not improve the modal values, which we leave centred.

// %% tags=["published-only"]
//| label: tbl-readings
//| number: R2
//| tbl-cap: How many of Table 3’s observed values are exact or close, under each way to take five years around the year $t$.
table3.showReadings({
  "Mean of years t − 2 to t + 2: ours": observed,
  ...Object.fromEntries(group(readings, ({ reading }) => reading)),
});

// %% tags=["published-only"]
const lateModes = lateRows.map(({ code, year, M, A90, SDM }) => ({ code, year, M, A90, SDM }));
const lateWindow = table3.trial(lateModes, {
  cause: "unstated-method",
  name: "The mode as the mean of years t − 1 to t + 3",
});

// %% [markdown] tags=["fold", "published-only"]
// ### Whole ages in Table 3
//
// The printed intervals start at whole ages, although the paper's equation 17 does not. An interval
// therefore carries the error of its mode, and we count its verdict apart.

// %% tags=["published-only"]
const continuous = await analysisTable("exact-ages", { inputs: countries }, async (data, codes) =>
  (await readPopulations(data, codes))
    .flatMap((population) => observedRows(population, 2000, { wholeAge: false }))
    .map(({ code, year, A90, SDM }) => ({ code, year, A90, SDM })),
);
const wholeAges = table3.stated(continuous, { name: "Whole ages in Table 3" });
const printedRows = table3.printed(observed.filter((row) => table3.results([row]).length > 0));
const isWhole = (age: number) => Math.abs(age - Math.round(age)) < 0.01;
const startWhole = printedRows.filter(({ M, A90 }) => isWhole(M - A90));
paper.erratum(wholeAges, {
  where: "Table 3, intervals and SDM",
  text: `Deaths are counted at whole ages. In ${outOf(startWhole.length, printedRows.length)} printed rows, the mode less the 90% interval is a whole number.`,
});

// %% tags=["published-only"]
const sameVerdict = printedRows.filter(({ code, year }) => {
  const row = table3.at({ code, year });
  return row.get("A90").verdict === row.get("M").verdict;
});
table3
  .select({ quantity: "A90" })
  .repeats(
    `The interval is the mode less a whole age, and has the mode’s verdict in ${outOf(sameVerdict.length, printedRows.length)} rows.`,
  );

// %% tags=["published-only"]
const oneHigher = await analysisTable(
  "fits-one-higher",
  { inputs: countries },
  async (data, codes) =>
    (await readPopulations(data, codes)).flatMap((population) =>
      fittedRows(population, 2000, { offset: 1 }),
    ),
);
const shortfalls = starred
  .select({ quantity: "M" })
  .claims.map(({ difference }) => -required(difference, "A difference"));

// %% [markdown] tags=["fold", "published-only"]
// ### Fitted ages that seem one year high
//
// The printed modes of the Gompertz fits are `{ts} Math.min(...shortfalls).toFixed(1)` to
// `{ts} Math.max(...shortfalls).toFixed(1)` years above ours. That happens if the rows of a life
// table are counted from 1, so that $q(29)$ is taken for age 30. We came to this by trying several
// readings against the printed parameters, so its trial is no independent check.

// %% tags=["published-only"]
//| label: tbl-offset
//| number: R3
//| tbl-cap: The results of the Gompertz fits whose agreement changes when $q(x)$ is entered at the next age.
const nextAge = starred
  .trial(oneHigher, { cause: "unstated-method", name: "q(x) entered at age x + 1", on: lateWindow })
  .show({ before: "At x", after: "At x + 1" });

// %% tags=["published-only"]
paper.erratum(nextAge, {
  where: "Table 3, Gompertz fits",
  text: `q(x) appears to be entered at age x + 1, which makes the fitted modes about a year too high. That reading gives ${outOf(tally(nextAge.after).agree, nextAge.tried)} printed values, and the plain one gives ${tally(nextAge.before).agree}.`,
});

// %% tags=["published-only"]
const olderRows = await analysisTable("older-observed-rows", { inputs: {} }, async (data) =>
  Object.entries(await earlierDownloads(data)).flatMap(([download, populations]) =>
    populations.flatMap((population) =>
      Object.entries({ centred: centred, late: late }).flatMap(([window, mode]) =>
        observedRows(population, 2000, { mode }).map((row) => ({ download, window, ...row })),
      ),
    ),
  ),
);
const olderFits = await analysisTable("older-fitted-rows", { inputs: {} }, async (data) =>
  Object.entries(await earlierDownloads(data)).flatMap(([download, populations]) =>
    populations
      .flatMap((population) => fittedRows(population, 2000, { offset: 1 }))
      .map((row) => ({ download, ...row })),
  ),
);

// %% tags=["published-only"]
const olderDutch = await analysisTable("older-dutch-years", { inputs: {} }, async (data) =>
  Object.entries(await earlierDownloads(data)).flatMap(([download, populations]) =>
    rowsWith(populations, { code: "NLD" }).flatMap((dutch) =>
      [1900, 2000].map((year) => ({ download, ...measuresIn(dutch, year) })),
    ),
  ),
);
const olderSweden = await analysisTable("older-sweden-1800", { inputs: {} }, async (data) => [
  { download: "2009", ...in1800(await readHmd(data, "SWE", { source: "hmd-2009" })) },
]);

// %% tags=["published-only"]
const older = (download: string, window: string) => rowsWith(olderRows, { download, window });
const revisions = [...older("2009", "centred"), ...older("2017", "centred")].map(
  ({ code, year, M }) => Math.abs(M - rowWith(observed, { code, year }).M),
);

// %% [markdown] tags=["published-only"]
// ### The data have changed {#sec-revisions}
//
// The paper used HMD as it stood in May 2005, and we use a download of 2022. The peak of deaths is
// flat and ragged, so its highest point is sensitive to revisions. Between our earlier downloads
// and that of 2022, a mode of @tbl-countries moved by up to `{ts} Math.max(...revisions).toFixed(1)`
// years. We try each earlier download, on top of the late window and the higher ages. For England
// and Wales we have only *abridged* rates, for five years of age and of time. We scale today's
// deaths to them, which cannot undo a revision within those five years.

// %% tags=["published-only"]
/** Tries one download on every result that it reaches. */
function tryDownload(download: string, name: string) {
  const results = [
    ...table3.results(rowsWith(olderRows, { download, window: "late" })),
    ...starred.results(rowsWith(olderFits, { download })),
    ...figure1.results(rowsWith(olderDutch, { download })),
    ...swedishText.results(rowsWith(olderSweden, { download })),
  ];
  return paper.trial(results, { cause: "data-revision", name, on: nextAge });
}

tryDownload("2009", "HMD of 2009 for Japan and Sweden");
tryDownload("2017", "HMD of 2017 for the Netherlands and the United States");
tryDownload("abridged", "Abridged rates of 2009 for all but Japan and Sweden");

// %% tags=["fold", "published-only"]
//| label: tbl-vintages
//| number: R4
//| tbl-cap: How many of Table 3’s observed values are exact or close on earlier downloads of HMD, with the mode from the centred and from the late window.
table3.showReadings({
  "Japan and Sweden, 2009, centred": older("2009", "centred"),
  "Japan and Sweden, 2009, late": older("2009", "late"),
  "Netherlands and United States, 2017, centred": older("2017", "centred"),
  "Netherlands and United States, 2017, late": older("2017", "late"),
  "All but Japan and Sweden, abridged 2009, centred": older("abridged", "centred"),
  "All but Japan and Sweden, abridged 2009, late": older("abridged", "late"),
});

// %% tags=["published-only"]
paper.erratum(lateWindow, {
  where: "Table 3, modal age",
  text: `The modes of Japan and Sweden seem to be means of the years t − 1 to t + 3. On the data of 2009 that window gives ${agreeing(older("2009", "late"), "M")} modes of these countries, and the centred one ${agreeing(older("2009", "centred"), "M")}. Elsewhere it gives only ${agreeing(lateRows.filter(elsewhere), "M")} on today’s data.`,
});

// %% tags=["published-only"]
table3
  .open({ code: ["JPN", "SWE"] })
  .suspect(
    "unexplained",
    "The late window does not give the printed value, on the data of 2022 or of 2009.",
  );
table3
  .open()
  .suspect(
    "data-revision",
    "No trial that passed gives the printed value. For this country we have no data by single age from before 2017, and the paper’s are of 2005.",
  );
starred
  .open({ quantity: ["alpha", "M"] })
  .suspect(
    "unstated-method",
    "Entering q(x) at age x + 1 removes much of the difference, but not all.",
  );
starred
  .open()
  .suspect(
    "unexplained",
    "Our Gompertz slope is a little off the printed one under either reading.",
  );

// %%
/** The trend per decade in the median country. */
const medianTrend = (trends: Trends[], y: Measure) =>
  required(
    median(trends, (row) => row[y]),
    "A trend over more than ten years",
  );

// %% [markdown] tags=["published-only"]
// ## Do the conclusions stand?
//
// @tbl-conclusions puts the paper's conclusions to a test. Where the paper gives no threshold, we
// chose one, and the table names it. A trend is the slope of a straight line through a country's
// yearly figures.

// %% tags=["published-only"]
const limit = beta / Math.E;
const risingModes = trendsOver(yearly, 1900, 2000).filter(({ M }) => M > 0).length;
const fallingSpreads = trendsOver(yearly, 1970, 2000).filter(({ SDM }) => SDM < 0).length;
const firstHalf = trendsOver(yearly, 1900, 1950);
const secondHalf = trendsOver(yearly, 1950, 2000);
const earlyRise = medianTrend(firstHalf, "percent");
const lateRise = medianTrend(secondHalf, "percent");
const in1995 = rowsWith(observed, { year: 1995 });
const byMode = sort(in1995, ({ M }) => -M);
const bySpread = sort(in1995, ({ SDM }) => -SDM);

// %% tags=["published-only"]
//| label: tbl-conclusions
//| number: R5
//| tbl-cap: The paper’s conclusions in words, against our numbers.
conclusions([
  {
    statement: "In the models, the modal value settles at a constant.",
    stands: [lastGompertz, lastSiler].every(({ dM }) => Math.abs(dM - limit) < 0.0005),
    finding: `After 400 years it is ${lastGompertz.dM.toFixed(4)} (Gompertz) and ${lastSiler.dM.toFixed(4)} (Siler). We require both to be within 0.0005 of β/e, which is ${limit.toFixed(4)}.`,
  },
  {
    statement: "The mode rose in all five countries.",
    stands: risingModes === countries.length,
    finding: `Its trend up to 2000 rises in ${outOf(risingModes, countries.length)} countries.`,
  },
  {
    statement: "Their modal values levelled off after 1950.",
    stands: lateRise < earlyRise / 2,
    partly: lateRise < earlyRise,
    finding: `The median rise in a decade was ${earlyRise.toFixed(2)} percentage points up to 1950, in ${counted(firstHalf.length, "country", "countries")}, and ${lateRise.toFixed(2)} after it, in ${counted(secondHalf.length, "country", "countries")}. We take “levelled off” to mean that the rise at least halved.`,
  },
  {
    statement: "The spread of deaths still fell after 1970.",
    stands: fallingSpreads === countries.length,
    partly: fallingSpreads > 0,
    finding: `The trend in SDM from 1970 to 2000 falls in ${outOf(fallingSpreads, countries.length)} countries.`,
  },
  {
    statement: "Japan’s mode ended highest, England and Wales’s lowest.",
    stands: byMode[0].code === "JPN" && byMode.at(-1)?.code === "GBRTENW",
    finding: `In 1995 the modes were ${listed(byMode.map(({ country, M }) => `${M.toFixed(1)} (${country})`))}.`,
  },
  {
    statement: "Deaths are most widely spread in the United States.",
    stands: bySpread[0].code === "USA",
    finding: `In 1995 the two largest values of SDM were ${listed(bySpread.slice(0, 2).map(({ country, SDM }) => `${SDM.toFixed(1)} (${country})`))}.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// A pure shift would raise the mode, and leave the modal value and $SDM$ flat. @tbl-since sets the
// trends since `{ts} lastYear` beside those of the thirty years before. It stops before the
// COVID-19 pandemic.

// %%
const beforePandemic = 2019;
const since = trendsOver(yearly, lastYear, beforePandemic);
const before = trendsOver(yearly, lastYear - 30, lastYear);
const eraTrends = sort([...before, ...since], ({ country }) => country);

// %%
//| label: tbl-since
//| number: R6
//| tbl-cap: The linear trend per decade in the mode and in $SDM$, in years, and in the modal value, in percentage points. A trend needs more than ten years of data.
if (eraTrends.length === 0) skipCell("Neither period has more than ten years of data.");
table(eraTrends, {
  groupBy: "country",
  columns: [
    { key: "years", label: "Years" },
    { key: "M", label: "Modal age", format: "+.2f" },
    { key: "percent", label: "Modal value", format: "+.2f" },
    { key: "SDM", format: "+.2f" },
  ],
});

// %%
const gains = await analysisTable("recent-gains", { inputs: span }, async (data, inputs) =>
  (await readPopulations(data, inputs.codes)).flatMap((population) =>
    progressSince(
      { ...population, name: nameOf(population) },
      { sex: "total", from: inputs.lastYear, to: beforePandemic },
    ),
  ),
);

// %% [markdown]
// @tbl-gains splits the recent gain in life expectancy as @bergeron-boucher-2015 do, into the part
// due to a later mode (*shift*), the part due to a steeper rise of mortality with age
// (*compression*), and the part due to younger ages.

// %% tags=["fold"]
//| label: tbl-gains
//| number: R7
//| tbl-cap: The mode of a smooth curve (a P-spline) in the last year, with its 95% interval, and the gain in life expectancy at birth. The parts come from Siler’s law of mortality fitted to both years, and add up to the gain only as far as that law fits.
showProgress(gains);

// %% tags=["published-only"]
const higherPeaks = outOf(since.filter(({ percent }) => percent > 0).length, since.length);
const narrower = outOf(since.filter(({ SDM }) => SDM < 0).length, since.length);
const shiftShare = required(
  median(gains, ({ shift, gain }) => shift / gain),
  "The share of shift",
);

// %% [markdown] tags=["published-only"]
// In the median country, the shift gives `{ts} (100 * shiftShare).toFixed(0)`% of the gain since
// 2000. But the shift is not pure: the modal value went on rising in
// `{ts} higherPeaks` countries, and $SDM$ went on falling in
// `{ts} narrower`.

// %% [markdown] tags=["findings"]
// The models come out as printed, once they are run as life tables and one caption is corrected. We
// reproduce only `{ts} agreeing(observed, "M")` modes of the countries: some seem to be averaged a
// year late, and the data have changed. Since 2000, a shift has given
// `{ts} (100 * shiftShare).toFixed(0)`% of the median country's gain in life expectancy, but the
// modal value has risen further in `{ts} higherPeaks` countries.

// %% tags=["rerun-only"]
const overall = trendsOver(yearly, firstYear, beforePandemic);
const covered =
  overall.length > 0
    ? listed(overall.map(({ country, years }) => `${country} (${years})`))
    : studied;
const trendIn = (y: Measure, unit: string) => roseOrFell(medianTrend(overall, y), 2, unit);
const inWhich = countries.length > 1 ? "in the median country" : "on average";

// %% [markdown] tags=["findings", "rerun-only"]
// This run covers `{ts} covered`. In a decade, the mode
// `{ts} trendIn("M", "year")` `{ts} inWhich`. The share of deaths at the mode
// `{ts} trendIn("percent", "percentage point")`, and the spread of deaths around it
// `{ts} trendIn("SDM", "year")`. After 400 years of the models, that share is
// `{ts} (100 * lastGompertz.dM).toFixed(1)`% (Gompertz) and `{ts} (100 * lastSiler.dM).toFixed(1)`% (Siler).
