// ---
// title: "Modal age at death: lifespan indicator in the era of longevity extension"
// description: The mode tells a different story from life expectancy, and is a natural parameter of the laws of mortality.
// paper: horiuchi-2013
// bibliography: ../../references.bib
// order: 40
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown] tags=["claims"]
// The commonest adult age at death (the mode, $M$) depends on old-age mortality alone, and smoothing
// makes it steady. It follows a shift of mortality to later ages year for year, which life
// expectancy at 65 does not. Its trends and gaps differ from those of life expectancy, and three
// classic laws of mortality can be written in terms of it.

// %%
//| code-summary: Set-up
import { max, median, min, range } from "d3-array";
import {
  agrees,
  analysisTable,
  average,
  conclusions,
  counted,
  countryOf,
  countsOf,
  erratum,
  figure,
  fitPspline,
  gompertz,
  hmdLifeTable,
  lastSmoothedAge,
  lifeExpectancy,
  lineChart,
  listed,
  logistic,
  longer,
  medianAge,
  modalAge,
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
  skipCell,
  table,
  tally,
  yearsOf,
  type Population,
  type Sex,
} from "modal-age";
import { formulaChecks } from "./appendices.js";
import { blendedCurves, blendedMeasures } from "./blends.js";
import {
  byAge,
  byYear,
  gompertzChart,
  logRates,
  markedAges,
  shareOfDeaths,
  zeroLine,
} from "./charts.js";
import { gompertzFit, makehamFits, swedishFit, type GompertzFit } from "./laws.js";
import { onOlderData } from "./older-data.js";
import {
  aboveSince,
  change,
  fallsFromPeak,
  firstYearsAhead,
  fiveYearMeans,
  fiveYearStarts,
  gaps,
  lastYearsBehind,
  peakYears,
  pickYears,
  rmse,
  sexes,
  yearlyMeasures,
  type Year,
} from "./series.js";

const paper = await published({ kinds: "../kinds.csv" });

// %% tags=["parameters"]
const country: string = "FRACNP";
const rival = "JPN";
const firstYear = 1920;
const lastYear = 2009;

// %%
const yearly = await analysisTable(
  "yearly",
  { inputs: { code: country, firstYear: firstYear } },
  async (data, inputs) => {
    const population = await readHmd(data, inputs.code);
    return sexes.flatMap((sex) => yearlyMeasures(population, sex, inputs.firstYear));
  },
);
const { name: place, year: from } = required(yearly.at(0), `A year from ${firstYear} on`);
const latest = Math.max(...yearly.map(({ year }) => year));
// Data that give fewer than ten years by the last year are studied to their end.
const until = from + 9 <= lastYear ? Math.min(lastYear, latest) : latest;
const studied = yearly.filter(({ year }) => year <= until);
const women = rowsWith(studied, { sex: "female" });
const men = rowsWith(studied, { sex: "male" });
const years = women.map(({ year }) => year);
const since = <Row extends { year: number }>(first: number, rows: Row[]) =>
  rows.filter(({ year }) => year >= first);

// %% [markdown]
// ## Finding the peak {#sec-peak}
//
// The deaths of a life table fall steeply after birth, stay low for decades, and then form a heap in
// old age (@fig-heap). The *modal age at death* $M$ is the age at which that heap is highest.
// @horiuchi-2013 compare it with the median age at death, and with the mean, which is life
// expectancy at birth, $e_0$. We use the Human Mortality Database (HMD) for `{ts} place`, from
// `{ts} from` to `{ts} until` [@hmd].

// %% [markdown] tags=["published-only"]
// Like the paper, we take the civilian population, which leaves out the soldiers of the world wars.

// %% [markdown] tags=["rerun-only"]
// Where the data lack the years that the paper chose for a figure, we spread as many years evenly
// over those that they have. Data with fewer than ten years by `{ts} lastYear` are studied to their
// end. In a small population, any figure for a single year owes much to chance, and HMD's life tables
// take their death rates from a fitted curve from as early as age 80.

// %%
const [heapStart] = pickYears([1960], fiveYearStarts(years));
const heap = await analysisTable(
  "heap",
  { inputs: { code: country, start: heapStart } },
  async (data, { code, start }) => {
    const population = await readHmd(data, code);
    const lives = hmdLifeTable(population, { sex: "female", years: [start, start + 4] });
    const M = required(modalAge(lives).mode, "The mode");
    const marks = Object.entries({ "e₀": lifeExpectancy(lives), Md: medianAge(lives), M });
    return [
      ...range(106).map((age) => ({ mark: "", age, share: lives.d[age] })),
      ...marks.map(([mark, age]) => ({ mark, age, share: lives.d[Math.floor(age)] })),
    ];
  },
);

// %%
//| label: fig-heap
//| number: "1"
//| fig-cap: The life-table deaths of women in `{ts} place` from `{ts} heapStart` to `{ts} heapStart + 4`, with life expectancy ($e_0$), the median (Md) and the mode ($M$).
const marks = markedAges(heap.filter(({ mark }) => mark !== ""));
figure(lineChart(rowsWith(heap, { mark: "" }), { ...shareOfDeaths, layers: marks }));

// %% [markdown]
// The top of the heap is flat and ragged, so its highest point wanders from year to year
// (@fig-ragged). The paper's remedy is a *P-spline*, a flexible curve that is fitted to the death
// rates with a penalty on its roughness. It is fitted by Poisson likelihood, from age 10 to the last
// age with more than ten deaths, or to the end if that age is below 90. The deaths that follow from
// the smooth rates are smooth too (@fig-smooth), and their peak is our $M$ from here on.

// %%
const topYears = pickYears([1950, 1970, 1990, until], years);
const tops = await analysisTable(
  "tops",
  { inputs: { code: country, years: topYears } },
  async (data, inputs) => {
    const population = await readHmd(data, inputs.code);
    return inputs.years.flatMap((year) => {
      const { d } = hmdLifeTable(population, { sex: "female", years: year });
      const { density } = fitPspline(countsOf(population, { sex: "female", years: year }));
      return range(50, 106).map((age) => ({
        year: String(year),
        age: age + 0.5,
        share: d[age],
        smooth: density(age + 0.5),
      }));
    });
  },
);
const highestShare = Math.max(...tops.flatMap(({ share, smooth }) => [share, smooth]));
const topAxes = { ...shareOfDeaths, series: "year", yDomain: [0, 1.1 * highestShare] } as const;

// %%
//| label: fig-ragged
//| number: 2a
//| fig-cap: The life-table deaths of women in `{ts} place` in `{ts} listed(topYears)`. The paper's text does not name its years, so the choice is ours.
figure(lineChart(tops, topAxes));

// %%
//| label: fig-smooth
//| number: 2b
//| fig-cap: The deaths of women in `{ts} place` in the same years, from rates smoothed by P-splines.
figure(lineChart(tops, { ...topAxes, y: "smooth" }));

// %%
const postwar = since(1950, women);
const splineError = rmse(postwar, "M");
const parabolaError = rmse(postwar, "kannistoM");
const trendStart = postwar[0].year;

// %% [markdown]
// The older method of @kannisto-2001 takes the tip of a parabola through the age with the most deaths
// and its two neighbours. The paper compares the two methods by their scatter about a straight trend,
// measured as the root mean square error (RMSE). For women from `{ts} trendStart` to
// `{ts} until`, the RMSE is `{ts} splineError.toFixed(2)` years by P-splines and
// `{ts} parabolaError.toFixed(2)` by the parabola.

