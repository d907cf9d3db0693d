// ---
// title: "Modal age at death: lifespan indicator in the era of longevity extension"
// description: The mode tells a different story from life expectancy, and is the natural parameter of the laws of mortality.
// paper: horiuchi-2013
// bibliography: ../../references.bib
// order: 40
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown] tags=["claims"]
// The modal age at death $M$ depends on old-age mortality alone, needs no arbitrary starting age, and
// can be estimated steadily by P-splines. It follows a shift of the mortality curve year for year,
// which life expectancy at 65 does not. It shows other trends and other gaps between populations than
// $e_0$ and $e_{65}$ do. And the Gompertz, logistic and Weibull laws can all be written in terms of it.

// %% [markdown]
// ## Finding the peak {#sec-peak}
//
// Deaths in a life table come in three phases: a fall after birth, a long low stretch, and a heap in
// old age (@fig-heap). $M$ says where the heap is. Like the paper, we use France's civilian population
// in the Human Mortality Database [@hmd].

// %%
import { extent, groups, mean, median, range } from "d3-array";
import {
  analysisTable,
  colors,
  conclusions,
  countsOf,
  erratum,
  figure,
  fitLaw,
  fitPspline,
  gompertz,
  hmdLifeTable,
  lastSmoothedAge,
  lifeExpectancy,
  lifeTable,
  lineChart,
  logistic,
  medianAge,
  modalAge,
  published,
  readHmd,
  splitGain,
  table,
  type Claim,
  type Law,
} from "modal-age";
import { formulaChecks, gainsFromShift } from "./appendices.js";
import { compared, gaps, lastYear, long, peakYear, rmse, yearlyMeasures } from "./series.js";

const paper = await published({ kinds: "../kinds.csv" });
const agrees = ({ verdict }: Claim) => verdict === "exact" || verdict === "close";
const sexes = ["female", "male"] as const;
const numeric = (field: string) => ({ field, type: "quantitative" });

// %% tags=["parameters"]
const country = "FRACNP";
const rival = "JPN";

// %%
//| label: fig-heap
//| number: "1"
//| fig-cap: Life-table deaths of French women in 1960–64, with life expectancy, the median and the mode.
const heap = await analysisTable("heap", { inputs: country }, async (data, code) => {
  const lives = hmdLifeTable(await readHmd(data, code), { sex: "female", years: [1960, 1964] });
  const marks = {
    "e₀": lifeExpectancy(lives),
    Md: medianAge(lives),
    M: modalAge(lives).mode ?? NaN,
  };
  return [
    ...range(106).map((age) => ({ mark: "", age, share: lives.d[age] })),
    ...Object.entries(marks).map(([mark, age]) => ({ mark, age, share: lives.d[Math.floor(age)] })),
  ];
});
const marks = { data: { values: heap.filter(({ mark }) => mark !== "") } };
const onCurve = { x: numeric("age"), y: numeric("share") };
const byAge = { x: "age", xTitle: "Age" } as const;
const shareOfDeaths = { ...byAge, y: "share", yTitle: "Share of deaths", yFormat: ".1%" } as const;
figure(
  lineChart(
    heap.filter(({ mark }) => mark === ""),
    {
      ...shareOfDeaths,
      height: 280,
      layers: [
        {
          ...marks,
          mark: { type: "rule", strokeDash: [3, 3] },
          encoding: { ...onCurve, y2: { datum: 0 } },
        },
        {
          ...marks,
          mark: { type: "text", dy: -12, dx: -8 },
          encoding: { ...onCurve, text: { field: "mark" } },
        },
      ],
    },
  ),
);

// %% [markdown]
// The top of the heap is flat and ragged, even in a large country, so its highest point wanders
// (@fig-ragged). The paper's remedy is to smooth the death *rates* by Poisson P-splines, from age 10
// to the last age with more than ten deaths, and to derive the deaths from the smooth rates
// (@fig-smooth). The mode is then the age at which the force of mortality equals its own rate of
// increase, $\mu(M) = k(M)$.

// %%
//| label: fig-ragged
//| number: 2a
//| fig-cap: Life-table deaths of French women in single years. The paper's text does not name its years; these are ours.
const tops = await analysisTable("tops", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return [1950, 1970, 1990, 2009].flatMap((years) => {
    const { d } = hmdLifeTable(population, { sex: "female", years });
    const { density } = fitPspline(countsOf(population, { sex: "female", years }));
    return range(50, 106).map((age) => ({
      year: String(years),
      age: age + 0.5,
      share: d[age],
      smooth: density(age + 0.5),
    }));
  });
});
const topChart = {
  ...shareOfDeaths,
  series: "year",
  legend: true,
  height: 260,
  yDomain: [0, 0.055],
} as const;
figure(lineChart(tops, topChart));

