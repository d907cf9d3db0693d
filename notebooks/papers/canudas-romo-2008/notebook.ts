// ---
// title: The modal age at death and the shifting mortality hypothesis
// description: Once children stop dying, does the curve of deaths keep narrowing, or does it slide to older ages unchanged?
// paper: canudas-romo-2008
// bibliography: ../../references.bib
// order: 10
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown] tags=["claims"]
// In standard models of falling mortality the modal age at death rises without end, while the
// number who die at that age and the spread of deaths around it settle at constants. The narrowing
// of the twentieth century may therefore be a passing phase, to be followed by a pure shift. Five
// countries seem to be on the way there.
//
// **We replicate the working paper**, which used data of May 2005. The journal article cited above
// may have mended what we report as slips.

// %% [markdown]
// ## A century of Dutch deaths {#sec-netherlands}
//
// The mean age at death, life expectancy, is dragged down by every death in childhood. The adult
// mode $M$ is not. @fig-netherlands shows the two some 25 years apart in 1900, and closing as child
// mortality vanishes. The paper also follows the *modal value* $d(M)$, the share of all deaths that
// fall in the modal year of age: the higher it is, the more alike are people's lifespans.

// %%
import { groups, median, range } from "d3-array";
import {
  analysisTable,
  colors,
  conclusions,
  countsOf,
  erratum,
  figure,
  gompertzChange,
  lawLifeTable,
  lifeExpectancy,
  linearTrend,
  lineChart,
  logistic,
  modalAge,
  movingAverage,
  published,
  readHmd,
  sdAroundMode,
  silerChange,
  splitGain,
  table,
  tally,
  yearsOf,
  type Claim,
  type Law,
} from "modal-age";
import {
  countryOf,
  fitResults,
  gompertzFit,
  peakOf,
  readings,
  stemOf,
  tableOf,
  tableResults,
  tableRows,
} from "./countries.js";
import {
  byYearlySteps,
  curves,
  gompertzMeasures,
  intervals,
  logisticResults,
  resultsAt,
  wholeAgeMeasures,
} from "./models.js";

const paper = await published({ kinds: "../kinds.csv" });
const agrees = ({ verdict }: Claim) => verdict === "exact" || verdict === "close";
const stillOpen = (prefix: string) =>
  paper.claims(prefix).filter(({ cause }) => cause === "unexplained");

// %%
//| label: fig-netherlands
//| number: "1"
//| fig-cap: Life-table deaths after age 2 in the Netherlands, both sexes. Dots mark the mode and the modal value, and dashed lines life expectancy.
const dutch = await analysisTable(
  "dutch-measures",
  { inputs: [1900, 1902, 1950, 2000, 2002] },
  async (data, years) => {
    const population = await readHmd(data, "NLD");
    return years.map((year) => {
      const lives = tableOf(population, year);
      return { year, e0: lifeExpectancy(lives), ...peakOf(lives) };
    });
  },
);
const dutchDeaths = await analysisTable(
  "dutch-deaths",
  { inputs: [1900, 1950, 2000] },
  async (data, years) => {
    const population = await readHmd(data, "NLD");
    return years.flatMap((year) => {
      const { d } = tableOf(population, year);
      return range(2, 106).map((age) => ({ year: String(year), age, deaths: d[age] }));
    });
  },
);
const marked = {
  values: dutch
    .filter(({ year }) => year % 50 === 0)
    .map((row) => ({ ...row, year: String(row.year) })),
};
const at = (field: string) => ({ field, type: "quantitative" });
const byYear = { field: "year", type: "nominal" };
figure(
  lineChart(dutchDeaths, {
    x: "age",
    y: "deaths",
    series: "year",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of all deaths",
    yFormat: ".1%",
    layers: [
      {
        data: marked,
        mark: { type: "rule", strokeDash: [4, 4] },
        encoding: { x: at("e0"), color: byYear },
      },
      {
        data: marked,
        mark: { type: "point", size: 70, opacity: 1 },
        encoding: { x: at("M"), y: at("dM"), color: byYear },
      },
    ],
  }),
);

// %% [markdown]
// The figures that the text quotes are not all those of 1900 and 2000. Most of those that are not
// belong to the tables of two years later.

