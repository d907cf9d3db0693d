// ---
// title: "Finding the mode in noisy data"
// subtitle: Lesson 4 of 6, about half an hour
// description: Try Kannisto's parabola, P-splines and a fitted law on simulated populations whose true mode you know.
// category: Lessons
// order: 104
// code-fold: false
// bibliography: ../../references.bib
// ---

// %% [markdown]
// **You will learn** why the mode is hard to find; how to judge a method by its bias and its error; how both depend
// on the size of a population; and one mistake that costs half a year. To answer the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// **Every population in this lesson is simulated.** With real data nobody knows the true mode, so nobody can tell
// which method came closest. Here we choose the truth, and let chance decide who dies.
//
// ## One small country

// %%
import { mean, range } from "d3-array";
import {
  checkAnswer,
  figure,
  fitPspline,
  lifeTable,
  lineChart,
  logistic,
  modalAge,
  simulateCounts,
  table,
  type ModeMethod,
} from "modal-age";

const truth = logistic({ M: 87, b: 0.12, c: 0.0005 });
const trueMode = truth.mode ?? NaN;

// %% tags=["parameters"]
const thousandsOfPeople = 200; // 50 to 5000 by 50
const seed = 1; // 1 to 30 by 1

// %%
//| label: fig-noise
//| fig-cap: Deaths in one simulated year. Each seed is another year with the same true rates.
//| code-fold: true
const counts = simulateCounts(truth, { population: 1000 * thousandsOfPeople, seed: seed });
const observed = lifeTable(counts);
const smooth = fitPspline(counts);
const curves = range(60, 104).flatMap((age) => [
  { age: age + 0.5, curve: "Simulated", share: observed.d.at(age) ?? 0 },
  { age: age + 0.5, curve: "P-spline", share: smooth.density(age + 0.5) },
  { age: age + 0.5, curve: "Truth", share: truth.density(age + 0.5) },
]);
figure(
  lineChart(curves, {
    x: "age",
    y: "share",
    series: "curve",
    dash: "curve",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    yDomain: [0, 0.07],
    height: 280,
  }),
);

// %% [markdown]
// The true mode is `{ts} trueMode.toFixed(1)`. The ragged curve peaks at `{ts} modalAge(observed).mode?.toFixed(1)`, and the
// smooth one at `{ts} smooth.mode?.toFixed(1)`. Step through some seeds. The true curve is so flat on top that a few
// chance deaths move the highest point by years.
//
// ## Three methods
//
// *Kannisto's method* puts a parabola through the highest year of age, $x$, and its two neighbours:
//
// $$M = x + \frac{d_x - d_{x-1}}{(d_x - d_{x-1}) + (d_x - d_{x+1})}.$$ {#eq-kannisto}
//
// A *P-spline* draws a smooth curve through all the death rates, and lets the data decide how much it may bend. A
// *fitted law* draws a curve of a fixed shape.

// %% [markdown]
// ### Exercise 1: Kannisto's parabola
//
// At ages 86, 87 and 88 there are 4,100, 4,400 and 4,300 deaths. Find the mode by @eq-kannisto.

// %% tags=["exercise"]
const tip = NaN;

// %% tags=["check"]
checkAnswer(tip, {
  expected: modalAge(lifeTable({ ages: range(85, 90), d: [3000, 4100, 4400, 4300, 3000] })).mode,
  within: 0.005,
});

// %% [markdown] tags=["hint"]
// Here $x$ is 87. The rise to it is 300, and the fall after it is 100.

// %% [markdown] tags=["solution"]
// ```ts
// const tip = 87 + 300 / (300 + 100);
// ```
//
// The mode leans towards the higher neighbour. Only three ages count, however many you have.

// %% [markdown]
// ## Bias and error
//
// To judge a method, repeat the experiment. Its *bias* is its mean miss, which says whether it aims true. Its
// *root mean square error* is the size of a typical miss.

// %%
/** By how much a method misses the true mode, in each of 40 simulated years. */
function misses(method: ModeMethod, population: number): number[] {
  return range(40).map((year) => {
    const simulated = simulateCounts(truth, { population, seed: year });
    return (modalAge(simulated, { method }).mode ?? NaN) - trueMode;
  });
}
const trials = [100_000, 1_000_000, 30_000_000].flatMap((population) =>
  (["kannisto", "pspline", "gompertz"] as const).map((method) => {
    const missed = misses(method, population);
    const error = Math.sqrt(mean(missed, (miss) => miss ** 2) ?? NaN);
    return {
      people: `${population.toLocaleString("en")} people`,
      method,
      bias: mean(missed),
      error,
    };
  }),
);
table(trials, {
  groupBy: "people",
  columns: ["method", { key: "bias", format: "+.2f" }, { key: "error", format: ".2f" }],
});

// %% [markdown]
// ### Exercise 2: read the table
//
// More people cure chance, but they do not cure a wrong assumption. Which method keeps the largest *bias* among
// 30 million people?

// %% tags=["exercise"]
const stillBiased = "";

// %% tags=["check"]
const largest = trials
  .slice(-3)
  .sort((one, other) => Math.abs(other.bias ?? 0) - Math.abs(one.bias ?? 0));
checkAnswer(stillBiased, {
  expected: largest[0].method,
  otherwise: "Look at the bias, not the error.",
});

// %% [markdown] tags=["hint"]
// The truth is logistic. Which method insists on another shape?

// %% [markdown] tags=["solution"]
// ```ts
// const stillBiased = "gompertz";
// ```
//
// A law is steady in a small population, but the wrong law is wrong in any. The P-spline has little bias and far
// less error than the parabola, which is why @horiuchi-2013 recommend it.

// %% [markdown]
// ## The half-year trap
//
// The rate labelled "85" is of people between their 85th and 86th birthdays, who are 85.5 on average. Much code
// hands a smoother the label.

// %%
const large = simulateCounts(truth, { population: 30_000_000, seed: 7 });
const rightly = modalAge(large, { method: "pspline", interval: true });

// %% [markdown]
// ### Exercise 3: fall into it
//
// Estimate the mode of `large` by P-spline once more, with the option `ageOrigin: "start"`. By how much does it
// differ from `rightly.mode`? Keep the sign.

// %% tags=["exercise"]
const slip = NaN;

// %% tags=["check"]
checkAnswer(slip, {
  expected: -0.5,
  within: 0.02,
  otherwise: "Subtract the right estimate from the wrong one.",
});

// %% [markdown] tags=["hint"]
// Copy the line for `rightly`, and change its options. The estimate is its `.mode`.

// %% [markdown] tags=["solution"]
// ```ts
// const wrongly = modalAge(large, { method: "pspline", ageOrigin: "start" });
// const slip = (wrongly.mode ?? NaN) - (rightly.mode ?? NaN);
// ```
//
// Half a year is several years of progress. It cancels in a trend, but not between two studies.

// %% [markdown]
// The 95% interval of the right estimate runs from `{ts} rightly.low?.toFixed(2)` to `{ts} rightly.high?.toFixed(2)`. The slip
// takes the estimate outside it. An interval measures chance, and says nothing of mistakes.
//
// Next: [Shift or compression?](../shift-or-compression/index.html)
