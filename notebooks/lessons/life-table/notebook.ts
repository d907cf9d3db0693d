// ---
// title: "From death rates to a life table"
// subtitle: Lesson 1 of 6, about half an hour
// description: Build a life table by hand, one column at a time, and find out what life expectancy does and does not mean.
// category: Lessons
// order: 101
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** to turn death rates into probabilities, survivors and deaths; to compute life
// expectancy; and to say whose life it is the expectation of. You need no programming beyond reading a
// formula. To answer the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter. Your work stays in this browser.
//
// ## Death rates
//
// A country counts its deaths at each age, and the years that its people live at that age. One divided by
// the other is the *death rate*, $m(x)$. We start from the rates of Swedish women in 2019.

// %%
import { range, sum } from "d3-array";
import {
  analysisTable,
  checkAnswer,
  figure,
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  lineChart,
  readHmd,
  table,
} from "modal-age";

// This step reads the raw counts. Without them, its recorded result is used.
const rates = await analysisTable("rates", { inputs: 2019 }, async (data, years) => {
  const { ages, m } = hmdLifeTable(await readHmd(data, "SWE"), { sex: "female", years });
  return ages.map((age) => ({ age, rate: m[age] }));
});
const m = rates.map((row) => row.rate); // m[80] is the rate at age 80.

// %%
//| label: fig-rates
//| fig-cap: Death rates of Swedish women in 2019 [@hmd]. Each grid line is ten times the one below.
//| code-fold: true
const someDeaths = rates.filter(({ rate }) => rate > 0);
figure(
  lineChart(someDeaths, {
    x: "age",
    y: "rate",
    log: true,
    xTitle: "Age",
    yTitle: "Death rate",
    yFormat: "~g",
    height: 280,
  }),
);

// %% [markdown]
// The first year of life is as dangerous as a year in the fifties. Then risk falls to almost nothing, and
// from about 35 it climbs in a straight line, which on this scale means that it doubles every few years.
//
// ## From a rate to a probability
//
// A rate is not a probability. Suppose 1,000 women reach their 80th birthday, and $d$ of them die before
// the next. Those who die live half the year on average, so together they live $1000 - d/2$ years, and
// $m = d / (1000 - d/2)$. Solve that for the share who die, $q = d/1000$:
//
// $$q = \frac{m}{1 + m/2}.$$ {#eq-q}

// %% [markdown]
// ### Exercise 1: the chance of dying at 95
//
// `m[95]` is the death rate at 95. Use @eq-q to find the probability that a woman of exactly 95 dies within the
// year. Replace `NaN`, which means "not a number", with your formula.

// %% tags=["exercise"]
const q95 = NaN;

// %% tags=["check"]
checkAnswer(q95, {
  expected: m[95] / (1 + m[95] / 2),
  within: 0.0005,
  otherwise: "It should be a little less than the rate.",
});

// %% [markdown] tags=["hint"]
// Write `m[95]` wherever the formula has $m$, and put brackets round the whole of the denominator.

// %% [markdown] tags=["solution"]
// ```ts
// const q95 = m[95] / (1 + m[95] / 2);
// ```
//
// At young ages $q$ and $m$ are almost equal. At 95 they differ by more than a tenth.

// %% [markdown]
// ## Survivors and deaths
//
// Now follow 100,000 newborns through these probabilities. At each age the *deaths* $d(x)$ are the
// *survivors* $l(x)$ times $q(x)$, and the rest go on to the next birthday.

// %%
const q = m.map((rate) => rate / (1 + rate / 2)); // The formula above, at every age.
q[110] = 1; // The last row is "110 and over", which nobody outlives.

const l = [100_000]; // Alive at birth.
const d: number[] = [];
for (const age of range(111)) {
  d[age] = l[age] * q[age]; // Those who die at this age...
  l[age + 1] = l[age] - d[age]; // ...do not see the next.
}
table(
  [0, 1, 40, 65, 80, 90, 100].map((age) => ({
    age,
    m: m[age],
    q: q[age],
    l: Math.round(l[age]),
    d: Math.round(d[age]),
  })),
);