// %%
//| label: fig-smooth
//| number: 2b
//| fig-cap: The same years, from rates smoothed by P-splines.
figure(lineChart(tops, { ...topChart, y: "smooth" }));

// %%
const france = await analysisTable("yearly", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return sexes.flatMap((sex) => yearlyMeasures(population, sex, 1920));
});
const [women, men] = sexes.map((sex) =>
  france.filter((row) => row.sex === sex && row.year <= 2009),
);
const postwar = women.filter(({ year }) => year >= 1950);
const tail = await analysisTable("footnote-3", { inputs: country }, async (data, code) => {
  const counts = countsOf(await readHmd(data, code), { sex: "male", years: 2004 });
  return [
    ...range(104, 110).map((age) => ({ id: `deaths-at-${age}`, value: counts.deaths[age] })),
    { id: "last-age-smoothed", value: lastSmoothedAge(counts) },
  ];
});
paper.claim([
  ...[women, men].map((rows) => ({
    id: `section-1/FRACNP/${rows[0].sex}/mode-overtakes-infancy`,
    computed: rows.find(({ overInfancy }) => overInfancy > 1)?.year ?? "never",
  })),
  ...tail.map(({ id, value }) => ({ id: `footnote-3/FRACNP/male/2004/${id}`, computed: value })),
  { id: "section-3/FRACNP/female/1950-2009/rmse-pspline", computed: rmse(postwar, "M") },
  { id: "section-3/FRACNP/female/1950-2009/rmse-kannisto", computed: rmse(postwar, "kannistoM") },
]);

// %% [markdown]
// P-splines are indeed about twice as steady as Kannisto's parabola, but we find the parabola less
// erratic than the paper does. Its figure is that of the whole age with most deaths, with no
// parabola at all.

// %%
const kannistoReadings = (
  [
    ["Kannisto's formula on HMD's life table", "kannistoM"],
    ["The same, with no smoothing at old ages", "rawKannistoM"],
    ["The whole age with most deaths", "wholeM"],
  ] as const
).map(([reading, mode]) => ({
  Reading: reading,
  RMSE: paper.compare([
    { id: "section-3/FRACNP/female/1950-2009/rmse-kannisto", computed: rmse(postwar, mode) },
  ])[0],
}));
table(kannistoReadings);
paper.explain(kannistoReadings.map(({ RMSE }) => RMSE).filter(agrees), {
  cause: "unstated-method",
  evidence: "tested",
  note: "The whole age with most deaths, without Kannisto's parabola, gives the printed value.",
});
erratum({
  kind: "unstated-method",
  where: "Section 3",
  evidence: "tested",
  text: `The RMSE given for Kannisto's method is that of the whole age with most deaths, ${kannistoReadings[2].RMSE.shown}. With his parabola it is ${kannistoReadings[0].RMSE.shown}.`,
});

// %% [markdown]
// ## Trends {#sec-trends}
//
// Until about 1950 life expectancy and the median rose fast while the mode hardly moved. Since then
// the three have climbed together, which says that the gains now come from old age.

// %%
//| label: fig-women
//| number: 3a
//| fig-cap: The mode, the median and life expectancy of French women, 1920–2009.
const byYear = {
  x: "year",
  y: "age",
  series: "measure",
  xTitle: "Year",
  yTitle: "Age",
  width: 580,
  height: 300,
} as const;
figure(lineChart(long(women, ["M", "median", "e0"]), { ...byYear, yDomain: [45, 95] }));

// %%
//| label: fig-men
//| number: 3b
//| fig-cap: The same for civilian men.
figure(lineChart(long(men, ["M", "median", "e0"]), { ...byYear, yDomain: [45, 95] }));

// %% [markdown]
// Life expectancy at 65 also ignores the young, so one might expect it to track $M$. It rises more
// slowly, and the more so the higher its starting age (@fig-conditional). That is no accident of
// French history. If the whole mortality curve moves $u$ years to the right, $M$ gains $u$, but
// those aged 65 gain less, since some of them die before the added years are over (@fig-shift).

// %%
//| label: fig-conditional
//| number: 4a
//| fig-cap: The mode, and the expected age at death of French women who reach 55, 65 and 75.
const conditional = ["M", "at55", "at65", "at75"] as const;
figure(lineChart(long(women, conditional), byYear));

// %%
const [swedish] = await analysisTable("swedish-fits", { inputs: {} }, async (data) => {
  const counts = countsOf(await readHmd(data, "SWE"), { sex: "female", years: [1973, 1977] });
  const { b, g } = fitLaw(counts, { law: "logistic3", from: 55, to: 95 }).parameters;
  const makeham = fitLaw(counts, { law: "logistic3-makeham", from: 55, to: 95 });
  const M = makeham.mode ?? NaN;
  const senescent = 100 * (1 - makeham.parameters.c / makeham.hazard(M));
  return [{ b, ceiling: Number.isFinite(g) ? g : null, M, Ms: makeham.parameters.M, senescent }];
});