// %%
const dutchResults = (later: number) =>
  dutch
    .filter(({ year }) => [1900, 2000].includes(year - later))
    .flatMap(({ year, e0, M, dM }) =>
      resultsAt(`figure-1/NLD/total/${year - later}/`, { e0, M, "dM-percent": 100 * dM }),
    );
paper.claim(dutchResults(0), { show: "count" });
const twoYearsLater = paper.compare(dutchResults(2));
table(
  twoYearsLater.map((claim) => ({
    Result: claim.label,
    "Year stated": paper.get(claim.id),
    "Two years later": claim,
  })),
);
paper.explain(twoYearsLater.filter(agrees), {
  cause: "misprint",
  evidence: "tested",
  note: "The life table of two years later gives the printed value.",
});
paper.explain(stillOpen("figure-1/"), {
  cause: "unexplained",
  evidence: "conjectured",
  note: "Neither 2000 nor 2002 gives this modal value.",
});
erratum({
  kind: "misprint",
  where: "Figure 1",
  evidence: "tested",
  text: "The mode and modal value given for 1900 are those of 1902. The life expectancy and mode given for 2000 are those of 2002.",
});

// %% [markdown]
// ## Gompertz: a pure shift {#sec-gompertz}
//
// Deaths peak where the force of mortality equals its own relative rate of increase. Let mortality
// rise with age at the rate $\beta$, and fall with time at the rate $\rho$:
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
//| fig-cap: Survivors and deaths in the Gompertz model with mortality that falls at a steady rate.
const gompertzAt = gompertzChange({ alpha: alpha, beta: beta, rho: rho });
function survivorsAndDeaths(lawAt: (time: number) => Law, times: number[]) {
  const rows = times.flatMap((time) => curves(lawAt(time), time));
  const panel = {
    x: "age",
    xTitle: "Age",
    series: "time",
    legend: true,
    width: 290,
    height: 250,
  } as const;
  return {
    hconcat: [
      lineChart(rows, { ...panel, y: "l", yTitle: "Survivors", yFormat: ".0%" }),
      lineChart(rows, { ...panel, y: "d", yTitle: "Deaths", yFormat: ".1%", yDomain: [0, 0.055] }),
    ],
  };
}
figure(survivorsAndDeaths(gompertzAt, [0, 200, 400]));

// %%
const [gompertzNow, gompertzLater] = [gompertzAt(0), gompertzAt(400)];
const firstMode = gompertzNow.mode ?? NaN;
paper.claim([
  ...resultsAt("text/gompertz/", {
    lM: gompertzLater.atMode?.survival ?? NaN,
    dM: gompertzLater.atMode?.density ?? NaN,
    "M-intercept": firstMode,
    "M-slope": ((gompertzLater.mode ?? NaN) - firstMode) / 400,
    ...intervals(gompertzLater, gompertzLater.mode ?? NaN),
    "t=0/e0": lifeExpectancy(byYearlySteps(gompertzNow)),
    "t=400/e0": lifeExpectancy(byYearlySteps(gompertzLater)),
  }),
  {
    id: "text/logistic/dM",
    computed: logistic({ a: Math.exp(-11), b: 0.1 }).atMode?.density ?? NaN,
  },
]);

// %% [markdown]
// ## The logistic curve {#sec-logistic}
//
// The same holds if mortality levels off at high ages. @tbl-logistic takes the parameters that
// @bongaarts-2005 fitted to fourteen countries, and turns them into a mode and a modal value. They
// are printed to three digits, and an error of 0.05 in $\alpha$ moves the mode by almost half a
// year. So a value counts as close if some parameters that round to the printed ones would give it.

// %%
//| label: tbl-logistic
//| number: "1"
//| tbl-cap: The mode and the modal value of the logistic curve in fourteen countries, 1950–2000.
const fourteen = paper
  .claims("table-1/")
  .filter(({ id }) => id.endsWith("/M"))
  .map(({ id, label }) => {
    const stem = id.slice(0, -1);
    const [, country, sex] = label.split(/[:,] /);
    return {
      stem,
      country,
      sex,
      alpha: paper.input(`${stem}alpha`),
      beta: paper.input(`${stem}beta`),
    };
  });