// %% [markdown]
// ### Exercise 2: from 65 to 90
//
// What share of the women who reach 65 also reach 90? Give a number between 0 and 1.

// %% tags=["exercise"]
const reach90 = NaN;

// %% tags=["check"]
checkAnswer(reach90, {
  expected: l[90] / l[65],
  within: 0.001,
  otherwise: "Count from those alive at 65, not from birth.",
});

// %% [markdown] tags=["hint"]
// `l[65]` are alive at 65. All of the `l[90]` were among them.

// %% [markdown] tags=["solution"]
// ```ts
// const reach90 = l[90] / l[65];
// ```
//
// Any chance of surviving from one age to another is a ratio of two values of $l$.

// %% [markdown]
// ## Life expectancy
//
// Life expectancy at birth, $e_0$, is the mean age at death in this table. Those who die at age $x$ have
// lived $x + \tfrac12$ years, near enough.

// %%
const yearsLived = sum(range(111), (age) => d[age] * (age + 0.5));
const byHand = yearsLived / l[0];

// The library does the same, with more care over infants and the last row.
const lives = lifeTable({ ages: range(111), m: m, open: true }, { sex: "female" });

// %% [markdown]
// By hand we get `{ts} byHand.toFixed(2)` years, and from the library `{ts} lifeExpectancy(lives).toFixed(2)`.
//
// No real woman is promised those years. The table describes an imaginary group who meet the rates of 2019 at
// every age. A girl born in 2019 will meet the rates of 2099 at 80, and nobody knows them.

// %% [markdown]
// ### Exercise 3: life expectancy at 65
//
// Find the mean number of years *still* to be lived by those who reach 65. `range(65, 111)` gives the ages from
// 65 to 110.

// %% tags=["exercise"]
const e65 = NaN;

// %% tags=["check"]
checkAnswer(e65, {
  expected: lifeExpectancy(lives, 65),
  within: 0.02,
  otherwise: "Count years from 65, and divide by those alive at 65.",
});

// %% [markdown] tags=["hint"]
// Copy the line for `yearsLived`. Someone who dies at `age` lives `age + 0.5 - 65` more years.

// %% [markdown] tags=["solution"]
// ```ts
// const e65 = sum(range(65, 111), (age) => d[age] * (age + 0.5 - 65)) / l[65];
// ```
//
// Add 65, and the total exceeds $e_0$: those who reach 65 have escaped every earlier death.

// %% [markdown]
// ## Try it
//
// What would life expectancy be if every death rate were halved? Guess first. Then, with **Edit and run**
// on, drag the slider to 0.5.

// %% tags=["parameters"]
const timesTheRates = 1; // 0.25 to 3 by 0.05

// %%
//| label: fig-deaths
//| fig-cap: Deaths by age, at the rates of 2019 and at a multiple of them.
//| code-fold: true
const scaled = lifeTable(
  { ages: range(111), m: m.map((rate) => rate * timesTheRates), open: true },
  { sex: "female" },
);
const curves = range(110).flatMap((age) => [
  { age, rates: "As in 2019", share: lives.d[age] },
  { age, rates: "Multiplied", share: scaled.d[age] },
]);
figure(
  lineChart(curves, {
    x: "age",
    y: "share",
    series: "rates",
    dash: "rates",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    yDomain: [0, 0.06],
    height: 260,
  }),
);

// %% [markdown]
// Life expectancy is now `{ts} lifeExpectancy(scaled).toFixed(1)`. Halving every rate does not come near to doubling
// it: because risk doubles every few years of age, it buys only those few years.
//
// Notice too that the curve peaks well after life expectancy. The next lesson is about that gap.
//
// Next: [Mean, median and mode](../three-averages/index.html)