// %% [markdown] tags=["fold", "published-only"]
// ### The printed figures of Sections 1 and 3
//
// Besides the RMSE of each method, the paper gives the years in which deaths at the mode first outnumbered
// those of infants, and an example of where the smoothing stops.

// %% tags=["published-only"]
const overtaking = paper.table("section-1/FRACNP/{sex}", { "mode-overtakes-infancy": "year" });
const firstOvertakings = (rows: Year[]) =>
  sexes.flatMap((sex) => rowsWith(rows, { sex, exceedsInfancy: true }).slice(0, 1));

const scatter = paper.table("section-3/FRACNP/female/{first}-{last}", {
  "rmse-pspline": "spline",
  "rmse-kannisto": "parabola",
});
function scatterOf(rows: Year[]) {
  const trend = since(1950, rowsWith(rows, { sex: "female" }));
  return {
    first: trend[0].year,
    last: trend[trend.length - 1].year,
    spline: rmse(trend, "M"),
    parabola: rmse(trend, "kannistoM"),
    wholeAge: rmse(trend, "wholeM"),
  };
}
paper.claim([
  ...overtaking.results(firstOvertakings(studied)),
  ...scatter.results([scatterOf(studied)]),
]);

// %% tags=["published-only"]
/** The deaths of men at the highest ages in 2004, and the last age that is smoothed. */
function oldestDeaths(population: Population) {
  const counts = countsOf(population, { sex: "male", years: 2004 });
  const lastAge = lastSmoothedAge(counts);
  return range(104, 110).map((age) => ({ age, deaths: counts.deaths[age], lastAge }));
}
const oldest = await analysisTable("oldest-deaths", { inputs: country }, async (data, code) =>
  oldestDeaths(await readHmd(data, code)),
);

// %% tags=["published-only"]
const oldestCounts = paper.table("footnote-3/FRACNP/male/2004/{quantity}-at-{age}", ["deaths"]);
const smoothingStop = paper.table("footnote-3/FRACNP/male/2004", {
  "last-age-smoothed": "lastAge",
});
const footnoteResults = (rows: typeof oldest) => [
  ...oldestCounts.results(rows),
  ...smoothingStop.results(rows.slice(0, 1)),
];
paper.claim(footnoteResults(oldest));
smoothingStop.select().repeats("The last age smoothed follows from the deaths listed above it.");

// %%
const [, middleYear] = pickYears([from, 1950, until], years);
const earlier = women.filter(({ year }) => year <= middleYear);
const later = since(middleYear, women);
const inYears = (amount: number) => roseOrFell(amount, 1, "year");

// %% [markdown]
// ## Trends {#sec-trends}
//
// Life expectancy and the median rise when fewer people die at any age, but the mode rises only when
// the old live longer. @fig-women shows the three measures for women. From
// `{ts} from` to `{ts} middleYear`, their life expectancy `{ts} inYears(change(earlier, "e0"))` and
// their mode `{ts} inYears(change(earlier, "M"))`. From then to `{ts} until`, life expectancy
// `{ts} inYears(change(later, "e0"))` and the mode `{ts} inYears(change(later, "M"))`. @fig-men
// shows the same measures for men.

// %% tags=["key-figure"]
//| label: fig-women
//| number: 3a
//| fig-cap: The modal age at death, the median age at death and life expectancy at birth of women in `{ts} place`, from `{ts} from` to `{ts} until`. Only the mode is unmoved by deaths among the young.
const averages = { M: "Mode", median: "Median", e0: "Life expectancy" };
figure(lineChart(longer(women, averages), byYear));

// %% tags=["fold"]
//| label: fig-men
//| number: 3b
//| fig-cap: The same three measures for men in `{ts} place`.
figure(lineChart(longer(men, averages), byYear));

// %% [markdown]
// The remaining life expectancy at 65, $e_{65}$, also ignores the young, so one might expect it to
// keep pace with the mode. @fig-conditional tests that, and adds the starting ages 55 and 75. Over
// the whole period, the women's mode `{ts} inYears(change(women, "M"))`, while $e_{55}$
// `{ts} roseOrFell(change(women, "at55"), 1)`, $e_{65}$ `{ts} roseOrFell(change(women, "at65"), 1)`
// and $e_{75}$ `{ts} roseOrFell(change(women, "at75"), 1)`.

// %%
//| label: fig-conditional
//| number: 4a
//| fig-cap: The mode of women in `{ts} place`, and the expected age at death of those who reach 55, 65 and 75.
const conditional = { M: "M", at55: "55 + e₅₅", at65: "65 + e₆₅", at75: "75 + e₇₅" };
figure(lineChart(longer(women, conditional), byYear));

// %% [markdown]
// The paper gives a general reason for such a lag. If the whole curve of mortality moves some years
// to the right, the mode gains exactly those years. People aged 65 gain less, because some of them
// die before the added years are over. @fig-shift shows this for a curve that keeps its shape.

// %%
const [shape] = await analysisTable("swedish-shape", { inputs: "SWE" }, async (data, code) => {
  const { b, g } = swedishFit(await readHmd(data, code), "logistic3").parameters;
  return [{ b, g }];
});

// %% tags=["parameters"]
const shiftPerYear = 0.25; // 0 to 0.4 by 0.01

// %%
//| label: fig-shift
//| number: 4b
//| fig-cap: The same measures when a fixed curve moves to older ages by `{ts} shiftPerYear` years every year. Its shape is a logistic curve for Swedish women aged 55 to 95 in 1973–77. The paper does not print its parameters, so we fit them again.
const firstMode = paper.input("figure-4b/shifting-logistic/t=0/M");
const simulation = range(0, 61, 5).map((year) => {
  const law = logistic({ M: firstMode + shiftPerYear * year, ...shape });
  const [at55, at65, at75] = [55, 65, 75].map((age) => age + lifeExpectancy(law, age));
  return { year, M: law.mode, at55, at65, at75 };
});
figure(lineChart(longer(simulation, conditional), { ...byYear, xTitle: "Years since the start" }));

// %%
const sexGap = gaps(women, men);
const gapLabels = { M: "M", e0: "e₀", at65: "e₆₅" };

// %%
const peaks = peakYears(since(1946, sexGap));
const smoothGap = fiveYearMeans(since(1946, sexGap));
const smoothPeaks = peakYears(smoothGap);

// %% [markdown]
// ## Gaps between populations {#sec-gaps}
//
// ### Women and men
//
// The *sex gap* is the women's value less the men's, and @fig-sex-gap follows it by three
// measures. We date its peak among the years after the Second World War. The gap in the mode
// was widest in `{ts} peaks.M`, the gap in $e_0$ in `{ts} peaks.e0`, and the gap in $e_{65}$ in
// `{ts} peaks.at65`. Five-year means are less subject to chance, and they peak in
// `{ts} listed(Object.values(smoothPeaks))`. @fig-sexes shows the two sexes apart, and @fig-heaps
// compares their heaps of deaths.

// %%
//| label: fig-sex-gap
//| number: "5"
//| fig-cap: The female advantage in `{ts} place`, by three measures.
figure(lineChart(longer(sexGap, gapLabels), { ...byYear, yTitle: "Women less men, in years" }));

// %% tags=["fold"]
//| label: fig-sexes
//| number: "6"
//| fig-cap: The three measures for women (solid) and men (dashed) in `{ts} place`.
const compared = { M: "M", e0: "e₀", at65: "65 + e₆₅" };
figure(lineChart(longer(studied, compared), { ...byYear, dash: "sex", height: 380 }));