paper.claim(
  fourteen.flatMap((row) => logisticResults(row.stem, row.alpha, row.beta)),
  { show: "count" },
);
table(
  groups(fourteen, ({ country }) => country).map(([country, bothSexes]) => {
    const line: Record<string, unknown> = { Country: country };
    for (const row of bothSexes) {
      const cells = [row.alpha, row.beta, paper.get(`${row.stem}M`), paper.get(`${row.stem}dM`)];
      cells.forEach((cell, column) => (line[`${row.sex}${column}`] = cell));
    }
    return line;
  }),
  {
    columns: [
      "Country",
      ...["Females", "Males"].flatMap((group) =>
        ["α", "β", "Modal age", "Modal value"].map((label, column) => ({
          key: `${group.toLowerCase()}${column}`,
          label,
          group,
          format: column === 0 ? ".1f" : ".3f",
        })),
      ),
    ],
  },
);

// %% [markdown]
// ## Siler: narrowing first, then the shift {#sec-siler}
//
// To start from a world in which children die, the paper adds two terms that also fade with time:
//
// $$\mu(x, t) = 0.2\,e^{-x - \rho_1 t} + 0.003\,e^{-\rho_2 t} + e^{\alpha_3 + 0.1 x - \rho_2 t}.$$ {#eq-siler}
//
// Each child saved goes on to die near the mode. So the modal value rises, but only until there are
// no more children to save.

// %% tags=["parameters"]
const childProgress = 0.015; // 0 to 0.03 by 0.001
const adultProgress = 0.01; // 0 to 0.015 by 0.001

// %%
//| label: fig-siler
//| number: 3a
//| fig-cap: Survivors and deaths in the Siler model with $\alpha_3 = -11$. Deaths in the first year of life run off the scale.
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
//| fig-cap: In the Siler model the mode rises in a straight line, and the modal value levels off. The paper's caption has $\alpha_3 = -8.5$ here, and $-11$ for its other panel.
const silerTrend = [-11, -8.5].flatMap((level) =>
  range(0, 401, 20).map((time) => ({
    time,
    level: `α₃ = ${level}`.replace("-", "−"),
    ...peakOf(byYearlySteps(silerWith(level)(time))),
  })),
);
const overTime = {
  x: "time",
  xTitle: "Years",
  series: "level",
  legend: true,
  width: 290,
  height: 230,
} as const;
figure({
  hconcat: [
    lineChart(silerTrend, { ...overTime, y: "M", yTitle: "Modal age" }),
    lineChart(silerTrend, { ...overTime, y: "dM", yTitle: "Modal value", yFormat: ".1%" }),
  ],
});

// %% [markdown]
// @tbl-models adds the standard deviation of all deaths from the mode,
// $SDM = \sqrt{\int (x - M)^2 d(x)\,dx}$. The paper writes integrals, but its numbers are those of
// yearly steps: the hazard of each birthday holds for a year, and deaths count at their whole age.

// %%
//| label: tbl-models
//| number: "2"
//| tbl-cap: The mode, the modal value and the standard deviation from the mode in the two models.
const times = range(0, 401, 100);
const modelResults = (model: string, lawAt: (time: number) => Law, tabulate = byYearlySteps) =>
  times.flatMap((time) =>
    resultsAt(`table-2/${model}/t=${time}/`, wholeAgeMeasures(tabulate(lawAt(time)))),
  );
paper.claim([...modelResults("gompertz", gompertzAt), ...modelResults("siler", silerAt)], {
  show: "count",
});
const modelColumns = ["Gompertz", "Siler"].flatMap((group) =>
  Object.entries({ M: "Modal age", dM: "Modal value", SDM: "SDM" }).map(([name, label]) => ({
    key: `${group.toLowerCase()}/${name}`,
    label,
    group,
  })),
);
table(
  times.map((time): Record<string, unknown> => ({
    Year: time,
    ...Object.fromEntries(
      modelColumns.map(({ key }) => [key, paper.get(`table-2/${key.replace("/", `/t=${time}/`)}`)]),
    ),
  })),
  { columns: ["Year", ...modelColumns] },
);

