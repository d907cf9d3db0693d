// ---
// title: "Mean, median and mode: three answers to “how long do we live?”"
// subtitle: Lesson 2 of 7, about half an hour
// description: Compute all three from one curve of deaths, and see why they can lie decades apart.
// category: Lessons
// order: 102
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** to compute the mean, median and modal ages at death, which ages each responds
// to, and which to quote for which question. To answer the exercises, switch on **Edit and run** at
// the top of the page, change the code, and press Shift+Enter.
//
// ## Two curves of deaths
//
// The $d(x)$ column of a life table says what share of newborns would die at each age. @fig-deaths
// shows it for Swedish women at the rates of 1860 and of 2019. The first curve is in the array `d`,
// so `d[0]` is the share who died in their first year.

// %%
//| code-fold: true
//| code-summary: Set-up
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
  required,
  table,
  type LifeTable,
} from "modal-age";

const deaths = await analysisTable(
  "deaths",
  { inputs: [1860, 2019] },
  async (data, wanted) => {
    const sweden = await readHmd(data, "SWE");
    return wanted.flatMap((years) => {
      const { ages, d } = hmdLifeTable(sweden, { sex: "female", years });
      return ages.map((age) => ({
        year: String(years),
        age,
        share: d[age],
      }));
    });
  },
);
const ages = range(0, 111);
const sharesIn = (year: string) =>
  deaths.filter((row) => row.year === year).map((row) => row.share);
const tableOf = (year: string) =>
  lifeTable({ ages, d: sharesIn(year), open: true }, { sex: "female" });
const d = sharesIn("1860");
const lives = tableOf("1860");
const adultPeak = Math.max(...d.slice(10));

function averages(of: LifeTable) {
  const mode = required(modalAge(of).mode, "The mode");
  return { mean: lifeExpectancy(of), median: medianAge(of), mode };
}

/** What each measure gains if the rates of 1860 are halved over ten ages. */
function gainsFrom(first: number) {
  const m = lives.m.map((rate, age) =>
    age >= first && age < first + 10 ? rate / 2 : rate,
  );
  const open = lives.widths.includes(Infinity);
  const after = averages(
    lifeTable({ ages: lives.ages, m, open }, { sex: "female" }),
  );
  return (["mean", "median", "mode"] as const).map((measure) => ({
    measure,
    gain: after[measure] - averages(lives)[measure],
  }));
}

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
// Life expectancy is the mean of this curve. It weights each age by the share who die at it.

// %%
const mean = sum(ages, (age) => d[age] * (age + 0.5));
mean;

// %% [markdown]
// It is often said that people were old at fifty in those days, but they were not. Find the mean of
// 1860 in @fig-deaths. It lies between the peak of infancy and that of old age, where deaths are
// only `{ts} (100 * d[Math.floor(mean)] / adultPeak).toFixed(0)`% as common as at the second peak.
//
// ## The median
//
// The median is the age by which half have died.

// %% [markdown]
// ### Exercise 1: the median of 1860
//
// `cumsum(d)` gives the running total of deaths, as it does in R. Find the first whole age at which
// it reaches one half.

// %% tags=["exercise"]
const deadBy = cumsum(d);
const median = NaN;

