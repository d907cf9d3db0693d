// ---
// title: "Mean, median and mode: three answers to “how long do we live?”"
// subtitle: Lesson 2 of 6, about half an hour
// description: Compute all three from one curve of deaths, and see why they can lie decades apart.
// category: Lessons
// order: 102
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** to compute the mean, median and modal ages at death; which ages each responds to; and
// which to quote for which question. To answer the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// ## Two curves of deaths
//
// The $d(x)$ column of a life table says what share of newborns would die at each age. Here it is for Swedish
// women at the rates of 1860 and of 2019.

// %%
import { cumsum, maxIndex, range, sum } from "d3-array";
import {
  analysisTable,
  checkAnswer,
  figure,
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  lineChart,
  medianAge,
  modalAge,
  readHmd,
  table,
  type LifeTable,
} from "modal-age";

const deaths = await analysisTable("deaths", { inputs: [1860, 2019] }, async (data, wanted) => {
  const sweden = await readHmd(data, "SWE");
  return wanted.flatMap((years) => {
    const { ages, d } = hmdLifeTable(sweden, { sex: "female", years });
    return ages.map((age) => ({ year: String(years), age, share: d[age] }));
  });
});
const sharesIn = (year: string) =>
  deaths.filter((row) => row.year === year).map((row) => row.share);
const d1860 = sharesIn("1860"); // d1860[0] is the share who die in their first year.

// %%
//| label: fig-deaths
//| fig-cap: Life-table deaths of Swedish women [@hmd].
//| code-fold: true
figure(
  lineChart(deaths, {
    x: "age",
    y: "share",
    series: "year",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    height: 280,
  }),
);

// %% [markdown]
// ## The mean
//
// Life expectancy is the mean of this curve: each age, weighted by the share who die at it.

// %%
const mean1860 = sum(d1860, (share, age) => share * (age + 0.5));

// %% [markdown]
// In 1860 it was `{ts} mean1860.toFixed(0)`. Find that age in @fig-deaths: hardly anyone died there. It is often
// said that people "were old at fifty" then. They were not. The mean lies in the valley between two peaks.
//
// ## The median
//
// The median is the age by which half have died.

// %% [markdown]
// ### Exercise 1: the median of 1860
//
// `cumsum(d1860)` gives the running total of deaths. Find the first whole age at which it reaches one half.

// %% tags=["exercise"]
const deadBy = cumsum(d1860);
const median1860 = NaN;

// %% tags=["check"]
checkAnswer(median1860, {
  expected: Math.floor(medianAge(lifeTable({ ages: range(111), d: d1860, open: true }))),
});

// %% [markdown] tags=["hint"]
// `deadBy.findIndex((total) => total > 0.9)` would give the age by which 90% have died.

// %% [markdown] tags=["solution"]
// ```ts
// const deadBy = cumsum(d1860);
// const median1860 = deadBy.findIndex((total) => total >= 0.5);
// ```
//
// It is well above the mean. A death in infancy pulls the mean down by decades, but counts for the median only
// as one more death below it.

// %% [markdown]
// ## The mode
//
// The mode is the age at which most die. Taken literally, in 1860 that was age 0. Demographers mean the *adult*
// mode, the top of the second peak.

// %% [markdown]
// ### Exercise 2: the adult mode of 1860
//
// The starter finds the highest point of the whole curve. Make it ignore the ages under 10.

// %% tags=["exercise"]
const mode1860 = maxIndex(d1860);

// %% tags=["check"]
checkAnswer(mode1860, {
  expected: modalAge(lifeTable({ ages: range(111), d: d1860, open: true }), { method: "discrete" })
    .mode,
  otherwise: "If you cut off the first ten ages, add them back to the position.",
});

// %% [markdown] tags=["hint"]
// `d1860.slice(10)` is the curve from age 10 on, so its position 0 is age 10.

// %% [markdown] tags=["solution"]
// ```ts
// const mode1860 = 10 + maxIndex(d1860.slice(10));
// ```
//
// Even in 1860, a woman who survived childhood most often died in her seventies.

// %% [markdown]
// The library finds all three, with decimals. It places the mode at the tip of a parabola through the highest
// year of age and its two neighbours [@kannisto-2001].

// %%
const tableOf = (year: string) =>
  lifeTable({ ages: range(111), d: sharesIn(year), open: true }, { sex: "female" });
const averages = (lives: LifeTable) => ({
  mean: lifeExpectancy(lives),
  median: medianAge(lives),
  mode: modalAge(lives).mode ?? NaN, // The mode is null if a curve has no peak.
});
table(["1860", "2019"].map((year) => ({ year, ...averages(tableOf(year)) })));

// %% [markdown]
// ## Which ages move which measure?
//
// Take the rates of 1860, and halve them within one band of ages. With **Edit and run** on, slide the band
// from childhood to old age, and watch which of the three responds.

// %% tags=["parameters"]
const bandStarts = 0; // 0 to 90 by 5

// %%
const old = tableOf("1860");
function halved(from: number, to: number) {
  const m = old.m.map((rate, age) => (age >= from && age < to ? rate / 2 : rate));
  return lifeTable({ ages: old.ages, m, open: old.widths.includes(Infinity) }, { sex: "female" });
}
const [before, after] = [averages(old), averages(halved(bandStarts, bandStarts + 10))];
table(
  (["mean", "median", "mode"] as const).map((measure) => ({
    measure,
    gain: after[measure] - before[measure],
  })),
  { columns: ["measure", { key: "gain", label: "Gain, in years", format: ".2f" }] },
);

// %% [markdown]
// ### Exercise 3: name the measure
//
// One measure does not move when lives are saved at ages 20 to 29. One does not move when they are saved at 80
// to 89. Name the two, in that order: `"mean"`, `"median"` or `"mode"`.

// %% tags=["exercise"]
const unmoved = ["", ""];

// %% tags=["check"]
checkAnswer(unmoved, {
  expected: [20, 80].map((from) =>
    (["median", "mode", "mean"] as const).find(
      (name) => Math.abs(averages(halved(from, from + 10))[name] - before[name]) < 0.001,
    ),
  ),
  otherwise: "Set the slider to 20, and then to 80.",
});

// %% [markdown] tags=["hint"]
// Those saved at 25 go on to die at each later age in the same proportions as everyone else.

// %% [markdown] tags=["solution"]
// ```ts
// const unmoved = ["mode", "median"];
// ```
//
// Saving the young raises the whole old-age peak without moving it. Saving the old cannot change the age by
// which half had already died. Only the mean responds to everything [@canudas-romo-2010].

// %% [markdown]
// ## Which to quote
//
// For the total of life that a population enjoys, quote the mean. For an even bet on one life, the median. To ask
// whether the *old* live longer than they did, quote the mode.
//
// Next: [Laws of mortality](../laws-of-mortality/index.html)
