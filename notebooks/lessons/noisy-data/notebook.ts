// ---
// title: "Finding the mode in noisy data"
// subtitle: Lesson 4 of 7, about half an hour
// description: Try Kannisto's parabola, P-splines and a fitted law on simulated populations whose true mode you know.
// category: Lessons
// order: 104
// code-fold: false
// bibliography: ../../references.bib
// ---

// %% [markdown]
// **You will learn** why the mode is hard to find, how to judge a method by its bias and its error,
// and how both depend on the size of a population. You will also meet a mistake that costs half a
// year. To answer the exercises, switch on **Edit and run** at the top of the page, change the
// code, and press Shift+Enter.
//
// **Every population in this lesson is simulated.** With real data nobody knows the true mode, so
// nobody can tell which method came closest. Here we choose the truth, and let chance decide who
// dies.
//
// ## One small country

// %%
//| code-fold: true
//| code-summary: Set-up
import { range } from "d3-array";
import {
  analysisTable,
  average,
  checkAnswer,
  figure,
  fitPspline,
  lifeTable,
  lineChart,
  logistic,
  modalAge,
  required,
  simulateCounts,
  table,
  type Counts,
  type ModalAgeOptions,
} from "modal-age";

function modeOf(counts: Counts, options: ModalAgeOptions) {
  return required(modalAge(counts, options).mode, "The mode");
}

// %% tags=["parameters"]
const thousands = 200; // 50 to 5000 by 50
const seed = 1; // 1 to 30 by 1

// %%
const truth = logistic({ M: 87, b: 0.12, c: 0.0005 });
const population = 1000 * thousands;
const counts = simulateCounts(truth, { population, seed: seed });

// %%
//| label: fig-noise
//| fig-cap: Deaths in one simulated year. Each seed is another year with the same true rates.
//| code-fold: true
const trueMode = required(truth.mode, "The true mode");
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
// The true mode is `{ts} trueMode.toFixed(1)`. The ragged curve peaks at
// `{ts} modalAge(observed).mode?.toFixed(1)`, and the smooth one at `{ts} smooth.mode?.toFixed(1)`.
// Step through some seeds. The true curve is so flat on top that a few chance deaths move the
// highest point by years.
//
// ## Three methods
//
// *Kannisto's method* puts a parabola through the highest year of age, $x$, and its two neighbours:
//
// $$M = x + \frac{d_x - d_{x-1}}{(d_x - d_{x-1}) + (d_x - d_{x+1})}.$$ {#eq-kannisto}
//
// A *P-spline* draws a smooth curve through all the death rates, and lets the data decide how much
// it may bend. A *fitted law* draws a curve of a fixed shape.

// %% [markdown]
// ### Exercise 1: Kannisto's parabola
//
// At ages 86, 87 and 88 there are 4,100, 4,400 and 4,300 deaths. Find the mode by @eq-kannisto.

// %% tags=["exercise"]
const tip = NaN;