// %% tags=["parameters"]
const shiftPerYear = 0.25; // 0 to 0.4 by 0.01

// %%
//| label: fig-shift
//| number: 4b
//| fig-cap: The same measures when a fixed curve shifts to older ages. The paper does not print its curve; ours is the three-parameter logistic fitted to Swedish women aged 55 to 95 in 1973–77.
const firstMode = paper.input("figure-4b/shifting-logistic/t=0/M");
const shifted = (year: number) =>
  logistic({ M: firstMode + shiftPerYear * year, b: swedish.b, g: swedish.ceiling ?? Infinity });
const simulation = range(0, 61, 5).map((year) => {
  const law = shifted(year);
  const [at55, at65, at75] = [55, 65, 75].map((age) => age + lifeExpectancy(law, age));
  return { year, M: law.mode ?? NaN, at55, at65, at75 };
});
figure(lineChart(long(simulation, conditional), { ...byYear, xTitle: "Years of shift" }));

// %% [markdown]
// ## Gaps between populations {#sec-gaps}
//
// French women outlive men by all three measures, but the gaps have different histories. That in $M$
// began to close long before the others.

// %%
//| label: fig-sex-gap
//| number: "5"
//| fig-cap: The female advantage in France, by three measures.
const sexGap = gaps(women, men);
figure(lineChart(long(sexGap, compared), { ...byYear, yTitle: "Women less men, in years" }));

// %%
//| label: fig-sexes
//| number: "6"
//| fig-cap: The three measures for women (solid) and men (dashed).
const bothSexes = [women, men].flatMap((rows) =>
  long(rows, compared).map((point) => ({ ...point, sex: rows[0].sex })),
);
figure(lineChart(bothSexes, { ...byYear, dash: "sex", legend: true, height: 380 }));

// %%
//| label: fig-heaps
//| number: "7"
//| fig-cap: The heaps of French women and men, smoothed and scaled to the same height. They drew closer between 1972 and 2009.
const heaps = await analysisTable("scaled-heaps", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return [1972, 2009].flatMap((years) =>
    sexes.flatMap((sex) => {
      const { density, mode } = fitPspline(countsOf(population, { sex, years }));
      return range(40, 108).map((age) => ({
        year: String(years),
        sex,
        age,
        height: density(age) / density(mode ?? NaN),
      }));
    }),
  );
});
figure(
  lineChart(heaps, {
    ...byAge,
    y: "height",
    yTitle: "Deaths, relative to the peak",
    series: "year",
    dash: "sex",
    legend: true,
    height: 280,
  }),
);

// %% [markdown]
// Japan's women overtook France's in life expectancy a decade before they did so in $M$ and $e_{65}$.
// In between, Japan had the lower death rates among the young and France among the old
// (@fig-crossover).

// %%
//| label: fig-countries
//| number: 8a
//| fig-cap: The three measures for Japanese (solid) and French (dashed) women.
const japan = await analysisTable("yearly-rival", { inputs: rival }, async (data, code) =>
  yearlyMeasures(await readHmd(data, code), "female", 1950).filter(({ year }) => year <= 2009),
);
const named = (code: string) => ({ FRACNP: "France", JPN: "Japan" })[code] ?? code;
const twoCountries = [
  ...long(japan, compared).map((point) => ({ ...point, country: named(rival) })),
  ...long(postwar, compared).map((point) => ({ ...point, country: named(country) })),
];
figure(lineChart(twoCountries, { ...byYear, dash: "country", legend: true, height: 360 }));

// %%
//| label: fig-lead
//| number: 8b
//| fig-cap: Japan's lead over France, by each measure.
const lead = gaps(japan, postwar);
const zero = {
  data: { values: [{}] },
  mark: { type: "rule", tooltip: null },
  encoding: { y: { datum: 0, type: "quantitative" } },
};
figure(
  lineChart(long(lead, compared), {
    ...byYear,
    yTitle: "Japan less France, in years",
    layers: [zero],
  }),
);

// %%
//| label: fig-crossover
//| number: "9"
//| fig-cap: Death rates of Japanese (solid) and French (dashed) women. In 1980 the curves cross.
const rates = await analysisTable("crossover", { inputs: [rival, country] }, async (data, codes) =>
  (await Promise.all(codes.map((code) => readHmd(data, code)))).flatMap((population) =>
    [1950, 1980, 2009].flatMap((years) => {
      const { m } = hmdLifeTable(population, { sex: "female", years });
      return range(101).map((age) => ({
        code: population.code,
        year: String(years),
        age,
        rate: m[age] > 0 ? m[age] : null,
      }));
    }),
  ),
);
const logRates = {
  ...byAge,
  y: "rate",
  yTitle: "Death rate",
  log: true,
  legend: true,
  yFormat: "~g",
} as const;
figure(
  lineChart(
    rates.map((row) => ({ ...row, country: named(row.code) })),
    { ...logRates, series: "year", dash: "country", height: 380 },
  ),
);