// %%
const heapYears = pickYears([1972, until], years);
const heaps = await analysisTable(
  "scaled-heaps",
  { inputs: { code: country, years: heapYears } },
  async (data, inputs) => {
    const population = await readHmd(data, inputs.code);
    return inputs.years.flatMap((year) =>
      sexes.flatMap((sex) => {
        const { density, mode } = fitPspline(countsOf(population, { sex, years: year }));
        const peak = density(required(mode, `The mode of ${sex}s in ${year}`));
        return range(40, 108).map((age) => ({
          year: String(year),
          sex,
          age,
          height: density(age) / peak,
        }));
      }),
    );
  },
);
const modeGaps = heapYears.map((year) => required(rowWith(sexGap, { year }).M, "The gap in M"));

// %% tags=["fold"]
//| label: fig-heaps
//| number: "7"
//| fig-cap: The smoothed deaths of women (solid) and men (dashed) in `{ts} place`, scaled to the same height. The gap between their peaks was `{ts} modeGaps[0].toFixed(1)` years in `{ts} heapYears[0]` and `{ts} modeGaps[1].toFixed(1)` in `{ts} heapYears[1]`.
const relativeToPeak = {
  y: "height",
  yTitle: "Deaths, relative to the peak",
  height: 260,
} as const;
figure(lineChart(heaps, { ...byAge, ...relativeToPeak, series: "year", dash: "sex" }));

// %% [markdown]
// ### Two countries
//
// One country can lead another in life expectancy and yet trail it in the mode. That happens when it
// has the lower death rates among the young, and the higher ones among the old. @fig-countries and
// @fig-lead compare the women of two countries, and @fig-crossover shows their death rates.

// %%
// A rerun for Japan would set it against itself, so France then takes the rival's place.
const other = rival === country ? "FRACNP" : rival;
if (other === country) skipCell("The country and its rival are the same. Choose another rival.");
const rivalWomen = await analysisTable(
  "yearly-rival",
  { inputs: { code: other, from: Math.max(from, 1950), until: until } },
  async (data, inputs) =>
    yearlyMeasures(await readHmd(data, inputs.code), "female", inputs.from, inputs.until),
);
const rivalPlace = required(rivalWomen.at(0), "A year that both countries have").name;
const lead = gaps(rivalWomen, women);
const sharedYears = lead.map(({ year }) => year);

// %% tags=["fold"]
//| label: fig-countries
//| number: 8a
//| fig-cap: The three measures for women in `{ts} rivalPlace` (solid) and `{ts} place` (dashed).
const twoCountries = [...rivalWomen, ...since(sharedYears[0], women)];
figure(lineChart(longer(twoCountries, compared), { ...byYear, dash: "name", height: 360 }));

// %%
//| label: fig-lead
//| number: 8b
//| fig-cap: The lead of women in `{ts} rivalPlace` over those in `{ts} place`, by each measure. Below the line, `{ts} place` is ahead.
const leadTitle = `${rivalPlace} less ${place}, in years`;
figure(lineChart(longer(lead, gapLabels), { ...byYear, yTitle: leadTitle, layers: [zeroLine] }));

// %% [markdown]
// Two countries that run level can change places more than once, so the date of a reversal depends
// on the rule. @tbl-reversals gives the dates by two rules.

// %%
//| label: tbl-reversals
//| number: R1
//| tbl-cap: The years in which women in `{ts} rivalPlace` first led those in `{ts} place`, and last trailed them, from `{ts} sharedYears[0]` to `{ts} sharedYears.at(-1)`.
const firstLeads = firstYearsAhead(lead);
const lastLags = lastYearsBehind(lead);
table(
  [
    { rule: `First year with ${rivalPlace} ahead`, ...firstLeads },
    { rule: `Last year with ${place} ahead`, ...lastLags },
  ],
  {
    columns: [
      { key: "rule", label: "Rule" },
      { key: "e0", label: "e₀" },
      { key: "M", label: "M" },
      { key: "at65", label: "e₆₅" },
    ],
  },
);

// %% [markdown] tags=["published-only"]
// The paper has Japan overtake France in life expectancy ten years before it did so in the other two
// measures. We find the same order by both rules, but the delay depends on the rule. For the mode it
// is `{ts} Number(firstLeads.M) - Number(firstLeads.e0)` years by the first rule and
// `{ts} Number(lastLags.M) - Number(lastLags.e0)` by the second. For $e_{65}$ it is
// `{ts} Number(firstLeads.at65) - Number(firstLeads.e0)` and
// `{ts} Number(lastLags.at65) - Number(lastLags.e0)` years.

// %%
const rateYears = pickYears([1950, 1980, until], sharedYears);
const rates = await analysisTable(
  "crossover",
  { inputs: { codes: [other, country], years: rateYears } },
  async (data, inputs) =>
    (await readPopulations(data, inputs.codes)).flatMap((population) =>
      inputs.years.flatMap((year) => {
        const { m } = hmdLifeTable(population, { sex: "female", years: year });
        const about = { code: population.code, name: countryOf(population), year: String(year) };
        return range(101).map((age) => ({ ...about, age, rate: m[age] > 0 ? m[age] : null }));
      }),
    ),
);
/** At how many of these ages the rival had the lower death rate, in the middle year. */
function rivalLowerAt(ages: number[]) {
  const rateOf = (code: string, age: number) =>
    rowWith(rates, { code, age, year: String(rateYears[1]) }).rate ?? 0;
  return outOf(ages.filter((age) => rateOf(other, age) < rateOf(country, age)).length, ages.length);
}

// %% tags=["fold"]
//| label: fig-crossover
//| number: "9"
//| fig-cap: The death rates of women in `{ts} rivalPlace` (solid) and `{ts} place` (dashed). In `{ts} rateYears[1]`, `{ts} rivalPlace` had the lower rate at `{ts} rivalLowerAt(range(60))` ages below 60, and at `{ts} rivalLowerAt(range(60, 101))` ages from 60 to 100.
figure(lineChart(rates, { ...logRates, series: "year", dash: "name", height: 340 }));

// %% [markdown] tags=["fold", "published-only"]
// ### The printed figures of Section 4
//
// The paper's text dates the peaks and the reversals, but gives no rule for doing so. We take a
// reversal to be the last year in which France led, and then try the other rule. Such a *trial* makes
// one change, and counts the printed results that come to agree with ours (*resolved*) and those
// that cease to (*broken*).

// %% tags=["published-only"]
const over90 = paper.table("section-4.1/FRACNP/female", { "M-over-90-since": "year" });
const expectancy = paper.table("section-4.1/FRACNP/{sex}/{year}", ["e0"]);
const gapPeaks = paper.table("section-4.3/FRACNP/{quantity}-gap-peak", { e0: "e0", e65: "at65" });
const reversals = paper.table("section-4.4/JPN-vs-FRACNP/female/{quantity}-reversal", {
  e0: "e0",
  M: "M",
  e65: "at65",
});
function trendResults(french: Year[], japanese: Year[]) {
  const females = rowsWith(french, { sex: "female" });
  const males = rowsWith(french, { sex: "male" });
  return [
    ...over90.results([{ year: aboveSince(females, 90) }]),
    ...expectancy.results(females),
    ...gapPeaks.results([peakYears(since(1946, gaps(females, males)))]),
    ...reversals.results([lastYearsBehind(gaps(japanese, females))]),
  ];
}
paper.claim(trendResults(studied, rivalWomen));