// %%
const integrated = paper.compare(modelResults("siler", silerAt, (law) => lawLifeTable(law)));
const asCaptioned = paper.compare(modelResults("siler", silerWith(-8.5)));
const silerAgreeing = tally(paper.claims("table-2/siler")).agree;
erratum({
  kind: "unstated-method",
  where: "Table 2",
  evidence: "tested",
  text: `The Siler columns come from yearly steps, which bring ${silerAgreeing} of their ${integrated.length} values within tolerance. Exact integration brings ${tally(integrated).agree}, and a first SDM of ${integrated[2].shown}. The steps overstate infant mortality, since the hazard at birth falls fast.`,
});
erratum({
  kind: "misprint",
  where: "Table 2, caption",
  evidence: "tested",
  text: `α₃ = −8.5 should be −11. With −8.5, the model of the running text, the first mode is ${asCaptioned[0].shown} and not ${asCaptioned[0].printed}.`,
});

// %% [markdown]
// The running text quotes both versions of the model, and Sweden in 1800 for comparison.

// %%
const textModel = silerWith(Math.log(0.0002))(0);
const textTable = byYearlySteps(textModel);
const figureTable = byYearlySteps(silerAt(0));
const [sweden] = await analysisTable("sweden-1800", { inputs: {} }, async (data) => {
  const lives = tableOf(await readHmd(data, "SWE"), 1800);
  return [
    {
      "infant-mortality-per-1000": 1000 * lives.q[0],
      e0: lifeExpectancy(lives),
      M: wholeAgeMeasures(lives).M,
    },
  ];
});
const leastSpread = Math.min(
  ...times.map((time) => wholeAgeMeasures(byYearlySteps(silerAt(time))).SDM),
);
paper.claim([
  ...resultsAt("text/siler/t=0/", {
    "mu0-per-1000": 1000 * textModel.hazard(0),
    e0: lifeExpectancy(textTable),
    ...peakOf(textTable),
  }),
  ...resultsAt("text/siler-figure-3/t=0/", intervals(figureTable, peakOf(figureTable).M, true)),
  { id: "text/siler-figure-3/SDM-minimum", computed: leastSpread },
  ...resultsAt("text/SWE/total/1800/", sweden),
]);
paper.explain(["text/siler-figure-3/SDM-minimum"], {
  cause: "misprint",
  evidence: "tested",
  note: "The paper's own Table 2 has 15.72, as we do.",
});
erratum({
  kind: "misprint",
  where: "The text on Table 2",
  evidence: "tested",
  text: `The least SDM of the Siler model is given as 14.72. Table 2 has 15.72, and we find ${leastSpread.toFixed(2)}.`,
});
paper.explain([...stillOpen("table-2/siler"), "text/siler/t=0/e0"], {
  cause: "unexplained",
  evidence: "conjectured",
  note: "Yearly steps come within 0.3 year. We have not found the paper's exact rule for the first year of life.",
});

// %% [markdown]
// ## Five countries {#sec-countries}
//
// Real populations should show the same two phases. We use the Human Mortality Database [@hmd], both
// sexes together, and Kannisto's parabola for the mode. The paper's figures stop in 2000; ours go on.

// %% tags=["parameters"]
const countries = ["GBRTENW", "JPN", "NLD", "SWE", "USA"];

// %%
const yearly = await analysisTable("yearly-modes", { inputs: countries }, async (data, codes) => {
  const populations = await Promise.all(codes.map((code) => readHmd(data, code)));
  return populations.flatMap((population) =>
    yearsOf(population)
      .filter((year) => year >= 1898)
      .map((year) => {
        const lives = tableOf(population, year);
        const peak = peakOf(lives);
        return { country: countryOf(population), year, ...peak, SDM: sdAroundMode(lives, peak.M) };
      }),
  );
});
const smoothed = (y: "M" | "dM" | "SDM") =>
  movingAverage(yearly, { x: "year", y, window: 5, by: ["country"] }).map((row) => ({
    country: row.country,
    year: row.year,
    value: row[y],
  }));
const paperEnds = {
  data: { values: [{}] },
  mark: { type: "rule", strokeDash: [3, 3], color: colors.grey, tooltip: null },
  encoding: { x: { datum: 2000, type: "quantitative" } },
};
const trend = {
  x: "year",
  y: "value",
  series: "country",
  xTitle: "Year",
  width: 560,
  layers: [paperEnds],
} as const;