// %% [markdown]
// The text dates these turns. We take a reversal to be the last year in which France led.

// %%
const over90Since = (mode: "M" | "recipeM") => ({
  id: "section-4.1/FRACNP/female/M-over-90-since",
  computed: lastYear(women, (row) => row[mode] <= 90) + 1,
});
const reversal = (name: string, measure: "M" | "e0" | "at65") => ({
  id: `section-4.4/JPN-vs-FRACNP/female/${name}-reversal`,
  computed: lastYear(lead, (row) => row[measure] < 0),
});
paper.claim([
  over90Since("M"),
  { id: "section-4.1/FRACNP/female/2009/e0", computed: women[women.length - 1].e0 },
  { id: "figure-4b/shifting-logistic/t=60/M", computed: shifted(60).mode ?? NaN },
  { id: "section-4.3/FRACNP/e0-gap-peak", computed: peakYear(sexGap, "e0") },
  { id: "section-4.3/FRACNP/e65-gap-peak", computed: peakYear(sexGap, "at65") },
  reversal("e0", "e0"),
  reversal("M", "M"),
  reversal("e65", "at65"),
]);

// %% [markdown]
// Such dates depend on the rule. The two countries ran level for years and changed places more than
// once, so we also try the first year in which Japan led. And the sex gap in $e_{65}$ has a flat top:
// in 2000 it is `{ts} (Math.max(...sexGap.map(({ at65 }) => at65)) - (sexGap.find(({ year }) => year === 2000)?.at65 ?? NaN)).toFixed(2)`
// years below its peak.

// %%
const firstLeads = paper.compare(
  (["M", "at65"] as const).map((measure) => ({
    ...reversal(measure === "M" ? "M" : "e65", measure),
    computed: lead.find((row) => row[measure] > 0)?.year ?? "never",
  })),
);
table(
  firstLeads.map((claim) => ({
    Result: claim.label,
    "France's last lead": paper.get(claim.id),
    "Japan's first": claim,
  })),
);
paper.explain([...firstLeads, "section-4.3/FRACNP/e65-gap-peak"], {
  cause: "unstated-method",
  evidence: "conjectured",
  note: "The paper seems to read these dates from its charts, over years in which the series are nearly level.",
});

// %% [markdown]
// ## Laws in terms of the mode {#sec-laws}
//
// The level $a$ of Gompertz's law is the death rate of a newborn who is imagined to age like an adult.
// Put $a = b e^{-bM}$, and the law is stated in something one can picture:
//
// $$\mu(x) = a e^{bx} = b\, e^{b(x - M)}.$$ {#eq-gompertz}

// %%
//| label: fig-gompertz
//| number: 10a
//| fig-cap: Death rates of French men, and Gompertz lines fitted to ages 60 to 90 by least squares on log rates. Crosses mark $a$, far below any real rate; dots mark $M$.
const menRates = await analysisTable("male-rates", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return [1965, 2005].flatMap((years) => {
    const lives = hmdLifeTable(population, { sex: "male", years });
    const { M, b } = fitLaw(lives, { law: "gompertz", from: 60, to: 90 }).parameters;
    return range(101).map((age) => ({
      year: years,
      age,
      rate: lives.m[age] > 0 ? lives.m[age] : null,
      M,
      b,
    }));
  });
});
const menFits = menRates
  .filter(({ age }) => age === 0)
  .map((row) => ({ ...row, law: gompertz({ M: row.M, b: row.b }) }));

/** Gompertz lines, with their a and M marked, over any observed rates. */
function linesChart(
  laws: { name: string; law: Law }[],
  observed: { name: string; age: number; rate: number | null }[] = [],
) {
  const at = (age: (law: Law) => number) =>
    laws.map(({ name, law }) => ({ name, age: age(law), rate: law.hazard(age(law)) }));
  const encoding = { x: numeric("age"), y: numeric("rate"), color: { field: "name" } };
  const points = (values: object[], style: object) => ({
    data: { values },
    mark: { type: "point", opacity: 1, ...style },
    encoding,
  });
  return lineChart([...at(() => 0), ...at(() => 101)], {
    ...logRates,
    series: "name",
    layers: [
      points(observed, { size: 10 }),
      points(
        at(() => 0),
        { shape: "cross", size: 110 },
      ),
      points(
        at((law) => law.mode ?? NaN),
        { size: 130 },
      ),
    ],
  });
}
figure(
  linesChart(
    menFits.map(({ year, law }) => ({ name: String(year), law })),
    menRates.map(({ year, age, rate }) => ({ name: String(year), age: age + 0.5, rate })),
  ),
);

