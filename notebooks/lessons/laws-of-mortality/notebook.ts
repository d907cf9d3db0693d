// ---
// title: "Laws of mortality, written in terms of M"
// subtitle: Lesson 3 of 6, about half an hour
// description: Two numbers describe adult mortality, and one of them can be the modal age itself.
// category: Lessons
// order: 103
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** Gompertz's law; how to write it in terms of the modal age $M$; what its slope does; and how
// to fit a law and see where it fails. To answer the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// ## Gompertz's law
//
// In 1825 Benjamin Gompertz saw that the risk of death grows by a constant factor with each year of adult age.
// The *force of mortality* $\mu(x)$, the death rate at an exact age, is then
//
// $$\mu(x) = a\,e^{bx}.$$ {#eq-ab}
//
// The slope $b$ is about 0.1: risk rises by a tenth a year. The level $a$ is something like 0.00002, the death
// rate of a newborn who ages like an adult. Nobody can picture that.

// %%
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
  table,
  weibull,
} from "modal-age";

const a = 0.00002;
const b = 0.1;
const law = gompertz({ a: a, b: b }); // law.hazard(x) is μ(x).

// %% [markdown]
// ### Exercise 1: the doubling time
//
// In how many years does the risk of death double, if $b = 0.1$? `Math.log` is the natural logarithm.

// %% tags=["exercise"]
const doubling = NaN;

// %% tags=["check"]
checkAnswer(law.hazard(60 + doubling) / law.hazard(60), {
  expected: 2,
  within: 0.01,
  otherwise: "That is the factor by which risk grows in your number of years.",
});

// %% [markdown] tags=["hint"]
// You need $e^{bt} = 2$. Take the logarithm of both sides.

// %% [markdown] tags=["solution"]
// ```ts
// const doubling = Math.log(2) / b;
// ```
//
// About seven years, at any adult age.

// %% [markdown]
// ## Where deaths peak
//
// Deaths at age $x$ are the survivors times their risk: $d(x) = l(x)\,\mu(x)$. With each year of age the risk grows
// by the fraction $b$, and the survivors shrink by the fraction $\mu(x)$. Deaths rise as long as the first beats
// the second. So they peak at the age $M$ where
//
// $$\mu(M) = b.$$ {#eq-peak}

// %% [markdown]
// ### Exercise 2: solve for the mode
//
// Put @eq-ab into @eq-peak, and solve for $M$ in terms of `a` and `b`.

// %% tags=["exercise"]
const mode = NaN;

// %% tags=["check"]
checkAnswer(mode, { expected: law.mode, within: 0.01 });

// %% [markdown] tags=["hint"]
// From $a e^{bM} = b$, divide by $a$ and take logarithms.

// %% [markdown] tags=["solution"]
// ```ts
// const mode = Math.log(b / a) / b;
// ```
//
// An obscure level has become an age that anyone can understand.

// %% [markdown]
// Now use that to get rid of $a$ [@horiuchi-2013]:
//
// $$\mu(x) = b\,e^{b(x - M)}.$$ {#eq-m}
//
// $M$ says *where* the deaths are, and $b$ says how tightly they gather. With **Edit and run** on, drag each in
// turn. The other two laws let risk level off (logistic) or grow as a power of age (Weibull).

// %% tags=["parameters"]
const shape: string = "gompertz"; // one of gompertz, logistic, weibull
const M = 85; // 65 to 100 by 0.5
const slope = 0.1; // 0.06 to 0.2 by 0.005

// %%
//| label: fig-law
//| fig-cap: Deaths under your law, beside Gompertz's with $M = 80$ and $b = 0.1$.
//| code-fold: true
const yours =
  shape === "weibull"
    ? weibull({ M: M, b: slope * M }) // This gives the same risk at the mode.
    : (shape === "logistic" ? logistic : gompertz)({ M: M, b: slope });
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
// Under your law `{ts} (100 * (yours.atMode?.survival ?? NaN)).toFixed(1)`% live to the mode. Try to change that
// number. It stays near $1/e$, or 37%, whatever you do.

// %% [markdown]
// ### Exercise 3: the height of the peak
//
// Use $d(M) = l(M)\,\mu(M)$ to find the share who die in the modal year of age, under Gompertz with $b = 0.12$.
// `Math.E` is $e$.

// %% tags=["exercise"]
const peak = NaN;

// %% tags=["check"]
checkAnswer(peak, {
  expected: gompertz({ M: 88, b: 0.12 }).density(88),
  within: 0.0002,
  otherwise: "Give a share, not a percentage.",
});

// %% [markdown] tags=["hint"]
// You know $l(M)$ from the paragraph above, and $\mu(M)$ from @eq-peak.

// %% [markdown] tags=["solution"]
// ```ts
// const peak = 0.12 / Math.E;
// ```
//
// Only one person in 23 dies at the commonest age. You did not need $M$.

// %% [markdown]
// ## Fitting a law
//
// Real rates follow no law exactly. We fit three to Japanese women aged 70 to 104 in 2019. A lower AIC means a
// better fit, after allowing for the number of parameters.

// %%
const fits = await analysisTable("fits", { inputs: 2019 }, async (data, years) => {
  const counts = countsOf(await readHmd(data, "JPN"), { sex: "female", years });
  return (["gompertz", "logistic", "weibull"] as const).map((name) => {
    const fit = fitLaw(counts, { law: name, from: 70, to: 104 });
    return {
      law: name,
      mode: fit.mode,
      "standard error": fit.modeStandardError,
      AIC: Math.round(fit.aic),
    };
  });
});
table(fits);

// %% [markdown]
// Each law is sure of its mode to a hundredth of a year or two, yet they disagree by far more. A standard error
// assumes that the law is true. The next lesson meets a method that assumes no law.
//
// Next: [Finding the mode in noisy data](../noisy-data/index.html)
