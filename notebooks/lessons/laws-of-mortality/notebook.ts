// ---
// title: "Laws of mortality, written in terms of M"
// subtitle: Lesson 3 of 7, about half an hour
// description: Two numbers describe adult mortality, and one of them can be the modal age itself.
// category: Lessons
// order: 103
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** Gompertz's law, how to write it in terms of the modal age $M$, what its slope
// does, and how far a fitted law can be trusted. To answer the exercises, switch on **Edit and
// run** at the top of the page, change the code, and press Shift+Enter.
//
// ## Gompertz's law
//
// In 1825 Benjamin Gompertz saw that the risk of death grows by a constant factor with each year of
// adult age. The *force of mortality* $\mu(x)$, which is the death rate at an exact age, is then
//
// $$\mu(x) = a\,e^{bx}.$$ {#eq-ab}
//
// The slope $b$ is about 0.1, so the risk rises by a tenth in each year of age. The level $a$ is
// something like 0.00002. It is the death rate of a newborn who ages like an adult, which nobody
// can picture.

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
  lineChart,
  logistic,
  readHmd,
  required,
  table,
  weibull,
  type Law,
} from "modal-age";

function lawOf(name: string, mode: number, b: number) {
  // This shape gives Weibull's law the same risk at the mode.
  if (name === "weibull") return weibull({ M: mode, b: b * mode });
  if (name === "logistic") return logistic({ M: mode, b });
  return gompertz({ M: mode, b });
}

function percentAtMode(of: Law) {
  const share = required(
    of.atMode?.survival,
    "The share alive at the mode",
  );
  return (100 * share).toFixed(0);
}

// %%
const a = 0.00002;
const b = 0.1;
const law = gompertz({ a: a, b: b });
law.hazard(80); // The force of mortality at 80.

// %% [markdown]
// ### Exercise 1: the doubling time
//
// In how many years does the risk of death double, if $b = 0.1$? `Math.log` is the natural
// logarithm.

// %% tags=["exercise"]
const doubling = NaN;