// %% tags=["check"]
const wholeMedian = Math.floor(medianAge(lives));
checkAnswer(median, {
  expected: wholeMedian,
  mistakes: [
    {
      answer: wholeMedian + 1,
      says: "Positions start at 0, so a position is already an age.",
    },
    {
      answer: 0,
      says: "That is the first age at which fewer than half have died.",
    },
    {
      answer: -1,
      says: "No total is that high. The totals are shares, so one half is 0.5.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// `deadBy.findIndex((total) => total >= 0.9)` would give the age by which 90% have died. It is like
// R's `which(deadBy >= 0.9)[1]`.

// %% [markdown] tags=["solution"]
// ```ts
// const deadBy = cumsum(d);
// const median = deadBy.findIndex((total) => total >= 0.5);
// ```
//
// The median is `{ts} (medianAge(lives) - mean).toFixed(0)` years above the mean. A death in
// infancy pulls the mean down by decades, but counts for the median only as one more death below
// it.

// %% [markdown]
// ## The mode
//
// The mode is the age at which most die. Taken literally, in 1860 that was age 0. Demographers mean
// the *adult* mode, which is the top of the second peak.

// %% [markdown]
// ### Exercise 2: the adult mode of 1860
//
// `maxIndex` is R's `which.max`. The starter finds the highest point of the whole curve. Make it
// ignore the ages under 10.

// %% tags=["exercise"]
const mode = maxIndex(d);

// %% tags=["check"]
const wholeMode = required(
  modalAge(lives, { method: "discrete" }).mode,
  "The mode",
);
checkAnswer(mode, {
  expected: wholeMode,
  mistakes: [
    { answer: 0, says: "That is the peak of infancy." },
    {
      answer: wholeMode - 10,
      says: "You cut off ten ages, so add them back to the position.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// `d.slice(10)` is the curve from age 10 on, so its position 0 is age 10.

// %% [markdown] tags=["solution"]
// ```ts
// const mode = 10 + maxIndex(d.slice(10));
// ```
//
// Even at the rates of 1860, a woman who survived childhood most often died at `{ts} wholeMode`.

// %% [markdown]
// The library finds all three, with decimals. It places the mode at the tip of a parabola through
// the highest year of age and its two neighbours [@kannisto-2001].

// %%
//| code-fold: true
table(
  ["1860", "2019"].map((year) => ({ year, ...averages(tableOf(year)) })),
  {
    columns: [
      "year",
      ...(["mean", "median", "mode"] as const).map((key) => ({
        key,
        format: ".1f",
      })),
    ],
  },
);

// %% [markdown]
// ## Which ages move which measure?
//
// We take the rates of 1860, and halve them in a band of ten ages. With **Edit and run** on, slide
// the band from childhood to old age, and watch which of the three responds.

// %% tags=["parameters"]
const bandStarts = 0; // 0 to 90 by 5

// %%
//| code-fold: true
table(gainsFrom(bandStarts), {
  columns: [
    "measure",
    { key: "gain", label: "Gain, in years", format: ".2f" },
  ],
});

// %% [markdown]
// ### Exercise 3: name the measure
//
// One measure does not move when lives are saved at ages 20 to 29. Another does not move when they
// are saved at 80 to 89. Name the two, in that order, as `"mean"`, `"median"` or `"mode"`.

// %% tags=["exercise"]
const unmoved = ["", ""];

// %% tags=["check"]
const stillAt = (first: number) =>
  gainsFrom(first).find(({ gain }) => Math.abs(gain) < 0.001)?.measure;
checkAnswer(unmoved, {
  expected: [stillAt(20), stillAt(80)],
  mistakes: [
    {
      answer: [stillAt(80), stillAt(20)],
      says: "These are the right two in the wrong order.",
    },
  ],
  otherwise: "Set the slider to 20, and then to 80.",
});

// %% [markdown] tags=["hint"]
// Those saved at 25 go on to die at each later age in the same proportions as everyone else.

// %% [markdown] tags=["solution"]
// ```ts
// const unmoved = ["mode", "median"];
// ```
//
// Saving the young raises the whole old-age peak without moving it. Saving the old cannot change
// the age by which half had already died. Only the mean responds to every age.

// %% [markdown]
// ## What you have learnt
//
// - The mean measures the total of life that a population enjoys, and it responds to every age.
// - The median is an even bet on one life, and it ignores all that happens above it.
// - The adult mode says whether the *old* live longer than they did, because deaths in youth do not
//   move it.
//
// **Where the papers use it.** @canudas-romo-2010 follows the three measures in the leading
// countries since 1840, and shows that they began to rise at different times. See [our
// replication](../canudas-romo-2010/index.html).
//
// The next lesson is [Laws of mortality](../laws-of-mortality/index.html).
