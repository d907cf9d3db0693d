// ---
// title: "From death rates to a life table"
// subtitle: Lesson 1 of 7, about half an hour
// description: Build a life table by hand, one column at a time, and find out what life expectancy does and does not mean.
// category: Lessons
// order: 101
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** to turn death rates into probabilities, survivors and deaths, to compute life
// expectancy, and to say whose life it describes. Each step is a line or two of code, which
// [TypeScript for R users](../typescript-for-r-users/index.html) explains. To answer the exercises,
// switch on **Edit and run** at the top of the page, change the code, and press Shift+Enter.
//
// ## Death rates
//
// A country counts its deaths at each age, and the years that its people live at that age. The
// first divided by the second is the *death rate*, $m(x)$. We start from the rates of Swedish women
// in 2019, which are in the array `m`. Positions start at 0, so `m[0]` is the rate at age 0 and
// `m[80]` is the rate at age 80.

// %%
//| code-fold: true
//| code-summary: Set-up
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
const rates = await analysisTable(
  "rates",
  { inputs: 2019 },
  async (data, years) => {
    const { ages, m } = hmdLifeTable(await readHmd(data, "SWE"), {
      sex: "female",
      years,
    });
    return ages.map((age) => ({ age, rate: m[age] }));
  },
);
const m = rates.map((row) => row.rate);
const ages = range(0, 111);
const asRiskyAsInfancy = m.findIndex(
  (rate, age) => age > 0 && rate >= m[0],
);

function tableFrom(deathRates: number[]) {
  return lifeTable({ ages, m: deathRates, open: true }, { sex: "female" });
}

// %%
m[80];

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
// After the first year of life the risk falls to almost nothing, and it is not as high again until
// age `{ts} asRiskyAsInfancy`. Through adult life it climbs in a nearly straight line, which on
// this scale means that it doubles every few years.
//
// ## From a rate to a probability
//
// A rate is not a probability. Suppose that 1,000 women reach their 80th birthday, and $d$ of them
// die before the next. Those who die live half the year on average, so together the women live
// $1000 - d/2$ years, and $m = d / (1000 - d/2)$. Solving that for the share who die, $q = d/1000$,
// gives
//
// $$q = \frac{m}{1 + m/2}.$$ {#eq-q}

// %% [markdown]
// ### Exercise 1: the chance of dying at 95
//
// `m[95]` is the death rate at 95. Use @eq-q to find the probability that a woman of exactly 95
// dies within the year. Replace `NaN`, which means "not a number", with your formula.

// %% tags=["exercise"]
const q95 = NaN;

// %% tags=["check"]
checkAnswer(q95, {
  expected: m[95] / (1 + m[95] / 2),
  within: 0.0005,
  mistakes: [
    { answer: m[95], says: "That is the rate itself." },
    {
      answer: m[95] / 1 + m[95] / 2,
      says: "The denominator needs brackets.",
    },
    {
      answer: m[96] / (1 + m[96] / 2),
      says: "That is age 96. Positions start at 0, so age 95 is m[95].",
    },
  ],
  otherwise: "It should be a little less than the rate.",
});

// %% [markdown] tags=["hint"]
// Write `m[95]` wherever the formula has $m$, and put brackets round the whole of the denominator.

// %% [markdown] tags=["solution"]
// ```ts
// const q95 = m[95] / (1 + m[95] / 2);
// ```
//
// At young ages $q$ and $m$ are almost equal. At 95 the rate is
// `{ts} (100 * m[95] / 2).toFixed(0)`% higher than the probability.

// %% [markdown]
// ## Survivors and deaths
//
// We apply the formula at every age. The last row stands for "110 and over", which nobody outlives.

// %%
const q = m.map((rate) => rate / (1 + rate / 2));
q[110] = 1;
q[80];

// %% [markdown]
// Now we follow 100,000 newborns through these probabilities. At each age the *deaths* $d(x)$ are
// the *survivors* $l(x)$ times $q(x)$, and the rest go on to the next birthday.

// %%
const l = [100000];
const d: number[] = []; // An empty array of numbers.
for (const age of ages) {
  d[age] = l[age] * q[age];
  l[age + 1] = l[age] - d[age];
}