// %% tags=["published-only"]
reversals
  .trial([firstLeads], { cause: "unstated-method", name: "A reversal as Japan’s first lead" })
  .show({ before: "France’s last lead", after: "Japan’s first lead" });

// %% tags=["published-only"]
const shiftedMode = paper.table("figure-4b/shifting-logistic/t={year}", ["M"]);
paper.claim(shiftedMode.results(simulation));
shiftedMode.select().cannotFail("The simulation’s last mode is its first mode plus the shift.");

// %% [markdown]
// ## Laws in terms of the mode {#sec-laws}
//
// A *law of mortality* is a formula for the force of mortality $\mu(x)$, which is the death rate at
// the exact age $x$. The laws of Gompertz, the logistic curve and Weibull each have a level $a$ and a
// slope $b$, and the logistic curve also has a ceiling $g$:
//
// $$\mu(x) = a e^{bx},$$ {#eq-gompertz}
//
// $$\mu(x) = \frac{a e^{bx}}{1 + (a/g)\, e^{bx}},$$ {#eq-logistic}
//
// $$\mu(x) = a x^b.$$ {#eq-weibull}
//
// The level is hard to picture. In Gompertz's law it is the death rate of a newborn who is imagined
// to age like an adult (@fig-gompertz). The paper replaces it with the mode, by putting $a = b e^{-bM}$ in the first
// two laws and $a = b / M^{b+1}$ in the third:
//
// $$\mu(x) = b\, e^{b(x - M)},$$ {#eq-gompertz-mode}
//
// $$\mu(x) = \frac{b\, e^{b(x - M)}}{1 + (b/g)\, e^{b(x - M)}},$$ {#eq-logistic-mode}
//
// $$\mu(x) = \frac{b}{M} \left(\frac{x}{M}\right)^b.$$ {#eq-weibull-mode}

// %%
const fitYears = { code: country, years: pickYears([1965, 2005], years) };
const fits = await analysisTable("gompertz-fits", { inputs: fitYears }, async (data, inputs) => {
  const population = await readHmd(data, inputs.code);
  return inputs.years.map((year) => gompertzFit(population, year));
});
const menRates = await analysisTable("male-rates", { inputs: fitYears }, async (data, inputs) => {
  const population = await readHmd(data, inputs.code);
  return inputs.years.flatMap((year) => {
    const { m } = hmdLifeTable(population, { sex: "male", years: year });
    const name = String(year);
    return range(101).map((age) => ({ name, age: age + 0.5, rate: m[age] > 0 ? m[age] : null }));
  });
});

// %%
//| label: fig-gompertz
//| number: 10a
//| fig-cap: The death rates of men in `{ts} place`, with Gompertz lines fitted to ages 60 to 90 by least squares on the logarithms of the rates. Crosses mark the level $a$. Large dots mark the mode, which is `{ts} listed(fittedModes)`.
const lines = fits.map(({ year, a, b }) => ({ name: String(year), law: gompertz({ a, b }) }));
const fittedModes = fits.map(({ year, gompertzM }) => `${gompertzM.toFixed(1)} in ${year}`);
figure(gompertzChart(lines, menRates));

// %% [markdown]
// The level can even point the wrong way. A population with a steep slope can have both the higher
// mortality in old age and the lower $a$, whereas its mode rightly says that it dies sooner
// (@fig-paradox).

// %% tags=["parameters"]
const modeOfQ = 78; // 70 to 90 by 0.5
const slopeOfQ = 0.13; // 0.08 to 0.16 by 0.005

// %%
//| label: fig-paradox
//| number: 10b
//| fig-cap: Two populations that we invented. P has a mode of `{ts} P.parameters.M` and Q a mode of `{ts} modeOfQ`. The level $a$ of Q is `{ts} (Q.parameters.a / P.parameters.a).toPrecision(2)` times that of P.
const P = gompertz({ M: 85, b: 0.09 });
const Q = gompertz({ M: modeOfQ, b: slopeOfQ });
figure(gompertzChart(Object.entries({ P, Q }).map(([name, law]) => ({ name, law }))));

// %% [markdown]
// ### Makeham's constant {#sec-makeham}
//
// Makeham added a constant $c$ for the deaths that do not depend on age. The rest of mortality is
// called *senescent*, and the three laws keep their form if $M$ gives way to $M_s$, the mode that
// senescent deaths would have on their own:
//
// $$\mu(x) = c + b\, e^{b(x - M_s)},$$ {#eq-gompertz-makeham}
//
// $$\mu(x) = c + \frac{b\, e^{b(x - M_s)}}{1 + (b/g)\, e^{b(x - M_s)}},$$ {#eq-logistic-makeham}
//
// $$\mu(x) = c + \frac{b}{M_s} \left(\frac{x}{M_s}\right)^b.$$ {#eq-weibull-makeham}
//
// The paper holds that $M_s$ lies only a little above $M$, because the constant is small beside
// senescent mortality at the mode. Its example is the logistic form for Swedish women, and
// @tbl-makeham fits all three forms to them.

// %% tags=["fold"]
//| label: tbl-makeham
//| number: R2
//| tbl-cap: The Makeham forms, fitted by Poisson likelihood to Swedish women aged 55 to 95 in 1973–77. The two modes are at most `{ts} max(makeham, ({ M, Ms }) => Ms - M)?.toFixed(2)` years apart.
const makeham = await analysisTable("makeham-fits", { inputs: "SWE" }, async (data, code) =>
  makehamFits(await readHmd(data, code)),
);
table(makeham, {
  columns: [
    { key: "law", label: "Law" },
    { key: "c", label: "Constant c", format: ".4f" },
    { key: "M", label: "Mode", format: ".2f" },
    { key: "Ms", label: "Senescent mode", format: ".2f" },
    { key: "senescent", label: "Senescent share of μ(M), %", format: ".1f" },
  ],
});

// %% [markdown] tags=["fold", "published-only"]
// ### The printed figures of Section 5
//
// The paper does not say how it fitted Gompertz's law. We use least squares, and a trial shows what
// that choice does when it is set against Poisson likelihood.

// %% tags=["published-only"]
const gompertzLines = paper.table("figure-10a/FRACNP/male/{year}", {
  "gompertz-a": "a",
  "gompertz-M": "gompertzM",
});
const splineModes = paper.table("footnote-6/FRACNP/male/{year}", {
  "M-pspline": "M",
  "M-pspline-minus-gompertz": "excess",
});
const infantRates = paper.table("section-5/FRACNP/male/{year}", ["m0"]);
const withExcess = (rows: GompertzFit[]) =>
  rows.map((row) => ({ ...row, excess: row.M - row.gompertzM }));
const fitResults = (rows: GompertzFit[]) =>
  [gompertzLines, splineModes, infantRates].flatMap((printed) => printed.results(withExcess(rows)));
paper.claim(fitResults(fits));
splineModes
  .select({ quantity: "M-pspline-minus-gompertz" })
  .repeats("The gap between the two modes of 2005 follows from those modes.");

// %% tags=["published-only"]
const byPoisson = await analysisTable(
  "poisson-fits",
  { inputs: fitYears },
  async (data, inputs) => {
    const population = await readHmd(data, inputs.code);
    return inputs.years.map((year) => gompertzFit(population, year, "poisson"));
  },
);
const excesses = withExcess(byPoisson).map(({ year, excess }) => ({ year, excess }));
paper
  .without([...gompertzLines.results(byPoisson), ...splineModes.results(excesses)], {
    name: "Least squares for Gompertz’s law",
  })
  .show({ before: "Poisson likelihood", after: "Least squares" });

