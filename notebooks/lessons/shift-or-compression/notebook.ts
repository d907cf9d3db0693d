// ---
// title: "Shift or compression?"
// subtitle: Lesson 6 of 7, about half an hour
// description: Lives can lengthen because all deaths come later, or because they gather closer. Learn to tell the two apart.
// category: Lessons
// order: 106
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** the two ways in which adult mortality can fall, how the spread of deaths above
// the mode tells them apart, and how to split a gain in life expectancy between them. To answer the
// exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// ## Two ways to live longer
//
// In Gompertz's law, $\mu(x) = b\,e^{b(x - M)}$, there are just two things to change. If $M$ rises,
// the curve of deaths *shifts* to the right. If $b$ rises, the curve is *compressed* about its
// peak. If lives were pressing against a limit, we should see compression. If ageing were simply
// being put off, we should see a shift.

// %%
//| code-fold: true
//| code-summary: Set-up
import { range } from "d3-array";
import {
  analysisTable,
  checkAnswer,
  countsOf,
  figure,
  fitLaw,
  gompertz,
  lifeExpectancy,
  lineChart,
  readHmd,
  rowWith,
  sdAboveMode,
  shiftAndCompression,
} from "modal-age";

const decades = range(1955, 2016, 10);
const japan = await analysisTable(
  "japan",
  { inputs: decades },
  async (data, years) => {
    const population = await readHmd(data, "JPN");
    return years.map((year) => {
      const counts = countsOf(population, { sex: "female", years: year });
      const { M, b } = fitLaw(counts, {
        law: "gompertz",
        from: 60,
        to: 99,
      }).parameters;
      return { year, M, b };
    });
  },
);

function lawIn(year: number) {
  const { M, b } = rowWith(japan, { year });
  return gompertz({ M, b });
}

// %% tags=["parameters"]
const laterM = 85; // 80 to 95 by 0.5
const laterB = 0.12; // 0.1 to 0.2 by 0.005

// %%
const before = gompertz({ M: 80, b: 0.1 });
const after = gompertz({ M: laterM, b: laterB });
const parts = shiftAndCompression(before, after);

// %%
//| label: fig-change
//| fig-cap: Deaths before and after, in an invented population.
//| code-fold: true
const curves = range(30, 116).flatMap((age) => [
  { age, when: "After", share: after.density(age) },
  { age, when: "Before", share: before.density(age) },
]);
figure(
  lineChart(curves, {
    x: "age",
    y: "share",
    series: "when",
    dash: "when",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    yDomain: [0, 0.08],
    height: 280,
  }),
);

// %% [markdown]
// Life expectancy gains `{ts} parts.total.toFixed(1)` years. Of those,
// `{ts} parts.shift.toFixed(1)` come from the shift and `{ts} parts.compression.toFixed(1)` from
// the compression. The split changes $M$ and $b$ in many small steps, and credits each step's gain
// to the one that moved [@bergeron-boucher-2015].
//
// ## A measure of compression
//
// The *standard deviation above the mode*, $SD(M+)$, is the root mean square of the years lived
// beyond the mode. It looks only at the right-hand side of the peak, where early deaths cannot
// disturb it.

// %%
sdAboveMode(before, 80); // A law, and its mode.

// %% [markdown]
// ### Exercise 1: a pure shift
//
// Make a law with $M = 90$ and the same slope as `before`. What is its $SD(M+)$? Guess before you
// compute.

// %% tags=["exercise"]
const shiftedSd = NaN;