// %%
//| code-fold: true
table(
  [0, 1, 40, 65, 80, 90, 100].map((age) => ({
    age,
    m: m[age],
    q: q[age],
    l: Math.round(l[age]),
    d: Math.round(d[age]),
  })),
  {
    columns: [
      "age",
      { key: "m", format: ".5f" },
      { key: "q", format: ".5f" },
      "l",
      "d",
    ],
  },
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
  mistakes: [
    {
      answer: l[90] / l[0],
      says: "That counts from birth. Count from those alive at 65.",
    },
    { answer: l[65] / l[90], says: "The ratio is upside down." },
    {
      answer: 1 - l[90] / l[65],
      says: "That is the share who die before 90.",
    },
  ],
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
// Life expectancy at birth, $e_0$, is the mean age at death in this table. Those who die at age $x$
// have lived about $x + \tfrac12$ years. `sum` adds up the formula after the arrow over all the
// ages.

// %%
const yearsLived = sum(ages, (age) => d[age] * (age + 0.5));
yearsLived / l[0];

// %% [markdown]
// The library does the same, with more care over infants and the last row.

// %%
const lives = tableFrom(m);
lifeExpectancy(lives);

// %% [markdown]
// No real woman is promised those years. The table describes an imaginary group who meet the rates
// of 2019 at every age. A girl born in 2019 will meet the rates of 2099 when she is 80, and nobody
// knows them.

// %% [markdown]
// ### Exercise 3: life expectancy at 65
//
// Find the mean number of years *still* to be lived by those who reach 65.

// %% tags=["exercise"]
const from65 = range(65, 111); // The ages 65 to 110.
const e65 = NaN;

// %% tags=["check"]
const rightE65 = lifeExpectancy(lives, 65);
checkAnswer(e65, {
  expected: rightE65,
  within: 0.02,
  mistakes: [
    {
      answer: rightE65 + 65,
      says: "That is their mean age at death. Count the years from 65.",
    },
    {
      answer: rightE65 - 0.5,
      says: "Those who die live half of their last year.",
    },
    {
      answer: (rightE65 * l[65]) / l[0],
      says: "Divide by those alive at 65, and not by the newborns.",
    },
    {
      answer: lifeExpectancy(lives) - 65,
      says: "Life expectancy at birth also counts those who die before 65.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Copy the line for `yearsLived`. Someone who dies at `age` lives `age + 0.5 - 65` more years.

// %% [markdown] tags=["solution"]
// ```ts
// const from65 = range(65, 111);
// const yearsLeft = sum(from65, (age) => d[age] * (age + 0.5 - 65));
// const e65 = yearsLeft / l[65];
// ```
//
// Add 65, and the total exceeds $e_0$, because those who reach 65 have escaped every earlier death.

// %% [markdown]
// ## Try it
//
// What would life expectancy be if every death rate were halved? Guess first. Then, with **Edit and
// run** on, drag the slider to 0.5.

// %% tags=["parameters"]
const timesTheRates = 1; // 0.25 to 3 by 0.05

// %%
const scaled = tableFrom(m.map((rate) => rate * timesTheRates));

// %%
//| label: fig-deaths
//| fig-cap: Deaths by age, at the rates of 2019 and at a multiple of them.
//| code-fold: true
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
// Life expectancy is now `{ts} lifeExpectancy(scaled).toFixed(1)` years. Halving every rate comes
// nowhere near doubling it. Since the risk doubles every few years of age, halving it buys only
// those few years. Notice too that the curve peaks well after life expectancy. The next lesson is
// about that gap.

// %% [markdown]
// ## What you have learnt
//
// - A death rate divides deaths by years lived, and a probability divides them by the people at the
//   start.
// - Survivors and deaths follow from the probabilities, one age after another.
// - Life expectancy is the mean age at death of an imaginary group who meet one year's rates all
//   their lives.
//
// **Where the papers use it.** All four papers start from the column $d(x)$ of such a table.
// [Canudas-Romo's paper of 2010](../canudas-romo-2010/index.html) also lowers the death rates at
// some ages, as you did at all of them, to see which measures respond.
//
// The next lesson is [Mean, median and mode](../three-averages/index.html).