// %% tags=["published-only"]
const swedishModes = paper.table("section-5/SWE/female/1973-77", {
  M: "M",
  Ms: "Ms",
  "senescent-percent": "senescent",
});
const swedishResults = (rows: typeof makeham) =>
  swedishModes.results(rowsWith(rows, { law: "Logistic–Makeham" }));
paper.claim(swedishResults(makeham));

// %%
const knownLaw = gompertz({ M: 85, b: 0.1 });
const knownCounts = {
  ages: range(106),
  deaths: range(106).map((age) => 1e5 * knownLaw.hazard(age + 0.5)),
  exposures: range(106).map(() => 1e5),
  open: false,
};
const [atMidpoint, atStart] = (["midpoint", "start"] as const).map((ageOrigin) =>
  required(fitPspline(knownCounts, { ageOrigin }).mode, "The mode").toFixed(2),
);

// %% [markdown] tags=["fold"]
// ## The appendices {#sec-appendices}
//
// The appendices show why only old age decides the mode, give an R routine for estimating it, and
// derive the formulas. The routine enters each death rate at the start of its year of age, and not at
// the middle. So it finds a mode of `{ts} atStart` in rates whose true mode is
// `{ts} knownLaw.parameters.M` (@sec-origin).

// %%
const blendStarts = { code: country, starts: pickYears([1950, 1970, 2000], fiveYearStarts(years)) };
const blends = await analysisTable("blends", { inputs: blendStarts }, async (data, inputs) =>
  blendedMeasures(await readHmd(data, inputs.code), inputs.starts),
);
const curves = await analysisTable(
  "blended-curves",
  { inputs: blendStarts },
  async (data, inputs) => blendedCurves(await readHmd(data, inputs.code), inputs.starts),
);

// %% [markdown]
// ### A. Only old age matters
//
// The paper builds three life tables that share their death rates from age 75. Up to age 35 each has
// the rates of a different period, and in between the rates pass gradually from one to the other. Our
// three tables have life expectancies of `{ts} listed(blends.map(({ e0 }) => e0.toFixed(1)))`, and
// the whole ages at which they have the most deaths are
// `{ts} listed(blends.map(({ mode }) => required(mode, "The mode")))` (@fig-blends).

// %%
//| label: fig-blends
//| number: A.1
//| fig-cap: Three life tables of women in `{ts} place`, which all have the rates of `{ts} blends[1].period` from age 75. Deaths are scaled to 1 at that age.
const panel = { series: "period", width: 270, height: 260 } as const;
figure({
  hconcat: [
    lineChart(curves, { ...logRates, ...panel }),
    lineChart(curves, { ...byAge, ...panel, y: "deaths", yTitle: "Deaths, relative to age 75" }),
  ],
});

// %% [markdown]
// The paper gives no rule for the ages between 35 and 75. We take the rates $m(x)$ of the middle
// period, and multiply them by a factor that runs in a straight line from $r$ at age 35 to 1 at age
// 75, where $r$ is the ratio of the two periods' rates at 35:
//
// $$m(x) \left[1 + (r - 1)\, \frac{75 - x}{40}\right].$$

// %% [markdown] tags=["published-only"]
// We found that rule after seeing the printed values. The plain reading of the paper's words is a
// weighted mean of the two periods' rates at each age, so we count that as the stated method.
// @tbl-blend-rules also tries a weighted mean of their logarithms.

// %% tags=["published-only"]
const appendixA = paper.table("appendix-a/FRACNP/female/{period}", {
  e0: { label: "Life expectancy" },
  "modal-interval-start": { field: "mode", label: "Whole age with most deaths" },
});
appendixA.claim(blends).show();
appendixA
  .select({ period: ["1950-54", "2000-04"], quantity: "modal-interval-start" })
  .repeats("The three tables share their rates from age 75, and so their mode.");

// %% tags=["published-only"]
//| label: tbl-blend-rules
//| number: R3
//| tbl-cap: How many of Appendix A’s values are exact or close, under each rule for the ages between 35 and 75.
const rules = await analysisTable("blend-rules", { inputs: blendStarts }, async (data, inputs) => {
  const population = await readHmd(data, inputs.code);
  return (["rates", "logarithms"] as const).flatMap((rule) =>
    blendedMeasures(population, inputs.starts, rule).map((row) => ({ rule, ...row })),
  );
});
const meanOfRates = rowsWith(rules, { rule: "rates" });
appendixA.showReadings({
  "The ratio at 35, fading out by 75: ours": blends,
  "A weighted mean of the rates: as stated": meanOfRates,
  "A weighted mean of their logarithms": rowsWith(rules, { rule: "logarithms" }),
});

// %% tags=["published-only"]
const fadingRatio = appendixA.stated(meanOfRates, { name: "The ratio of the rates at 35" });
const expectancies = (rows: typeof blends) => listed(rows.map(({ e0 }) => e0.toFixed(2)));
paper.erratum(fadingRatio, {
  where: "Appendix A",
  text: `The printed figures follow if the rates between ages 35 and 75 are those of 1970–74, times a factor that runs from the two periods’ ratio at 35 to 1 at age 75. That gives life expectancies of ${expectancies(blends)}, where a weighted mean of the rates gives ${expectancies(meanOfRates)}.`,
});

// %% [markdown]
// @fig-crossing shows why the young do not matter. The *ageing rate* $k(x)$ is the relative rise in
// the force of mortality with each year of age. Deaths rise while $k$ exceeds $\mu$, and fall when it
// no longer does. So the mode lies where $\mu(M) = k(M)$, at a level that only old age reaches.

// %%
//| label: fig-crossing
//| number: A.2
//| fig-cap: The force of mortality and the ageing rate of women in `{ts} place` in `{ts} until`. They cross at the mode, which is `{ts} required(women.at(-1)?.M, "The mode").toFixed(1)`.
const ageing = await analysisTable(
  "ageing-rate",
  { inputs: { code: country, year: until } },
  async (data, { code, year }) => {
    const curve = fitPspline(countsOf(await readHmd(data, code), { sex: "female", years: year }));
    return range(60, 100.5, 0.5).map((age) => ({
      age,
      mu: curve.hazard(age),
      k: curve.ageingRate(age),
    }));
  },
);
const perYear = { y: "value", yTitle: "Per year", series: "series", height: 280 } as const;
figure(lineChart(longer(ageing, { mu: "μ(x)", k: "k(x)" }), { ...byAge, ...perYear }));

// %% tags=["published-only"]
const crossing = paper.table("figure-a2/FRACNP/{sex}/{year}", { "mu-crosses-lar": "M" });
paper.claim(crossing.results(women));

// %% [markdown]
// ### B. Half a year {#sec-origin}
//
// The death rate of ages $x$ to $x + 1$ belongs at $x + \tfrac12$, and that is where we enter it. The
// R routine in the paper's Appendix B enters it at $x$, which moves the whole curve to the left. On
// rates from a Gompertz curve whose mode is `{ts} knownLaw.parameters.M`, our way gives
// `{ts} atMidpoint` and the routine's way gives `{ts} atStart`.

// %% [markdown] tags=["published-only"]
// The routine is the method as the paper states it, but the paper's own figures point both ways.
// @tbl-origin has every printed result that rests on a P-spline.