// %%
//| label: fig-modes
//| number: 4a
//| fig-cap: The modal age at death, as a centred five-year mean. The paper stops at the dashed line.
figure(lineChart(smoothed("M"), { ...trend, yTitle: "Modal age at death" }));

// %%
//| label: fig-values
//| number: 4b
//| fig-cap: The modal value, as a centred five-year mean.
figure(
  lineChart(smoothed("dM"), {
    ...trend,
    yTitle: "Share of deaths at the modal age",
    yFormat: ".1%",
  }),
);

// %% [markdown]
// In @tbl-countries the mode and modal value are centred five-year means. Each interval runs from the
// last whole age at which more than that share is alive to the mode, and like $SDM$ comes from the
// single year's table. Our copy of the paper has only the first of its three intervals. Starred rows
// are from a Gompertz line through $\ln q(x)$ at ages 30 to 90.

// %%
//| label: tbl-countries
//| number: "3"
//| tbl-cap: The mode, the modal value and the spread of deaths in five countries.
const rows = await analysisTable("five-year-readings", { inputs: countries }, async (data, codes) =>
  (await Promise.all(codes.map((code) => readHmd(data, code)))).flatMap(tableRows),
);
const fits = await analysisTable("gompertz-fits", { inputs: countries }, async (data, codes) =>
  (await Promise.all(codes.map((code) => readHmd(data, code)))).flatMap((population) =>
    [0, 1].map((offset) => gompertzFit(population, offset)),
  ),
);
const [centred, late] = readings.map(({ reading }) => reading);
const observed = rows.filter(({ reading }) => reading === centred);
paper.claim([...tableResults(rows, centred), ...fitResults(fits, 0)], { show: "count" });
const claimsAt = (stem: string, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, paper.get(stem + name)]));
table(
  groups(observed, ({ code }) => code).flatMap(([code, own]): Record<string, unknown>[] => [
    ...own.map((row) => ({
      ...row,
      year: String(row.year),
      ...claimsAt(stemOf(row), ["M", "dM", "A90", "SDM"]),
    })),
    ...fits
      .filter((fit) => fit.code === code && fit.offset === 0)
      .map((fit) => ({
        country: own[0].country,
        year: `${fit.year}*`,
        ...gompertzMeasures(fit.alpha, fit.beta),
        ...claimsAt(`${stemOf(fit)}gompertz-`, ["M", "dM", "A90", "SDM", "alpha", "beta"]),
      })),
  ]),
  {
    groupBy: "country",
    columns: [
      { key: "year", label: "Year" },
      { key: "M", label: "Modal age" },
      { key: "dM", label: "Modal value" },
      ...["90", "75", "50"].map((share) => ({
        key: `A${share}`,
        label: `${share}%`,
        format: ".1f",
        group: "Years before the mode",
      })),
      "SDM",
      { key: "alpha", label: "α" },
      { key: "beta", label: "β" },
    ],
  },
);

// %% [markdown]
// ### A window that is one year late
//
// The modal values mostly agree and the modes mostly do not, and the intervals and $SDM$ inherit that.
// So we tried other ways to average, and one stands out: the mean from one year before to three years
// after. On the download of 2009, which is nearer to the paper's, it fits better still.