// %% [markdown]
// The level can even point the wrong way. Give one population a steep slope, and it can have both the
// higher mortality in old age and the lower $a$.

// %% tags=["parameters"]
const modeOfQ = 78; // 70 to 90 by 0.5
const slopeOfQ = 0.13; // 0.08 to 0.16 by 0.005

// %%
//| label: fig-paradox
//| number: 10b
//| fig-cap: Two invented populations; the values are ours. Q has the lower $a$, yet dies sooner, as its lower $M$ rightly says.
figure(
  linesChart([
    { name: "P", law: gompertz({ M: 85, b: 0.09 }) },
    { name: "Q", law: gompertz({ M: modeOfQ, b: slopeOfQ }) },
  ]),
);

// %%
const splineResults = (mode: "M" | "recipeM") =>
  menFits.flatMap(({ year, M }) => {
    const spline = men.find((row) => row.year === year)?.[mode] ?? NaN;
    const stem = `footnote-6/FRACNP/male/${year}/M-pspline`;
    return [
      { id: stem, computed: spline },
      ...(year === 2005 ? [{ id: `${stem}-minus-gompertz`, computed: spline - M }] : []),
    ];
  });
paper.claim([
  ...menFits.flatMap(({ year, rate, law, M }) => [
    { id: `figure-10a/FRACNP/male/${year}/gompertz-a`, computed: law.parameters.a },
    { id: `figure-10a/FRACNP/male/${year}/gompertz-M`, computed: M },
    { id: `section-5/FRACNP/male/${year}/m0`, computed: rate ?? NaN },
  ]),
  ...splineResults("M"),
  { id: "section-5/SWE/female/1973-77/M", computed: swedish.M },
  { id: "section-5/SWE/female/1973-77/Ms", computed: swedish.Ms },
  { id: "section-5/SWE/female/1973-77/senescent-percent", computed: swedish.senescent },
]);

// %% [markdown]
// ### Half a year
//
// The death rate of ages $x$ to $x + 1$ belongs at $x + \tfrac12$, and that is where we put it. The R
// routine in the paper's Appendix B enters it at $x$, which moves the whole curve half a year to the
// left. @tbl-origin shows this on deaths whose mode we know, and then that the paper's own numbers
// point both ways.

// %%
//| label: tbl-origin
//| number: R1
//| tbl-cap: The P-spline mode with each rate entered at the middle and at the start of its year of age.
const known = gompertz({ M: 85, b: 0.1 });
const exact = {
  ages: range(106),
  deaths: range(106).map((age) => 1e5 * known.hazard(age + 0.5)),
  exposures: range(106).map(() => 1e5),
  open: false,
};
const [atMidpoint, atStart] = (["midpoint", "start"] as const).map((ageOrigin) =>
  modalAge(exact, { method: "pspline", ageOrigin }).mode?.toFixed(2),
);
const byRecipe = paper.compare([...splineResults("recipeM"), over90Since("recipeM")]);
table([
  { Result: "A Gompertz curve whose mode is 85", Midpoint: atMidpoint, Start: atStart },
  ...byRecipe.map((claim) => ({
    Result: claim.label,
    Midpoint: paper.get(claim.id),
    Start: claim,
  })),
]);
paper.explain(byRecipe.filter(agrees), {
  cause: "unstated-method",
  evidence: "tested",
  note: "With each rate entered at the start of its year of age, as in the paper's R routine, we get the printed value.",
});
paper.explain(
  [...byRecipe.filter((claim) => !agrees(claim)), "figure-10a/FRACNP/male/2005/gompertz-a"],
  {
    cause: "unexplained",
    evidence: "conjectured",
    note: "For 2005 the printed P-spline mode lies between the two conventions, and the Gompertz level is 3% above ours. We have no early download for France, with which to test a revision.",
  },
);
erratum({
  kind: "unstated-method",
  where: "Appendix B",
  evidence: "tested",
  text: `The routine enters each rate at the start of its year of age, so its M is half a year too low: ${String(atStart)} where the true mode is 85. Add 0.5 to the ages before smoothing.`,
});

// %% [markdown]
// ## The appendices {#sec-appendices}
//
// **A. Only old age matters.** Keep the rates of 1970–74 from age 75 on, and swap in those of another
// period below 35, blending the log rates in between. Life expectancy moves by years and the mode not
// at all.