// %% tags=["published-only"]
/** The printed results that rest on a P-spline, with the modes of the paper's R routine. */
function byRoutine(french: Year[], japanese: Year[], maleFits: GompertzFit[]) {
  const moved = <Row extends Year | GompertzFit>(rows: Row[]) =>
    rows.map((row) => ({ ...row, M: row.routineM }));
  const females = moved(rowsWith(french, { sex: "female" }));
  const { first, last, spline } = scatterOf(females);
  return [
    ...scatter.results([{ first, last, spline }]),
    ...over90.results([{ year: aboveSince(females, 90) }]),
    ...reversals.results([{ M: lastYearsBehind(gaps(moved(japanese), females)).M }]),
    ...splineModes.results(withExcess(moved(maleFits))),
    ...crossing.results(females),
  ];
}

// %% tags=["published-only"]
//| label: tbl-origin
//| number: R4
//| tbl-cap: The printed results that rest on a P-spline, with each rate entered at the start and at the middle of its year of age.
const midpoints = paper
  .stated(byRoutine(studied, rivalWomen, fits), {
    name: "Each rate at the middle of its year of age",
  })
  .show({ before: "Start, as in the routine", after: "Middle, as we do" });

// %% tags=["published-only"]
erratum({
  kind: "unstated-method",
  where: "Appendix B",
  text: `The routine enters each rate at the start of its year of age, and gives ${atStart} where the true mode is ${knownLaw.parameters.M}. Adding 0.5 to the ages before smoothing mends that. We cannot tell which way the paper’s own figures were made: adding 0.5 resolves ${counted(midpoints.resolved, "printed result")} and breaks ${counted(midpoints.broke, "other")}.`,
});

// %% [markdown]
// ### C. A shift raises the mode in full
//
// The paper proves that a shift of the curve raises life expectancy at an old age by less than it
// raises the mode, and that the later the starting age is, the smaller the gain. @tbl-shift tries
// that on three curves.

// %%
//| label: tbl-shift
//| number: R5
//| tbl-cap: The gain in each measure, in years, when a curve moves ten years to the right.
const curvesToShift = {
  Gompertz: (M: number) => gompertz({ M, b: 0.1 }),
  Logistic: (M: number) => logistic({ M, b: 0.12 }),
  "Logistic, with a low ceiling": (M: number) => logistic({ M, b: 0.14, g: 0.5 }),
};
const shifts = Object.entries(curvesToShift).map(([Law, lawWith]) => {
  const before = lawWith(78);
  const after = lawWith(88);
  const gain = (age: number) => lifeExpectancy(after, age) - lifeExpectancy(before, age);
  const M = required(after.mode, "The mode") - required(before.mode, "The mode");
  return { Law, M, "e₅₅": gain(55), "e₆₅": gain(65), "e₇₅": gain(75) };
});
const gainColumns = (["M", "e₅₅", "e₆₅", "e₇₅"] as const).map((key) => ({ key, format: ".2f" }));
table(shifts, { columns: ["Law", ...gainColumns] });

// %%
const checks = await analysisTable("formula-checks", { inputs: {} }, () => formulaChecks());
const worstError = Math.max(...checks.map(({ error }) => error));
const survivors = rowsWith(checks, { quantity: "l(M)" });

// %% [markdown]
// ### D and E. The closed forms
//
// The last two appendices derive the laws in terms of $M$, and give formulas for the force of
// mortality $\mu(M)$, the share of survivors $l(M)$ and the density of deaths $d(M)$ at the mode.
// They put $l(M)$ a little above $1/e$, or `{ts} Math.exp(-1).toFixed(3)`. With typical slopes we
// find `{ts} listed(survivors.map(({ numerical }) => numerical.toFixed(3)))` for the Gompertz,
// logistic and Weibull laws, so only the first comes to that figure itself.
// @tbl-formulas checks every formula.

// %%
//| label: tbl-formulas
//| number: R6
//| tbl-cap: The paper’s formulas against numerical values, which we find from equations 1 to 3 alone by stepping through life in five-hundredths of a year. The slopes are 0.11, 0.12 and 9, and the logistic ceiling is 1.
table(checks, {
  groupBy: "law",
  columns: [
    { key: "quantity", label: "Quantity" },
    { key: "formula", label: "By the formula" },
    { key: "numerical", label: "Numerically" },
  ],
});

// %% tags=["published-only"]
paper.claim({ "appendix-e/models/lM": rowWith(survivors, { law: "Gompertz" }).numerical });
paper
  .select("appendix-e/")
  .cannotFail("The printed figure is 1/e, which Gompertz’s law gives for any low level a.");

// %% tags=["published-only"]
const [alike] = await analysisTable("total-and-civilian", { inputs: {} }, async (data) => {
  const both = await readPopulations(data, ["FRATNP", "FRACNP"]);
  const areSame = (year: number, sex: Sex) => {
    const [total, civilian] = both.map((population) => countsOf(population, { sex, years: year }));
    return JSON.stringify(total) === JSON.stringify(civilian);
  };
  const peacetime = range(1946, 2010);
  const same = peacetime.filter((year) => sexes.every((sex) => areSame(year, sex)));
  return [{ same: same.length, years: peacetime.length }];
});

// %% [markdown] tags=["published-only"]
// ## The data have changed {#sec-revisions}
//
// The paper used HMD as it stood in 2012, and we use a download of 2022. To test whether revisions
// explain our differences, we repeat the analysis on downloads from before and after the paper's.
// They hold France's total population, which today has the same counts as the civilian one in
// `{ts} outOf(alike.same, alike.years)` years from 1946 to 2009. The earlier download ends in 2006.
// The later has French rates but no counts, so we weight them by today's exposures,
// which are the person-years lived at each age.

// %% tags=["published-only"]
const olderYearly = await analysisTable("older-yearly", { inputs: {} }, (data) =>
  onOlderData(data, ({ france, japan }) => [
    ...sexes.flatMap((sex) => yearlyMeasures(france, sex, 1946, 2009)),
    ...yearlyMeasures(japan, "female", 1950, 2009),
  ]),
);
const olderFits = await analysisTable("older-gompertz-fits", { inputs: {} }, (data) =>
  onOlderData(data, ({ france }) => [1965, 2005].map((year) => gompertzFit(france, year))),
);
const olderMakeham = await analysisTable("older-makeham-fits", { inputs: {} }, (data) =>
  onOlderData(data, ({ sweden }) => makehamFits(sweden)),
);
const olderBlends = await analysisTable("older-blends", { inputs: {} }, (data) =>
  onOlderData(data, ({ france }) => blendedMeasures(france, [1950, 1970, 2000])),
);
// Its deaths are rates times rounded exposures, which we round to whole deaths again.
const oldestIn2008 = await analysisTable(
  "older-oldest-deaths",
  { inputs: {}, decimals: { deaths: 0 } },
  async (data) => oldestDeaths(await readHmd(data, "FRATNP", { source: "hmd-2008" })),
);

// %% tags=["published-only"]
/** Every printed result that the rates of an older download can reach. */
function resultsIn(download: number) {
  const french = rowsWith(olderYearly, { download, name: "France" });
  const japanese = rowsWith(olderYearly, { download, name: "Japan" });
  return [
    ...overtaking.results(firstOvertakings(french)),
    ...scatter.results([scatterOf(french)]),
    ...trendResults(french, japanese),
    ...fitResults(rowsWith(olderFits, { download })),
    ...swedishResults(rowsWith(olderMakeham, { download })),
    ...appendixA.results(rowsWith(olderBlends, { download })),
    ...crossing.results(french),
  ];
}
const cause = "data-revision";
const of2008 = paper.trial([...resultsIn(2008), ...footnoteResults(oldestIn2008)], {
  cause,
  name: "HMD of 2008 for France, and of 2009 for Japan and Sweden",
});
const of2017 = paper.trial(resultsIn(2017), { cause, name: "HMD of 2017" });