// %%
//| label: tbl-readings
//| number: R1
//| tbl-cap: How many of Table 3's observed values are exact or close, under each reading.
const rows2009 = await analysisTable("five-year-readings-2009", { inputs: {} }, async (data) =>
  (
    await Promise.all(["JPN", "SWE"].map((code) => readHmd(data, code, { source: "hmd-2009" })))
  ).flatMap(tableRows),
);
function score(claims: Claim[], name: string) {
  const { agree, total } = tally(claims.filter(({ id }) => id.endsWith(`/${name}`)));
  return `${agree} of ${total}`;
}
const scores = [
  ...readings.map(({ reading }) => ({
    data: "Download of 2022",
    reading,
    claims: paper.compare(tableResults(rows, reading)),
  })),
  ...[centred, late].map((reading) => ({
    data: "Download of 2009: Japan and Sweden",
    reading,
    claims: paper.compare(tableResults(rows2009, reading)),
  })),
].map((row) => ({
  ...row,
  M: score(row.claims, "M"),
  error: median(
    row.claims.filter(({ id }) => id.endsWith("/M")),
    ({ difference }) => Math.abs(difference ?? NaN),
  ),
  dM: score(row.claims, "dM"),
  A90: score(row.claims, "A90"),
  SDM: score(row.claims, "SDM"),
}));
table(scores, {
  groupBy: "data",
  columns: [
    { key: "reading", label: "Reading" },
    { key: "M", label: "Modal age" },
    { key: "error", label: "Its median error", format: ".2f" },
    { key: "dM", label: "Modal value" },
    { key: "A90", label: "90% interval" },
    "SDM",
  ],
});
const [lateNow, centredThen, lateThen] = [scores[1], ...scores.slice(-2)];
const dependsOnMode = ({ id }: Claim) => !id.endsWith("/dM") && !id.includes("gompertz");
paper.explain([...lateNow.claims, ...lateThen.claims].filter(agrees).filter(dependsOnMode), {
  cause: "unstated-method",
  evidence: "tested",
  note: "Averaging the mode over years t − 1 to t + 3 gives the printed value, on today's data or on those of 2009.",
});
paper.explain(
  centredThen.claims.filter(agrees).filter((claim) => !dependsOnMode(claim)),
  {
    cause: "data-revision",
    evidence: "tested",
    note: "On HMD's data of 2009, the same method gives the printed value.",
  },
);
paper.explain(
  stillOpen("table-3/").filter(({ id }) => !id.includes("gompertz")),
  {
    cause: "data-revision",
    evidence: "conjectured",
    note: "The late window does not give it either. The paper's data of 2005 are older than any we have, and one revised year can move a five-year mode by half a year.",
  },
);
erratum({
  kind: "unstated-method",
  where: "Table 3, modal age",
  evidence: "tested",
  text: `The mode is averaged over years t − 1 to t + 3, though the modal value is centred. On the data of 2009 that gives ${lateThen.M} printed modes, and the centred mean gives ${centredThen.M}.`,
});

// %% [markdown]
// ### Ages that are one year high
//
// The Gompertz modes are all about a year above ours. That is what happens if a life table's rows
// are counted from 1, so that $q(29)$ is taken for age 30. We came to this by trying rates, origins
// and years against ten printed numbers, so it is less sure than the window.

// %%
//| label: tbl-offset
//| number: R2
//| tbl-cap: The Gompertz fits, with $q(x)$ entered at its own age and at the next.
const oneHigher = paper.compare(fitResults(fits, 1));
table(
  oneHigher
    .filter(({ id }) => /-(alpha|M)$/.test(id))
    .map((claim) => ({ Result: claim.label, "At x": paper.get(claim.id), "At x + 1": claim })),
);
paper.explain(oneHigher.filter(agrees), {
  cause: "unstated-method",
  evidence: "tested",
  note: "Entering q(x) at age x + 1 gives the printed value.",
});
paper.explain(
  stillOpen("table-3/").filter(({ id }) => /gompertz-(alpha|M)$/.test(id)),
  {
    cause: "unstated-method",
    evidence: "conjectured",
    note: "Entering q(x) at age x + 1 removes much of the difference in the mode, but not all.",
  },
);
paper.explain(stillOpen("table-3/"), {
  cause: "unexplained",
  evidence: "conjectured",
  note: "Our Gompertz slope is a little off the printed one under either reading.",
});
erratum({
  kind: "unstated-method",
  where: "Table 3, Gompertz fits",
  evidence: "tested",
  text: `q(x) appears to be entered at age x + 1, which makes the fitted modes a year too high. That reading gives ${tally(oneHigher).agree} of the ${oneHigher.length} printed values, against ${tally(paper.compare(fitResults(fits, 0))).agree}.`,
});

// %% [markdown]
// ## Do the conclusions stand?

// %%
//| label: tbl-conclusions
//| number: R3
//| tbl-cap: The paper's conclusions in words, against our numbers.
/** Each country's trend in a measure, per decade. */
const trends = (y: "M" | "dM" | "SDM", from: number, to: number) =>
  groups(
    yearly.filter(({ year }) => year >= from && year <= to),
    ({ country }) => country,
  )
    .filter(([, own]) => own.length > 10)
    .map(([, own]) => 10 * linearTrend(own, { x: "year", y }).slope);