// %%
//| label: fig-blends
//| number: A.1
//| fig-cap: Three life tables of French women that share their rates from age 75. Deaths are scaled to 1 at that age.
const blends = await analysisTable("blended-tables", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  const ratesFrom = (year: number) =>
    hmdLifeTable(population, { sex: "female", years: [year, year + 4] }).m;
  const old = ratesFrom(1970);
  return [1950, 1970, 2000].flatMap((year) => {
    const blend = (mix: (young: number, old: number, weight: number) => number) =>
      ratesFrom(year).map((rate, age) =>
        mix(rate, old[age], Math.min(1, Math.max(0, (age - 35) / 40))),
      );
    const m = blend((young, older, weight) => young ** (1 - weight) * older ** weight);
    const plain = blend((young, older, weight) => young * (1 - weight) + older * weight);
    const e0Plain = lifeExpectancy(
      lifeTable({ ages: range(m.length), m: plain, open: true }, { sex: "female" }),
    );
    const lives = lifeTable({ ages: range(m.length), m, open: true }, { sex: "female" });
    const about = {
      period: `${year}-${String(year + 4).slice(2)}`,
      e0: lifeExpectancy(lives),
      e0Plain,
      mode: modalAge(lives, { method: "discrete" }).mode,
    };
    return range(101).map((age) => ({
      ...about,
      age,
      rate: m[age],
      deaths: lives.d[age] / lives.d[75],
    }));
  });
});
const half = { series: "period", legend: true, width: 290, height: 260 } as const;
figure({
  hconcat: [
    lineChart(blends, { ...logRates, ...half }),
    lineChart(blends, { ...byAge, ...half, y: "deaths", yTitle: "Deaths, relative to age 75" }),
  ],
});

// %% [markdown]
// The reason is in @fig-crossing. Deaths rise while the ageing rate $k$ exceeds $\mu$, and fall after.
// The two cross once, at a level of mortality that only old age reaches.

// %%
//| label: fig-crossing
//| number: A.2
//| fig-cap: The force of mortality and the ageing rate of French women in 2009. They cross at the mode.
const crossing = await analysisTable("ageing-rate", { inputs: country }, async (data, code) => {
  const curve = fitPspline(countsOf(await readHmd(data, code), { sex: "female", years: 2009 }));
  return range(60, 100.5, 0.5).flatMap((age) => [
    { age, curve: "μ(x)", rate: curve.hazard(age) },
    { age, curve: "k(x)", rate: curve.ageingRate(age) },
  ]);
});
figure(
  lineChart(crossing, { ...byAge, y: "rate", yTitle: "Per year", series: "curve", height: 280 }),
);

// %%
paper.claim([
  ...blends
    .filter(({ age }) => age === 0)
    .flatMap(({ period, e0, mode }) => [
      { id: `appendix-a/FRACNP/female/${period}/e0`, computed: e0 },
      { id: `appendix-a/FRACNP/female/${period}/modal-interval-start`, computed: mode ?? NaN },
    ]),
  { id: "figure-a2/FRACNP/female/2009/mu-crosses-lar", computed: women[women.length - 1].M },
  { id: "appendix-e/models/lM", computed: gompertz({ M: 85, b: 0.11 }).atMode?.survival ?? NaN },
]);

// %% [markdown]
// The paper says only that the rates change gradually between 35 and 75. Blending the rates
// themselves, and not their logarithms, makes little difference.

// %%
const plainBlends = paper.compare(
  blends
    .filter(({ age }) => age === 0)
    .map(({ period, e0Plain }) => ({
      id: `appendix-a/FRACNP/female/${period}/e0`,
      computed: e0Plain,
    })),
);
table(
  plainBlends.map((claim) => ({
    Result: claim.label,
    "Log rates blended": paper.get(claim.id),
    "Rates blended": claim,
  })),
);
paper.explain(plainBlends, {
  cause: "unstated-method",
  evidence: "conjectured",
  note: "The paper does not give its rule for blending two periods' rates, and neither of ours gives this value.",
});
paper.explain(plainBlends.filter(agrees), {
  cause: "unstated-method",
  evidence: "tested",
  note: "Blending the rates themselves gives the printed value.",
});

// %% [markdown]
// **C. A shift raises $M$ in full, and conditional life expectancy by less.** We shift three laws by
// ten years.

// %%
//| label: tbl-shift
//| number: R2
//| tbl-cap: The gain in each measure from a shift of ten years.
const shifts = [
  { Law: "Gompertz", at: (M: number) => gompertz({ M, b: 0.1 }) },
  { Law: "Logistic", at: (M: number) => logistic({ M, b: 0.12 }) },
  { Law: "Logistic, low ceiling", at: (M: number) => logistic({ M, b: 0.14, g: 0.5 }) },
].map((model) => ({ Law: model.Law, gains: gainsFromShift(model.at(78), model.at(88)) }));
table(
  shifts.map(({ Law: name, gains }) => ({
    Law: name,
    M: gains[0],
    "e₅₅": gains[1],
    "e₆₅": gains[2],
    "e₇₅": gains[3],
  })),
);