// %% tags=["fold", "published-only"]
//| label: tbl-downloads
//| number: R7
//| tbl-cap: The printed results that agree with ours on one download and differ on another.
const byDownload = paper.claims().map((today) => ({
  label: today.label,
  before: of2008.after.find(({ id }) => id === today.id),
  after: of2017.after.find(({ id }) => id === today.id),
  today,
}));
const verdictMoves = byDownload.filter(({ before, after, today }) =>
  [before, after].some((claim) => claim && agrees(claim) !== agrees(today)),
);
table(verdictMoves, {
  columns: [
    { key: "label", label: "Result" },
    { key: "before", label: "2008–09" },
    { key: "after", label: "2017" },
    { key: "today", label: "2022" },
  ],
});

// %% tags=["published-only"]
const frenchIn2017 = rowsWith(olderYearly, { download: 2017, name: "France" });
const scatterIn2017 = scatterOf(frenchIn2017);
const scatterToday = scatterOf(studied);
const exactInfantRates = tally(infantRates.compare(rowsWith(olderFits, { download: 2017 }))).exact;

// %% [markdown] tags=["published-only"]
// Neither download is the paper's own, and @tbl-downloads lists the results that each moves. The rates
// of 2017 give `{ts} outOf(exactInfantRates, 2)` printed infant death rates to the last digit, which
// suggests that they are close to it.

// %% [markdown] tags=["fold", "published-only"]
// ### The remaining differences
//
// The printed RMSE of Kannisto's method (@tbl-scatter), `{ts} scatter.at({ first: 1950, last: 2009 }).get("rmse-kannisto").printed`,
// lies between our `{ts} scatterToday.parabola.toFixed(2)` on today's data and
// `{ts} scatterIn2017.parabola.toFixed(2)` on those of 2017. The whole age with the most deaths,
// without any parabola, has an RMSE of `{ts} scatterToday.wholeAge.toFixed(2)` today. But it has
// `{ts} scatterIn2017.wholeAge.toFixed(2)` on the data of 2017, so we take that match for chance.

// %% tags=["published-only"]
//| label: tbl-scatter
//| number: R8
//| tbl-cap: The RMSE of the mode of French women about its trend from 1950 to 2009, in years.
table(
  [
    { download: "2017", ...scatterIn2017 },
    { download: "2022", ...scatterToday },
  ],
  {
    columns: [
      { key: "download", label: "Download" },
      { key: "spline", label: "P-spline", format: ".2f" },
      { key: "parabola", label: "Kannisto’s parabola", format: ".2f" },
      { key: "wholeAge", label: "Whole age", format: ".2f" },
    ],
  },
);

// %% [markdown] tags=["published-only"]
// We try the whole age, and then the paper's R routine, on top of the data of 2017.

// %% tags=["published-only"]
const onTopOf2017 = { cause: "unstated-method", on: of2017 } as const;
scatter.trial([{ first: 1950, last: 2009, parabola: scatterIn2017.wholeAge }], {
  ...onTopOf2017,
  name: "The whole age in place of Kannisto’s parabola",
});
const japaneseIn2017 = rowsWith(olderYearly, { download: 2017, name: "Japan" });
paper.trial(byRoutine(frenchIn2017, japaneseIn2017, rowsWith(olderFits, { download: 2017 })), {
  ...onTopOf2017,
  name: "Each rate at the start of its year of age",
});

// %% tags=["published-only"]
scatter
  .open()
  .suspect(cause, "The printed value lies between ours on the data of 2017 and on those of 2022.");
of2017.helped.suspect(cause, "The data of 2017 give the printed value, but break another result.");
of2008.helped.suspect(
  cause,
  "The data of 2008 agree with the printed value, but break other results. Those of 2017 do not agree with it.",
);
splineModes
  .open({ year: 1965 })
  .suspect(
    "unstated-method",
    "The paper’s R routine agrees with the printed value, but it breaks another result.",
  );
const gapIn2000 = required(rowWith(sexGap, { year: 2000 }).at65, "The gap in 2000");
const widestGap = required(rowWith(sexGap, { year: peaks.at65 }).at65, "The widest gap");
gapPeaks
  .open()
  .suspect(
    "unstated-method",
    `The paper gives no rule for this date. The gap has a flat top, and in 2000 it is ${(widestGap - gapIn2000).toFixed(2)} years below its peak.`,
  );
reversals
  .open()
  .suspect(
    "unstated-method",
    "The paper gives no rule for this date, which lies between Japan’s first lead and France’s last.",
  );

// %% [markdown] tags=["published-only"]
// ## Do the conclusions stand?
//
// @tbl-conclusions puts each of the paper's conclusions to a test. Where the paper gives no
// threshold, we chose one, and the table names it.

// %% tags=["published-only"]
const rises = (["M", "at55", "at65", "at75"] as const).map((measure) => change(women, measure));
const descend = (values: number[]) =>
  values.slice(1).every((value, index) => value < values[index]);
const shiftLags = shifts.every((row) => descend([row.M, row["e₅₅"], row["e₆₅"], row["e₇₅"]]));
const falls = fallsFromPeak(smoothGap);
const turnedFirst = peaks.M < Math.min(peaks.e0, peaks.at65);
const fellMost = falls.M > Math.max(falls.e0, falls.at65);
const toOneDecimal = (values: number[]) => listed(values.map((value) => value.toFixed(1)));

// %% tags=["published-only"]
const recentWomen = [...postwar, ...rivalWomen];
const recentMen = since(1950, men);
const hazards = [...recentWomen, ...recentMen].map(({ hazard }) => required(hazard, "μ(M)"));
const medianHazard = required(median(hazards), "The median of μ(M)");
const isTypical = Math.abs(medianHazard - 0.12) <= 0.01;
const isAlways = hazards.every((hazard) => Math.abs(hazard - 0.12) <= 0.02);
/** The per cent of years in which d(M) rounds to 4 or 5% of adult deaths. */
const percentInBand = (rows: Year[]) =>
  100 * average(rows, ({ peak }) => Number(peak !== null && peak >= 0.035 && peak < 0.055));