const typical = (values: number[]) => median(values) ?? NaN;
const [earlyPeak, latePeak] = [
  typical(trends("dM", 1900, 1950)),
  typical(trends("dM", 1950, 2000)),
];
const narrowing = trends("SDM", 1970, 2000).filter((slope) => slope < 0).length;
const in1995 = observed.filter(({ year }) => year === 1995).sort((a, b) => b.M - a.M);
const [finalSiler, finalGompertz] = [silerAt, gompertzAt].map(
  (lawAt) => wholeAgeMeasures(byYearlySteps(lawAt(400))).dM,
);
conclusions([
  {
    statement: "In the models the mode rises while the modal value settles at β/e.",
    stands: [finalSiler, finalGompertz].every((value) => Math.abs(value - 0.1 / Math.E) < 0.0005),
    finding: `After 400 years it is ${finalGompertz.toFixed(4)} (Gompertz) and ${finalSiler.toFixed(4)} (Siler); β/e is ${(0.1 / Math.E).toFixed(4)}.`,
  },
  {
    statement:
      "By the 1990s Japan has the highest mode of the five, and England and Wales the lowest.",
    stands: in1995[0].code === "JPN" && in1995[in1995.length - 1].code === "GBRTENW",
    finding: `In 1995: ${in1995.map(({ country, M }) => `${country} ${M.toFixed(1)}`).join(", ")}.`,
  },
  {
    statement: "The modal value levels off in the second half of the century.",
    stands: latePeak < earlyPeak / 2,
    finding: `Its median rise a decade was ${(100 * earlyPeak).toFixed(2)} points to 1950, and ${(100 * latePeak).toFixed(2)} after. We ask that it halve.`,
  },
  {
    statement: "The spread of deaths still fell in every country after 1970.",
    stands: narrowing === countries.length,
    finding: `SDM trends down in ${narrowing} of ${countries.length}.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// A pure shift would leave the modal value and $SDM$ flat. From 2000 to 2018 the mode rose by
// `{ts} typical(trends("M", 2000, 2018)).toFixed(1)` years a decade in the median country, against
// `{ts} typical(trends("M", 1970, 2000)).toFixed(1)` in the thirty years before. $SDM$ changed by
// `{ts} typical(trends("SDM", 2000, 2018)).toFixed(2)` years a decade, against
// `{ts} typical(trends("SDM", 1970, 2000)).toFixed(2)`. So the shift has sped up. But the modal value,
// which had levelled off, rose again by `{ts} (100 * typical(trends("dM", 2000, 2018))).toFixed(2)` points a decade
// (@fig-values): the pure shift has not arrived. @tbl-gains splits the gain in life expectancy as @bergeron-boucher-2015 do.

// %%
//| label: tbl-gains
//| number: R4
//| tbl-cap: The P-spline mode in 2018 with its 95% interval, and the gain in $e_0$ since 2000, in years. The parts come from Siler's law fitted to both years.
const gains = await analysisTable("gains-since-2000", { inputs: countries }, async (data, codes) =>
  (await Promise.all(codes.map((code) => readHmd(data, code)))).map((population) => {
    const counts = countsOf(population, { sex: "total", years: 2018 });
    const { mode, low, high } = modalAge(counts, { method: "pspline", interval: true });
    const {
      observed: gain,
      shift,
      compression,
      other,
    } = splitGain(population, { sex: "total", from: 2000, to: 2018 });
    return {
      Country: countryOf(population),
      M: mode,
      From: low,
      To: high,
      Gain: gain,
      Shift: shift,
      Compression: compression,
      "Younger ages": other,
    };
  }),
);
const gainColumns = ["M", "From", "To", "Gain", "Shift", "Compression", "Younger ages"] as const;
table(gains, { columns: ["Country", ...gainColumns.map((key) => ({ key, format: ".2f" }))] });

// %% [markdown] tags=["findings"]
// The models come out as printed, once they are run in yearly steps and one caption is corrected. The
// country table does not: its modes were averaged over a window that is one year late, and its
// Gompertz fits seem to count ages from 1. Neither changes the picture. The hypothesis is mostly borne out:
// since 2000, shift accounts for `{ts} (100 * typical(gains.map((row) => row.Shift / row.Gain))).toFixed(0)`%
// of the gain in life expectancy in the median country, though the modal value has begun to rise again.