// %% [markdown]
// **D and E. The closed forms.** For each law we step through life in five-hundredths of a year, using
// only its conventional formula, and compare what we find at the peak with the paper's expressions.

// %%
//| label: tbl-formulas
//| number: R3
//| tbl-cap: The formulas of Appendices D and E against numerical values.
const checks = formulaChecks();
const worstCheck = Math.max(
  ...checks.map(({ formula, numerical }) => Math.abs(formula / numerical - 1)),
);
table(checks, {
  groupBy: "law",
  columns: [
    { key: "quantity", label: "Quantity" },
    { key: "formula", label: "By the formula" },
    { key: "numerical", label: "Numerically" },
  ],
});

// %% [markdown]
// ## Do the conclusions stand?

// %%
//| label: tbl-conclusions
//| number: R4
//| tbl-cap: The paper's conclusions in words, against our numbers.
const turn = peakYear(sexGap, "M");
const smoothGap = sexGap.slice(2, -2).map(({ year }, at) => {
  const [M, e0, at65] = compared.map(
    (name) => mean(sexGap.slice(at, at + 5), (row) => row[name]) ?? NaN,
  );
  return { year, M, e0, at65 };
});
const postwarGap = smoothGap.filter(({ year }) => year >= 1948);
const narrowed = compared.map(
  (name) =>
    Math.max(...postwarGap.map((row) => row[name])) - postwarGap[postwarGap.length - 1][name],
);
const recent = [...postwar, ...men.filter(({ year }) => year >= 1950), ...japan];
const span = (values: number[], digits: number) =>
  extent(values)
    .map((value = NaN) => value.toFixed(digits))
    .join(" to ");
const hazards = recent.map(({ hazard }) => hazard);
const inBand = (rows: typeof recent) =>
  mean(rows, ({ peak }) => Number(peak >= 0.035 && peak < 0.055)) ?? NaN;
const rises = conditional.map((name) => women[women.length - 1][name] - women[0][name]);
const descending = (values: number[]) =>
  values.every((value, at) => at === 0 || value < values[at - 1]);
conclusions([
  {
    statement: "The sex gap in M turned in the early 1970s, before those in e₀ and e₆₅.",
    stands:
      turn < Math.min(peakYear(sexGap, "e0"), peakYear(sexGap, "at65")) &&
      Math.abs(turn - 1972) <= 2,
    partly: turn < Math.min(peakYear(sexGap, "e0"), peakYear(sexGap, "at65")),
    finding: `The gaps peak in ${compared.map((name) => peakYear(sexGap, name)).join(", ")}; we allow 1970 to 1974 for the first. It is a one-year spike: five-year means peak in ${peakYear(smoothGap, "M")}.`,
  },
  {
    statement: "It has also narrowed most.",
    stands: narrowed[0] === Math.max(...narrowed),
    finding: `In five-year means, the gaps have fallen from their peaks by ${narrowed.map((years) => years.toFixed(1)).join(", ")} years.`,
  },
  {
    statement:
      "M rose more than conditional life expectancies, and those less the later they start.",
    stands: descending(rises),
    finding: `For women, M, e₅₅, e₆₅ and e₇₅ rose by ${rises.map((years) => years.toFixed(1)).join(", ")}.`,
  },
  {
    statement: "The mode lies near the age at which μ is 0.12.",
    stands:
      Math.abs((median(hazards) ?? NaN) - 0.12) <= 0.01 &&
      hazards.every((value) => Math.abs(value - 0.12) <= 0.02),
    partly: Math.abs((median(hazards) ?? NaN) - 0.12) <= 0.01,
    finding: `In the three series since 1950, μ(M) has a median of ${(median(hazards) ?? NaN).toFixed(3)} and runs from ${span(hazards, 3)}. We ask 0.01 of the median and 0.02 of every year.`,
  },
  {
    statement: "The modal year of age holds 4 to 5% of adult deaths.",
    stands: inBand(recent) > 0.9,
    partly: inBand([...postwar, ...japan]) > 0.9,
    finding: `It rounds to that in ${(100 * inBand([...postwar, ...japan])).toFixed(0)}% of women's years since 1950, and ${(100 * inBand(men.filter(({ year }) => year >= 1950))).toFixed(0)}% of men's. We ask for 90%.`,
  },
  {
    statement: "Appendix C.",
    stands: shifts.every(({ gains }) => Math.abs(gains[0] - 10) < 1e-6 && descending(gains)),
    finding: `M gains 10 years, and e₆₅ gains ${span(
      shifts.map(({ gains }) => gains[2]),
      1,
    )}.`,
  },
  {
    statement: "Appendices D and E.",
    stands: worstCheck < 0.001,
    finding: `The largest relative error is ${worstCheck.toExponential(0)}; our grid allows 0.001.`,
  },
]);