// %% tags=["check"]
checkAnswer(shiftedSd, {
  expected: sdAboveMode(before, 80),
  within: 0.01,
  mistakes: [
    {
      answer: sdAboveMode(gompertz({ M: 90, b: 0.1 }), 80),
      says: "That measures from the old mode, 80.",
    },
    {
      answer: sdAboveMode(before, 90),
      says: "That is the old law, measured from 90.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Copy the line that makes `before`, and then the line above.

// %% [markdown] tags=["solution"]
// ```ts
// const shifted = gompertz({ M: 90, b: 0.1 });
// const shiftedSd = sdAboveMode(shifted, 90);
// ```
//
// It has not changed. So any fall in $SD(M+)$ is a sign of compression.

// %% [markdown]
// ### Exercise 2: a pure compression
//
// Keep $M = 80$ and raise $b$ to 0.15. How many years of life expectancy does that add?
// `lifeExpectancy(before)` gives it at birth.

// %% tags=["exercise"]
const gain = NaN;

// %% tags=["check"]
const rightGain = shiftAndCompression(
  before,
  gompertz({ M: 80, b: 0.15 }),
).total;
checkAnswer(gain, {
  expected: rightGain,
  within: 0.01,
  mistakes: [
    {
      answer: lifeExpectancy(before) + rightGain,
      says: "That is the new level. Give the gain.",
    },
    {
      answer: -rightGain,
      says: "Subtract the old level from the new one.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Make the steeper law, and subtract the life expectancy of `before` from its own.

// %% [markdown] tags=["solution"]
// ```ts
// const steeper = gompertz({ M: 80, b: 0.15 });
// const gain = lifeExpectancy(steeper) - lifeExpectancy(before);
// ```
//
// A very large compression buys only `{ts} rightGain.toFixed(1)` years. It saves people from dying
// early, but it takes years from those who would have died late.

// %% [markdown]
// ## What happened in Japan
//
// We fit the law to Japanese women aged 60 to 99, once a decade.

// %%
//| label: fig-japan
//| fig-cap: The two parameters for Japanese women [@hmd].
//| code-fold: true
const panel = {
  x: "year",
  xTitle: "Year",
  points: true,
  width: 280,
  height: 220,
} as const;
figure({
  hconcat: [
    lineChart(japan, { ...panel, y: "M" }),
    lineChart(japan, { ...panel, y: "b" }),
  ],
});

// %% [markdown]
// ### Exercise 3: split the gain
//
// `lawIn(1955)` is the law of that year. What share of the gain from 1955 to 2015 was shift? Give a
// number between 0 and 1.

// %% tags=["exercise"]
const shiftShare = NaN;

// %% tags=["check"]
const split = shiftAndCompression(lawIn(1955), lawIn(2015));
checkAnswer(shiftShare, {
  expected: split.shift / split.total,
  within: 0.005,
  mistakes: [
    {
      answer: split.compression / split.total,
      says: "That is the share of compression.",
    },
    {
      answer: split.shift,
      says: "That is in years. Divide it by the total.",
    },
  ],
  otherwise: "Give a share, and not a percentage.",
});

// %% [markdown] tags=["hint"]
// The result of `shiftAndCompression(earlier, later)` has a `.shift` and a `.total`.

// %% [markdown] tags=["solution"]
// ```ts
// const inJapan = shiftAndCompression(lawIn(1955), lawIn(2015));
// const shiftShare = inJapan.shift / inJapan.total;
// ```
//
// Both happened, and the shift did `{ts} (100 * split.shift / split.total).toFixed(0)`% of the
// work. This law leaves out children, whose survival added further years.

// %% [markdown]
// ## What you have learnt
//
// - A shift moves the curve of deaths, and a compression narrows it.
// - $SD(M+)$ falls under a compression, and is unchanged by a shift.
// - Both can happen at once. Among Japanese women the compression is real, and it is the smaller
//   part of the gain.
//
// **Where the papers use it.** @canudas-romo-2008 argues that mortality has begun to shift ([our
// replication](../canudas-romo-2008/index.html)), and @thatcher-2010 that deaths above the mode are
// still being compressed ([our replication](../thatcher-2010/index.html)). You can now see how both
// can hold.
//
// The next lesson is [Replicate a table yourself](../replicate-a-table/index.html).
