// ---
// title: "Replicate a table yourself"
// subtitle: Lesson 6 of 6, about half an hour
// description: Set your own numbers beside printed ones, give fair verdicts, and deal honestly with one that will not agree.
// category: Lessons
// order: 106
// code-fold: false
// scoreboard: false
// bibliography: ../../references.bib
// ---

// %% [markdown]
// **You will learn** what a claim is; why tolerances are fixed beforehand; how to try another reading of a method; and
// how to report a difference. To answer the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// ## Claims
//
// Table 2 of @thatcher-2010 gives a slope $b$ for English men in each of several years, and the expectation of life at
// the mode, $e(M)$, that follows from it in the logistic model. We shall recompute four of them.
//
// The printed values are in a file beside this notebook. The slopes are *inputs*, which our code may read. The values of
// $e(M)$ are *results*, which it may not: a replication that can see the answer is too easily steered to it.

// %%
import {
  checkAnswer,
  gompertz,
  lawLifeTable,
  lifeExpectancy,
  logistic,
  published,
  table,
  tally,
} from "modal-age";

const paper = await published({ kinds: "../../papers/kinds.csv" });
const years = [1961, 1971, 1981, 1991];
const slopeIn = (year: number) => paper.input(`${year}/b`);

/** Our results beside the printed ones, for any way of getting e(M) from a slope. */
const tryMethod = (eM: (b: number) => number) =>
  paper.compare(years.map((year) => ({ id: `${year}/eM`, computed: eM(slopeIn(year)) })));

// %% [markdown]
// ### Exercise 1: compute before you look
//
// Find $e(M)$ for the slope of 1961. `logistic({ M: 80, b: 0.1 })` makes a law, and `lifeExpectancy(law, 80)` gives the
// years left at 80. Any mode will do, since $e(M)$ depends on the slope alone.

// %% tags=["exercise"]
const eM1961 = NaN;

// %% tags=["check"]
checkAnswer(eM1961, {
  expected: lifeExpectancy(logistic({ M: 70, b: slopeIn(1961) }), 70),
  within: 0.002,
});

// %% [markdown] tags=["hint"]
// `slopeIn(1961)` is the slope.

// %% [markdown] tags=["solution"]
// ```ts
// const eM1961 = lifeExpectancy(logistic({ M: 80, b: slopeIn(1961) }), 80);
// ```
//
// Now, and not before, compare it with the paper.

// %% [markdown]
// ## Verdicts
//
// A result is *exact* if ours rounds to the printed value, and *close* if it is within the tolerance for its kind of
// quantity. For ages that is 0.1 year. Otherwise it *differs*. The tolerance was set before any result was seen, and is
// the same for every age in every paper. Widen it afterwards, and "close" would mean nothing.
//
// Here is the formula of the paper's appendix, an integral. Beside it is the wrong law, to show that a verdict can fail.

// %%
const byIntegral = tryMethod((b) => lifeExpectancy(logistic({ M: 80, b }), 80));
const byWrongLaw = tryMethod((b) => lifeExpectancy(gompertz({ M: 80, b }), 80));
table(years.map((year, row) => ({ year, logistic: byIntegral[row], Gompertz: byWrongLaw[row] })));

// %% [markdown]
// Close, but always a hair too low. A miss that keeps its sign is a clue: the authors probably computed in some other
// way. One guess is that they summed over whole years, as in a life table.

// %%
function byWholeYears(b: number) {
  const lives = lawLifeTable(logistic({ M: 80, b }), { from: 80, method: "mid-year-deaths" });
  return lifeExpectancy(lives, 80);
}

// %% [markdown]
// ### Exercise 2: test the guess
//
// How many of the four are exact by whole years? `tally(claims).exact` counts them.

// %% tags=["exercise"]
const exactCount = NaN;

// %% tags=["check"]
checkAnswer(exactCount, {
  expected: tryMethod(byWholeYears).filter(({ verdict }) => verdict === "exact").length,
});

// %% [markdown] tags=["hint"]
// Hand `byWholeYears` to `tryMethod`, and hand what comes back to `tally`.

// %% [markdown] tags=["solution"]
// ```ts
// const exactCount = tally(tryMethod(byWholeYears)).exact;
// ```
//
// The guess is right. Use it for the whole table: choosing the better method cell by cell would let you match almost
// anything.

// %%
paper.claim(years.map((year) => ({ id: `${year}/eM`, computed: byWholeYears(slopeIn(year)) })));

// %% [markdown]
// ## An honest difference
//
// One result still differs. Do not tune anything. Look for a cause that you can test. Might the printed value belong
// somewhere else?

// %% [markdown]
// ### Exercise 3: find the twin
//
// Which *other* year's slope gives the value that is printed for 1991?

// %% tags=["exercise"]
const twinYear = NaN;

// %% tags=["check"]
const printed1991 = paper.get("1991/eM").printed;
const twin = years.find((year) => byWholeYears(slopeIn(year)).toFixed(2) === printed1991);
checkAnswer(twinYear, { expected: twin });

// %% [markdown] tags=["hint"]
// Read down the printed values in the table above.

// %% [markdown] tags=["solution"]
// ```ts
// const twinYear = 1961;
// ```
//
// The value of 1961 was evidently copied into the row for 1991.

// %% [markdown]
// Now we can name a cause. It is *tested*, because a cell shows it. Had we only suspected it we should say *conjectured*,
// and with no idea at all, *unexplained*. That is a respectable answer too.

// %%
paper.explain(["1991/eM"], {
  cause: "misprint",
  evidence: "tested",
  note: "The printed value is that of 1961, and does not follow from the slope of 1991.",
});

// %% [markdown]
// Say such things plainly and kindly. Anyone who prints a thousand numbers will misplace one, and this one changes none of
// the paper's conclusions. To replicate a paper of your own, run `modal-age init`.