// %% tags=["published-only"]
//| label: tbl-conclusions
//| number: R9
//| tbl-cap: The paper’s conclusions in words, against our numbers.
conclusions([
  {
    statement: "The mode depends on old-age mortality alone.",
    stands: blends.every(({ mode }) => mode === blends[0].mode),
    finding: `Tables with life expectancies of ${toOneDecimal(blends.map(({ e0 }) => e0))} have the most deaths at ages ${listed(blends.map(({ mode }) => String(mode)))}.`,
  },
  {
    statement: "P-splines give a steadier mode than a parabola.",
    stands: splineError < parabolaError,
    finding: `The RMSE is ${splineError.toFixed(2)} years by P-splines and ${parabolaError.toFixed(2)} by Kannisto’s parabola.`,
  },
  {
    statement: "The mode outpaces life expectancy at 55, 65 and 75.",
    stands: descend(rises) && shiftLags,
    partly: shiftLags,
    finding: `For French women the four measures rose by ${toOneDecimal(rises)} years. When three curves shift by ten years, e₆₅ gains ${toOneDecimal(shifts.map((row) => row["e₆₅"]))}.`,
  },
  {
    statement: "The sex gap in M turned in the early 1970s and fell most.",
    stands: turnedFirst && fellMost && peaks.M >= 1970 && peaks.M <= 1974,
    partly: turnedFirst && fellMost,
    finding: `The gap in M peaks in ${peaks.M}, and we allow 1970 to 1974. Its five-year means peak in ${smoothPeaks.M}. In such means, the gaps in M, e₀ and e₆₅ have fallen from their peaks by ${toOneDecimal(Object.values(falls))} years.`,
  },
  {
    statement: "Three laws of mortality can be written in terms of M.",
    stands: worstError < 0.001,
    finding: `The largest relative error in ${checks.length} checks of the formulas is ${worstError.toPrecision(1)}. We allow 0.001 for the size of our steps.`,
  },
  {
    statement: "At the mode, μ is near 0.12 and 4 to 5% of adults die.",
    stands: isTypical && isAlways && percentInBand([...recentWomen, ...recentMen]) > 90,
    partly: isTypical && percentInBand(recentWomen) > 90,
    finding: `These rules of thumb are in footnote 5 and Appendix E. For French men and women and Japanese women since 1950, μ(M) has a median of ${medianHazard.toFixed(3)} and runs from ${min(hazards)?.toFixed(3)} to ${max(hazards)?.toFixed(3)}. We allow the median to miss by 0.01 and any year by 0.02. The share of deaths rounds to 4 or 5% in ${percentInBand(recentWomen).toFixed(0)}% of the women’s years and ${percentInBand(recentMen).toFixed(0)}% of the men’s, and we ask for 90%.`,
  },
]);

// %%
const intervals = await analysisTable("intervals", { inputs: country }, async (data, code) => {
  const population = await readHmd(data, code);
  return sexes.flatMap((sex) =>
    yearsOf(population)
      .slice(-30)
      .map((year) => {
        const counts = countsOf(population, { sex, years: year });
        const {
          mode,
          low = null,
          high = null,
        } = modalAge(counts, { method: "pspline", interval: true });
        return { sex, year, mode, low, high };
      }),
  );
});
const lastDecade = rowsWith(yearly, { sex: "female" }).slice(-10);
const typicalWidth = median(intervals, ({ low, high }) => (low && high ? high - low : null));

// %% [markdown] tags=["fold"]
// ## What has happened since {#sec-since}
//
// The paper's data end in 2009. In the last years of ours, from `{ts} lastDecade[0].year` to
// `{ts} latest`, the mode of women in `{ts} place` `{ts} inYears(change(lastDecade, "M"))` and their
// life expectancy `{ts} inYears(change(lastDecade, "e0"))`. This section adds confidence intervals,
// and looks at the first year of the COVID-19 pandemic.

// %% [markdown]
// The paper gives no confidence interval for the mode. Ours come from the covariance of the spline's
// coefficients. In @fig-since, the median width of a 95% interval is
// `{ts} required(typicalWidth, "An interval").toFixed(2)` years.

// %%
//| label: fig-since
//| number: R1
//| fig-cap: The modal age at death in `{ts} place` from `{ts} intervals[0].year` to `{ts} latest`, with its 95% interval.
const withBand = { y: "mode", yTitle: "Modal age at death", band: ["low", "high"] } as const;
figure(lineChart(intervals, { ...byYear, ...withBand, series: "sex" }));

// %% [markdown]
// @tbl-gains splits the gain in life expectancy before the pandemic as
// @bergeron-boucher-2015 do, into the part due to a later mode (*shift*) and the part due to a steeper
// rise of mortality with age (*compression*).

// %%
//| label: tbl-gains
//| number: R10
//| tbl-cap: The mode in the last year, with its 95% interval, and the gain in life expectancy at birth. The parts come from Siler’s law of mortality fitted to both years, and add up to the gain only as far as that law fits.
const gains = await analysisTable(
  "gains-since-2009",
  { inputs: { codes: [...new Set([country, rival])], from: lastYear } },
  async (data, inputs) =>
    (await readPopulations(data, inputs.codes)).flatMap((population) =>
      sexes.flatMap((sex) => progressSince(population, { sex, from: inputs.from, to: 2019 })),
    ),
);
showProgress(gains);

// %%
/** The changes from 2019 to 2020, with the margin of a 95% interval for that in the mode. */
function changeIn2020(population: Population, sex: Sex) {
  const [before, after] = [2019, 2020].map((year) => {
    const counts = countsOf(population, { sex, years: year });
    const { mode, standardError } = modalAge(counts, { method: "pspline", interval: true });
    const e0 = lifeExpectancy(hmdLifeTable(population, { sex, years: year }));
    return { e0, M: required(mode, "The mode"), error: required(standardError, "Its error") };
  });
  const margin = 1.96 * Math.hypot(before.error, after.error);
  return {
    name: countryOf(population),
    sex,
    e0: after.e0 - before.e0,
    M: after.M - before.M,
    margin,
  };
}
const reach2020 = ["BEL", "CHE", "DNK", "FIN", "HRV", "HUN", "JPN", "LUX", "NOR", "PRT", "SWE"];
const pandemic = await analysisTable("pandemic", { inputs: reach2020 }, async (data, codes) =>
  (await readPopulations(data, codes)).flatMap((population) =>
    sexes.map((sex) => changeIn2020(population, sex)),
  ),
);
const inSeries = (holds: (row: (typeof pandemic)[number]) => boolean) =>
  outOf(pandemic.filter(holds).length, pandemic.length);

// %% [markdown]
// ### The pandemic
//
// Our download reaches 2020 for `{ts} counted(reach2020.length, "population")`, and each gives a
// series for women and one for men. From 2019 to 2020, life expectancy fell in
// `{ts} inSeries(({ e0 }) => e0 < 0)` series, and on average it
// `{ts} roseOrFell(average(pandemic, "e0"), 2, "year")`. The mode fell in
// `{ts} inSeries(({ M }) => M < 0)`, and on average it
// `{ts} roseOrFell(average(pandemic, "M"), 2, "year")`. Its fall is beyond the margin of a 95%
// interval in `{ts} inSeries(({ M, margin }) => M < -margin)` series (@tbl-pandemic).

// %%
//| label: tbl-pandemic
//| number: R11
//| tbl-cap: The change from 2019 to 2020, in years. The margin is that of a 95% interval for the change in $M$.
table(pandemic, {
  groupBy: "name",
  columns: [
    { key: "sex", label: "Sex" },
    { key: "e0", label: "e₀", format: "+.2f" },
    { key: "M", label: "M", format: "+.2f" },
    { key: "margin", label: "Margin", format: ".2f" },
  ],
});

// %% [markdown] tags=["findings"]
// The main argument and the formulas hold. From `{ts} from` to `{ts} until`, the mode of French
// women `{ts} inYears(change(women, "M"))`, and their life expectancy at 65
// `{ts} roseOrFell(change(women, "at65"), 1)`. Some of the paper's dates depend on how one reads two
// series that run level. Its R routine puts the mode too low, at `{ts} atStart` where the true one
// is `{ts} knownLaw.parameters.M`.

// %% [markdown] tags=["findings", "rerun-only"]
// From `{ts} from` to `{ts} until`, the mode of women in `{ts} place`
// `{ts} inYears(change(women, "M"))`. Their life expectancy at birth
// `{ts} roseOrFell(change(women, "e0"), 1)`, and at 65 it `{ts} roseOrFell(change(women, "at65"), 1)`.
// The men's mode `{ts} inYears(change(men, "M"))`. The women's mode scatters about its trend since
// `{ts} trendStart` by `{ts} splineError.toFixed(2)` years under the paper's smoothing, and
// by `{ts} parabolaError.toFixed(2)` under Kannisto's older method.
