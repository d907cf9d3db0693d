// ---
// title: "Shift or compression?"
// subtitle: Lesson 5 of 6, about half an hour
// description: Lives can lengthen because all deaths come later, or because they gather closer. Learn to tell the two apart.
// category: Lessons
// order: 105
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** the two ways in which adult mortality can fall; how $SD(M+)$ tells them apart; and how to split
// a gain in life expectancy between them. To answer the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// ## Two ways to live longer
//
// In Gompertz's law, $\mu(x) = b\,e^{b(x - M)}$, there are just two things to change. Raise $M$, and the curve of deaths
// *shifts* to the right. Raise $b$, and it is *compressed* about its peak. If lives were pressing against a limit, we
// should see compression. If ageing were simply being put off, we should see a shift.

// %%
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
  sdAboveMode,
  shiftAndCompression,
} from "modal-age";

const before = gompertz({ M: 80, b: 0.1 });

// %% tags=["parameters"]
const laterM = 85; // 80 to 95 by 0.5
const laterB = 0.12; // 0.1 to 0.2 by 0.005

// %%
//| label: fig-change
//| fig-cap: Deaths before and after, in an invented population.
//| code-fold: true
const after = gompertz({ M: laterM, b: laterB });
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
const parts = shiftAndCompression(before, after);

// %% [markdown]
// Life expectancy gains `{ts} parts.total.toFixed(1)` years: `{ts} parts.shift.toFixed(1)` by shift and `{ts} parts.compression.toFixed(1)` by
// compression. The split comes from changing $M$ and $b$ in many small steps, and crediting each step's gain to the one
// that moved [@bergeron-boucher-2015].
//
// ## A measure of compression
//
// $SD(M+)$ is the root mean square of the years lived beyond the mode. It looks only at the right-hand side of the
// peak, where early deaths cannot disturb it. `sdAboveMode(before, 80)` gives `{ts} sdAboveMode(before, 80).toFixed(2)` years.

// %% [markdown]
// ### Exercise 1: a pure shift
//
// Make a law with $M = 90$ and the same slope as `before`. What is its $SD(M+)$? Guess before you compute.

// %% tags=["exercise"]
const shiftedSd = NaN;

// %% tags=["check"]
checkAnswer(shiftedSd, {
  expected: sdAboveMode(before, 80),
  within: 0.01,
  otherwise: "Measure from the new mode.",
});

// %% [markdown] tags=["hint"]
// `sdAboveMode` takes a law and its mode.

// %% [markdown] tags=["solution"]
// ```ts
// const shiftedSd = sdAboveMode(gompertz({ M: 90, b: 0.1 }), 90);
// ```
//
// It has not changed. So any fall in $SD(M+)$ is a sign of compression [@thatcher-2010].

// %% [markdown]
// ### Exercise 2: a pure compression
//
// Keep $M = 80$ and raise $b$ to 0.15. How many years of life expectancy does that add? `lifeExpectancy(law)` gives it
// at birth.

// %% tags=["exercise"]
const compressionGain = NaN;

// %% tags=["check"]
checkAnswer(compressionGain, {
  expected: shiftAndCompression(before, gompertz({ M: 80, b: 0.15 })).total,
  within: 0.01,
  otherwise: "Give the gain, not the new level.",
});

// %% [markdown] tags=["hint"]
// Make the steeper law, and subtract the life expectancy of `before` from its own.

// %% [markdown] tags=["solution"]
// ```ts
// const compressionGain = lifeExpectancy(gompertz({ M: 80, b: 0.15 })) - lifeExpectancy(before);
// ```
//
// A very large compression buys under two years. It saves people from dying early, but takes years from those
// who would have died late.

// %% [markdown]
// ## What happened in Japan
//
// We fit the law to Japanese women aged 60 to 99, once a decade.

// %%
const japan = await analysisTable(
  "japan",
  { inputs: range(1955, 2016, 10) },
  async (data, decades) => {
    const population = await readHmd(data, "JPN");
    return decades.map((year) => {
      const counts = countsOf(population, { sex: "female", years: year });
      const { M, b } = fitLaw(counts, { law: "gompertz", from: 60, to: 99 }).parameters;
      return { year, M, b };
    });
  },
);
const lawIn = (year: number) =>
  gompertz(japan.filter((row) => row.year === year).map(({ M, b }) => ({ M, b }))[0]);

// %%
//| label: fig-japan
//| fig-cap: The two parameters for Japanese women [@hmd].
//| code-fold: true
const panel = { x: "year", xTitle: "Year", points: true, width: 280, height: 220 } as const;
figure({
  hconcat: [lineChart(japan, { ...panel, y: "M" }), lineChart(japan, { ...panel, y: "b" })],
});

// %% [markdown]
// ### Exercise 3: split the gain
//
// `lawIn(1955)` is the law of that year. What share of the gain from 1955 to 2015 was shift? Give a number between 0
// and 1.

// %% tags=["exercise"]
const shiftShare = NaN;

// %% tags=["check"]
const split = shiftAndCompression(lawIn(1955), lawIn(2015));
checkAnswer(shiftShare, { expected: split.shift / split.total, within: 0.005 });

// %% [markdown] tags=["hint"]
// `shiftAndCompression(earlier, later)` has a `.shift` and a `.total`.

// %% [markdown] tags=["solution"]
// ```ts
// const gain = shiftAndCompression(lawIn(1955), lawIn(2015));
// const shiftShare = gain.shift / gain.total;
// ```
//
// Both happened, but shift did most of the work.

// %% [markdown]
// ## Who is right?
//
// @canudas-romo-2008 argues that mortality has begun to shift, and @thatcher-2010 that it is still being compressed.
// You can now see how both can hold: the compression is real, and it is the small part of the gain. This law leaves out
// children, whose survival added many more years in the 1950s.
//
// Next: [Replicate a table yourself](../replicate-a-table/index.html)