// %% [markdown]
// ## What has happened since {#sec-since}
//
// The paper gives no interval for $M$. Ours come from the covariance of the spline, and show that in a
// country of France's size the mode is known to within a few tenths of a year.

// %%
//| label: fig-since
//| number: R1
//| fig-cap: The French mode to the latest year, with its 95% interval.
figure(
  lineChart(
    france.filter(({ year }) => year >= 1990),
    {
      x: "year",
      y: "M",
      band: ["low", "high"],
      series: "sex",
      xTitle: "Year",
      yTitle: "Modal age at death",
      width: 580,
      height: 280,
      colors: [colors.blue, colors.red],
    },
  ),
);

// %%
const gains = await analysisTable(
  "gains-since-2009",
  { inputs: [country, rival] },
  async (data, codes) =>
    (await Promise.all(codes.map((code) => readHmd(data, code)))).flatMap((population) =>
      sexes.map((sex) => ({
        code: population.code,
        sex,
        ...splitGain(population, { sex, from: 2009, to: 2018 }),
      })),
    ),
);
const gainLabels = {
  observed: "Gain in e₀, 2009–18",
  shift: "Shift",
  compression: "Compression",
  other: "Younger ages",
};
table(
  gains.map((row): Record<string, unknown> => ({ ...row, who: `${named(row.code)}, ${row.sex}s` })),
  {
    columns: [
      { key: "who", label: "" },
      ...Object.entries(gainLabels).map(([key, label]) => ({ key, label, format: ".2f" })),
    ],
    note: "In years. The parts come from Siler's law fitted to both years.",
  },
);

// %% [markdown]
// ### The pandemic
//
// Eleven of HMD's populations reach 2020. COVID-19 raised death rates most at old ages, which is
// where the mode is decided.

// %%
//| label: tbl-pandemic
//| number: R5
//| tbl-cap: The change from 2019 to 2020, in years. The margin is that of a 95% interval for the change in $M$.
const reach2020 = ["BEL", "CHE", "DNK", "FIN", "HRV", "HUN", "JPN", "LUX", "NOR", "PRT", "SWE"];
const pandemic = await analysisTable("pandemic", { inputs: reach2020 }, async (data, codes) =>
  (await Promise.all(codes.map((code) => readHmd(data, code)))).flatMap((population) =>
    sexes.map((sex) => {
      const [before, after] = [2019, 2020].map((years) => ({
        ...modalAge(countsOf(population, { sex, years }), { method: "pspline", interval: true }),
        e0: lifeExpectancy(hmdLifeTable(population, { sex, years })),
      }));
      const margin = 1.96 * Math.hypot(before.standardError ?? NaN, after.standardError ?? NaN);
      return {
        name: population.name,
        sex,
        e0: after.e0 - before.e0,
        M: (after.mode ?? NaN) - (before.mode ?? NaN),
        margin,
      };
    }),
  ),
);
table(
  groups(pandemic, ({ name }) => name).map(([name, [female, male]]) => ({
    name,
    fe: female.e0,
    fM: female.M,
    fm: female.margin,
    me: male.e0,
    mM: male.M,
    mm: male.margin,
  })),
  {
    columns: [
      { key: "name", label: "Population" },
      { key: "fe", label: "e₀", format: "+.2f", group: "Females" },
      { key: "fM", label: "M", format: "+.2f", group: "Females" },
      { key: "fm", label: "±", format: ".2f", group: "Females" },
      { key: "me", label: "e₀", format: "+.2f", group: "Males" },
      { key: "mM", label: "M", format: "+.2f", group: "Males" },
      { key: "mm", label: "±", format: ".2f", group: "Males" },
    ],
  },
);

// %% [markdown]
// Life expectancy fell in `{ts} pandemic.filter(({ e0 }) => e0 < 0).length` of these
// `{ts} pandemic.length` series, with a median change of `{ts} median(pandemic, ({ e0 }) => e0)?.toFixed(2)`
// years. The mode fell in `{ts} pandemic.filter(({ M }) => M < 0).length`, with a median change of
// `{ts} median(pandemic, ({ M }) => M)?.toFixed(2)`, and by more than its margin in
// `{ts} pandemic.filter(({ M, margin }) => M < -margin).length`.

// %% [markdown] tags=["findings"]
// The figures, the closed forms and the main argument hold. The sex gap in $M$ peaked in
// `{ts} turn`, long before that in life expectancy; the rules of thumb for $\mu(M)$ and $d(M)$ suit
// women better than men. The R routine that the paper offers puts the mode
// half a year too low, and its own numbers seem to mix the two conventions. The error that it
// reports for Kannisto's method belongs to a cruder one, though P-splines remain much the steadier.