// %% tags=["check"]
const threeAges = lifeTable({
  ages: range(85, 90),
  d: [3000, 4100, 4400, 4300, 3000],
});
checkAnswer(tip, {
  expected: modalAge(threeAges).mode,
  within: 0.005,
  mistakes: [
    {
      answer: 87 + 100 / 400,
      says: "The numerator is the rise from the age before.",
    },
    {
      answer: 87 + 300 / 300 + 100,
      says: "The denominator needs brackets.",
    },
    { answer: 300 / 400, says: "Add that fraction to the highest age." },
  ],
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
// To judge a method, we repeat the experiment for 40 simulated years. Its *bias* is its mean miss,
// which says whether it aims true. Its *root mean square error* is the size of a typical miss.

// %%
//| code-fold: true
const experiment = { sizes: [100_000, 1_000_000, 30_000_000], years: 40 };
const trials = await analysisTable(
  "trials",
  { inputs: experiment },
  (_, { sizes, years }) =>
    sizes.flatMap((size) =>
      (["kannisto", "pspline", "gompertz"] as const).map((method) => {
        const misses = range(years).map((year) => {
          const simulated = simulateCounts(truth, {
            population: size,
            seed: year,
          });
          return { miss: modeOf(simulated, { method }) - trueMode };
        });
        const error = Math.sqrt(average(misses, ({ miss }) => miss ** 2));
        return {
          people: `${size.toLocaleString("en")} people`,
          method,
          bias: average(misses, "miss"),
          error,
        };
      }),
    ),
);
table(trials, {
  groupBy: "people",
  columns: [
    "method",
    { key: "bias", format: "+.2f" },
    { key: "error", format: ".2f" },
  ],
});

// %% [markdown]
// ### Exercise 2: read the table
//
// More people cure chance, but they do not cure a wrong assumption. Which method keeps the largest
// *bias* among 30 million people? Write its name between the quotes.

// %% tags=["exercise"]
const stillBiased = "";

// %% tags=["check"]
const byBias = trials
  .slice(-3)
  .sort((one, other) => Math.abs(other.bias) - Math.abs(one.bias));
checkAnswer(stillBiased, {
  expected: byBias[0].method,
  mistakes: [
    {
      answer: "kannisto",
      says: "It has a large error, but its misses fall on both sides and cancel.",
    },
    {
      answer: "pspline",
      says: "Look for the bias that is furthest from 0, whatever its sign.",
    },
  ],
  otherwise: "Spell the name as the table does.",
});

// %% [markdown] tags=["hint"]
// The truth is logistic. Which method insists on another shape?

// %% [markdown] tags=["solution"]
// ```ts
// const stillBiased = "gompertz";
// ```
//
// A law is steady in a small population, but the wrong law is wrong in a population of any size.
// The P-spline has little bias, and less error than the parabola.

// %% [markdown]
// ## The half-year trap
//
// The rate labelled "85" is that of people between their 85th and 86th birthdays, who are 85.5
// years old on average. Much code hands a smoother the label instead. Here is the right estimate
// for a large population.

// %%
const large = simulateCounts(truth, { population: 3e7, seed: 7 });
const rightly = modeOf(large, { method: "pspline" });
rightly;

// %% [markdown]
// ### Exercise 3: fall into it
//
// Estimate the mode of `large` by P-spline once more, and add the option `ageOrigin: "start"`. By
// how much does your estimate differ from `rightly`? Keep the sign.

// %% tags=["exercise"]
const slip = NaN;

// %% tags=["check"]
const interval = modalAge(large, { method: "pspline", interval: true });
checkAnswer(slip, {
  expected: -0.5,
  within: 0.02,
  mistakes: [
    {
      answer: 0.5,
      says: "Subtract the right estimate from the wrong one.",
    },
    { answer: rightly - 0.5, says: "That is the wrong estimate itself." },
    {
      answer: 0,
      says: "The two estimates are the same, so check the option.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Copy the line for `rightly`, and put a comma and the new option inside its braces.

// %% [markdown] tags=["solution"]
// ```ts
// const wrongly = modeOf(large, {
//   method: "pspline",
//   ageOrigin: "start",
// });
// const slip = wrongly - rightly;
// ```
//
// Half a year is several years of progress. It cancels in a trend, but not between two studies.

// %% [markdown]
// The 95% interval of the right estimate runs from `{ts} interval.low?.toFixed(2)` to
// `{ts} interval.high?.toFixed(2)`, so the slip takes the estimate outside it. An interval measures
// chance, and says nothing about mistakes.

// %% [markdown]
// ## What you have learnt
//
// - The curve of deaths is flat on top, so chance moves its highest point by years.
// - Smoothing lowers the error, and a wrong law leaves a bias that no amount of data cures.
// - A rate belongs to the middle of its year of age.
//
// **Where the papers use it.** @horiuchi-2013 compare the parabola with P-splines, and recommend
// smoothing ([our replication](../horiuchi-2013/index.html)). The other three papers take their
// observed modes from the parabola.
//
// The next lesson is [A table that ends at 85+](../awkward-data/index.html).