// %% tags=["check"]
checkAnswer(doubling, {
  expected: Math.LN2 / b,
  within: 0.05,
  mistakes: [
    {
      answer: Math.log10(2) / b,
      says: "That uses the logarithm to base 10.",
    },
    { answer: Math.LN2 * b, says: "Divide by b, and do not multiply." },
    {
      answer: 1 / b,
      says: "Growth of a tenth a year compounds, so it takes less than ten years.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// You need $e^{bt} = 2$. Take the logarithm of both sides.

// %% [markdown] tags=["solution"]
// ```ts
// const doubling = Math.log(2) / b;
// ```
//
// The risk doubles in about seven years, at any adult age.

// %% [markdown]
// ## Where deaths peak
//
// Deaths at age $x$ are the survivors times their risk: $d(x) = l(x)\,\mu(x)$. With each year of
// age the risk grows by the fraction $b$, and the survivors shrink by the fraction $\mu(x)$. Deaths
// rise as long as the first is the larger. So they peak at the age $M$ where
//
// $$\mu(M) = b.$$ {#eq-peak}

// %% [markdown]
// ### Exercise 2: solve for the mode
//
// Put @eq-ab into @eq-peak, and solve for $M$ in terms of `a` and `b`.

// %% tags=["exercise"]
const mode = NaN;

// %% tags=["check"]
checkAnswer(mode, {
  expected: law.mode,
  within: 0.01,
  mistakes: [
    {
      answer: Math.log(a / b) / b,
      says: "The ratio inside the logarithm is upside down.",
    },
    { answer: Math.log(b / a), says: "That is b times M, so divide by b." },
  ],
});

// %% [markdown] tags=["hint"]
// Start from $a e^{bM} = b$, divide by $a$ and take logarithms.

// %% [markdown] tags=["solution"]
// ```ts
// const mode = Math.log(b / a) / b;
// ```
//
// An obscure level has become an age that anyone can understand.

// %% [markdown]
// We can use that to get rid of $a$:
//
// $$\mu(x) = b\,e^{b(x - M)}.$$ {#eq-m}
//
// Now $M$ says *where* the deaths are, and $b$ says how tightly they gather. With **Edit and run**
// on, drag each in turn. The other two laws let the risk level off (logistic) or grow as a power of
// age (Weibull).

// %% tags=["parameters"]
const shape = "gompertz"; // one of gompertz, logistic, weibull
const M = 85; // 65 to 100 by 0.5
const slope = 0.1; // 0.06 to 0.2 by 0.005

// %%
//| label: fig-law
//| fig-cap: Deaths under your law, beside Gompertz's with $M = 80$ and $b = 0.1$.
//| code-fold: true
const yours = lawOf(shape, M, slope);
const reference = gompertz({ M: 80, b: 0.1 });
const curves = range(30, 121).flatMap((age) => [
  { age, law: "Yours", share: yours.density(age) },
  { age, law: "Reference", share: reference.density(age) },
]);
figure(
  lineChart(curves, {
    x: "age",
    y: "share",
    series: "law",
    dash: "law",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    yDomain: [0, 0.08],
    height: 280,
  }),
);

// %% [markdown]
// Under your law `{ts} percentAtMode(yours)`% live to the mode. Try to change that number. Under
// Gompertz's law it stays very near $1/e$, or 37%. The other two laws give somewhat more, and the
// sliders reach `{ts} percentAtMode(lawOf("weibull", 65, 0.06))`% with Weibull's law at the lowest
// mode and slope.

// %% [markdown]
// ### Exercise 3: the height of the peak
//
// Use $d(M) = l(M)\,\mu(M)$ to find the share who die in the modal year of age, under Gompertz's
// law with $b = 0.12$. `Math.exp(1)` is $e$.

// %% tags=["exercise"]
const peak = NaN;

// %% tags=["check"]
const rightPeak = gompertz({ M: 88, b: 0.12 }).density(88);
checkAnswer(peak, {
  expected: rightPeak,
  within: 0.0004,
  mistakes: [
    {
      answer: 0.12,
      says: "That is the risk of those who are still alive at the mode.",
    },
    {
      answer: 0.12 * Math.E,
      says: "The survivors are 1/e, so divide by e.",
    },
    {
      answer: b / Math.E,
      says: "The variable b is still 0.1, and the question has 0.12.",
    },
  ],
  otherwise: "Give a share, and not a percentage.",
});

// %% [markdown] tags=["hint"]
// You know $l(M)$ from the paragraph above, and $\mu(M)$ from @eq-peak.

// %% [markdown] tags=["solution"]
// ```ts
// const peak = 0.12 / Math.exp(1);
// ```
//
// Only one person in `{ts} Math.round(1 / rightPeak)` dies at the commonest age. You did not need
// $M$ to find that.

// %% [markdown]
// ## Fitting a law
//
// Real rates follow no law exactly. We fit all three to Japanese women aged 70 to 104 in 2019. A
// lower AIC (Akaike's information criterion) means a better fit, after allowing for the number of
// parameters.

// %%
//| code-fold: true
const fits = await analysisTable(
  "fits",
  { inputs: 2019 },
  async (data, years) => {
    const counts = countsOf(await readHmd(data, "JPN"), {
      sex: "female",
      years,
    });
    return (["gompertz", "logistic", "weibull"] as const).map((name) => {
      const fit = fitLaw(counts, { law: name, from: 70, to: 104 });
      return {
        law: name,
        mode: required(fit.mode, "The mode"),
        error: required(fit.modeStandardError, "Its standard error"),
        AIC: Math.round(fit.aic),
      };
    });
  },
);
table(fits, {
  columns: [
    "law",
    { key: "mode", format: ".2f" },
    { key: "error", label: "standard error", format: ".3f" },
    "AIC",
  ],
});
const modes = fits.map((fit) => fit.mode);
const disagreement = Math.max(...modes) - Math.min(...modes);
const largestError = Math.max(...fits.map((fit) => fit.error));

// %% [markdown]
// No standard error is above `{ts} largestError.toFixed(2)` year, and yet the modes lie
// `{ts} disagreement.toFixed(2)` apart. A standard error assumes that its law is true. The next
// lesson meets a method that assumes no law.

// %% [markdown]
// ## What you have learnt
//
// - Under Gompertz's law the risk of death doubles in a fixed number of years.
// - Deaths peak where the force of mortality equals its own rate of growth, so the mode can replace
//   the level $a$.
// - The choice of law can matter more than chance does.
//
// **Where the papers use it.** @horiuchi-2013 write all three laws in terms of $M$ ([our
// replication](../horiuchi-2013/index.html)), and @canudas-romo-2008 derives the survivors and
// deaths at the mode ([our replication](../canudas-romo-2008/index.html)).
//
// The next lesson is [Finding the mode in noisy data](../noisy-data/index.html).
