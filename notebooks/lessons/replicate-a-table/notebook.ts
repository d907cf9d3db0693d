// ---
// title: "Replicate a table yourself"
// subtitle: Lesson 7 of 7, about half an hour
// description: Set your own numbers beside printed ones, give fair verdicts, and find out by a trial why they differ.
// category: Lessons
// order: 107
// code-fold: false
// scoreboard: false
// bibliography: ../../references.bib
// ---

// %% [markdown]
// **You will learn** what a claim is, why tolerances are fixed beforehand, how a trial tests a guess
// about a paper's method, and how to show that a number is misprinted. To answer the exercises,
// switch on **Edit and run** at the top of the page, change the code, and press Shift+Enter.
//
// ## Claims
//
// Table 2 of @thatcher-2010 gives, for English men in several years, the slope $b$ at which
// mortality rises with age. Beside it stands $e(M)$, the life expectancy of those who reach the
// modal age, which follows from $b$ in the logistic model. We shall recompute four of these values.
//
// The printed values are in a file beside this notebook. The slopes are *inputs*, which our code
// may read. The values of $e(M)$ are *results*, which we must compute without looking, because a
// replication that can see the answer is too easily steered to it.

// %%
//| code-fold: true
//| code-summary: Set-up
import {
  checkAnswer,
  gompertz,
  lawLifeTable,
  lifeExpectancy,
  logistic,
  outOf,
  published,
  table,
  tally,
} from "modal-age";

const paper = await published({ kinds: "../../papers/kinds.csv" });
const table2 = paper.table("{year}/{quantity}", {
  b: "b",
  eM: { label: "e(M)" },
});
const slopes = table2.inputs<{ year: number; b: number }>();
const slopeIn = (year: number) => paper.input(`${year}/b`);

/** The four rows, with e(M) computed from each slope by the method that you pass. */
const rowsBy = (method: (b: number) => number) =>
  slopes.map(({ year, b }) => ({ year, b, eM: method(b) }));

// %%
table(slopes, { columns: ["year", { key: "b", format: ".6f" }] });

// %% [markdown]
// ### Exercise 1: compute before you look
//
// Find $e(M)$ for the slope of 1961, which is `slopeIn(1961)`. To make a law of mortality, write
// `logistic({ M: 80, b: 0.1 })`, where R would have `logistic(M = 80, b = 0.1)`. The years left at
// age 80 are `lifeExpectancy(law, 80)`. Any mode will do, since $e(M)$ depends on the slope alone.

// %% tags=["exercise"]
const eM1961 = NaN;

// %% tags=["check"]
const law1961 = logistic({ M: 70, b: slopeIn(1961) });
checkAnswer(eM1961, {
  expected: lifeExpectancy(law1961, 70),
  within: 0.002,
  mistakes: [
    {
      answer: lifeExpectancy(gompertz({ M: 70, b: slopeIn(1961) }), 70),
      says: "That is under Gompertz's law, and we need the logistic one.",
    },
    {
      answer: lifeExpectancy(logistic({ M: 80, b: 0.1 }), 80),
      says: "That is for the slope 0.1 of the example.",
    },
  ],
  otherwise: "Ask for the life expectancy at the mode of your law.",
});

// %% [markdown] tags=["hint"]
// Make the law with the slope of 1961, and ask for the life expectancy at that law's own mode.

// %% [markdown] tags=["solution"]
// ```ts
// const law = logistic({ M: 80, b: slopeIn(1961) });
// const eM1961 = lifeExpectancy(law, 80);
// ```
//
// Now, and not before, we compare it with the paper.

// %% [markdown]
// ## Verdicts
//
// To *claim* a result is to set ours beside the printed one. It is *exact* if ours rounds to the
// printed value, and *close* if ours is within the tolerance for its kind of quantity. For ages,
// that is 0.1 year. Otherwise it *differs*. The tolerance was fixed before any result was seen. If we
// widened it afterwards, "close" would mean nothing.
//
// Papers often leave out a step. Let us pretend that this one had not named its law, and start with
// the familiar law of Gompertz. A function is written much as in R, but it must say `return`.
// `rowsBy` applies it to each of the four slopes, as `sapply` would.

// %%
function byGompertz(b: number) {
  const law = gompertz({ M: 80, b: b });
  return lifeExpectancy(law, 80);
}

table2.claim(rowsBy(byGompertz)).show();

// %% [markdown]
// ## A trial
//
// Our values differ in `{ts} outOf(table2.select().tally.differs, slopes.length)` rows. We suspect
// the law. It would be easy to say so and move on, but a guess is only *conjectured* until it has
// been put to a test that it could fail.
//
// A *trial* is such a test. It changes one thing, for every result that the change can reach. It
// *resolves* a result that differed and now agrees, and it *breaks* one that agreed and now differs.
// Any change resolves a few results by luck, so a trial passes only if it resolves more than twice
// as many as it breaks. The cause is then *tested*.

// %%
function byLogistic(b: number) {
  const law = logistic({ M: 80, b: b });
  return lifeExpectancy(law, 80);
}

const otherLaw = table2.trial(rowsBy(byLogistic), {
  cause: "unstated-method",
  name: "The logistic law",
});
otherLaw.show();

// %% [markdown]
// ### Exercise 2: judge a trial
//
// A colleague tries older data on a table of 200 results. Her trial resolves 10 of them and breaks 5.
// Does it pass? Answer `true` or `false`, which are R's `TRUE` and `FALSE`.

// %% tags=["exercise"]
const passes = "";

// %% tags=["check"]
checkAnswer(passes, {
  expected: 10 > 2 * 5,
  mistakes: [
    {
      answer: true,
      says: "It must resolve more than twice as many as it breaks.",
    },
  ],
  otherwise: "Write true or false, without quotes.",
});

// %% [markdown] tags=["hint"]
// Is ten *more* than twice five?

// %% [markdown] tags=["solution"]
// ```ts
// const passes = false;
// ```
//
// She may still suspect the data, but she must call that cause conjectured. Had she tried only the
// results that differed, she could have broken none, which is why a trial takes all that it reaches.

// %% [markdown]
// ## Close is not exact
//
// Enough pretending: the paper does name the logistic law, and gives $e(M)$ as the integral that we
// have just taken. But the values that now agree are all a hair too low, and a miss that keeps its
// sign is a clue. Perhaps the authors summed over whole years, as a life table does.

// %%
function byWholeYears(b: number) {
  const law = logistic({ M: 80, b: b });
  const method = "mid-year-deaths";
  const lives = lawLifeTable(law, { from: 80, method });
  return lifeExpectancy(lives, 80);
}

// %% [markdown]
// ### Exercise 3: count the exact values
//
// How many of the four are exact by whole years? `table2.compare(rows)` judges some rows without
// claiming them, and `tally(verdicts).exact` counts the exact ones. The dot is R's `$`.

// %% tags=["exercise"]
const exactCount = NaN;

// %% tags=["check"]
const wholeYearTally = tally(table2.compare(rowsBy(byWholeYears)));
checkAnswer(exactCount, {
  expected: wholeYearTally.exact,
  mistakes: [
    {
      answer: tally(table2.compare(rowsBy(byLogistic))).exact,
      says: "That is the count by the integral.",
    },
    {
      answer: wholeYearTally.total,
      says: "That is the number of all the results.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// `rowsBy(byWholeYears)` gives the rows. Hand them to `table2.compare`, and its answer to `tally`.

// %% [markdown] tags=["solution"]
// ```ts
// const verdicts = table2.compare(rowsBy(byWholeYears));
// const exactCount = tally(verdicts).exact;
// ```

// %% [markdown]
// We adopt whole years for the whole table. If we chose the better method cell by cell, we could
// match almost anything. The paper states an integral, so `stated` keeps the verdicts by that method
// too. A report gives both counts, since we found our method only after seeing the answers. This step is
// too small to resolve anything, so it is judged by the values that it makes exact.

// %%
table2.claim(rowsBy(byWholeYears)).show();
table2.stated(rowsBy(byLogistic), { name: "Whole years" });

// %% [markdown]
// ## A misprint
//
// One result still differs. Do not tune anything. Might the printed value belong somewhere else?
//
// ### Exercise 4: find the twin
//
// Which *other* year has the value that is printed for 1991?

// %% tags=["exercise"]
const twinYear = NaN;

// %% tags=["check"]
const printedIn = (year: number) => paper.get(`${year}/eM`).printed;
const twin = slopes.find(({ year }) => printedIn(year) === printedIn(1991));
checkAnswer(twinYear, {
  expected: twin?.year,
  mistakes: [
    {
      answer: 1991,
      says: "Look for another year with the same printed value.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Read down the column of $e(M)$ in the last table. The printed value of 1991 follows the sign ≠.

// %% [markdown] tags=["solution"]
// ```ts
// const twinYear = 1961;
// ```

// %% [markdown]
// A twin is only a hint. What tests a misprint is a *contradiction*: the paper's own numbers disagree
// with each other, and ours side with one of them. Here the printed slope implies another $e(M)$
// than the one printed beside it.

// %%
const row1991 = table2.at({ year: 1991 });
row1991.implies("eM", (printed) => byWholeYears(printed.b));

// %% [markdown]
// Say such things plainly and kindly, and do not guess how they came about. Anyone who prints a
// thousand numbers will misplace one, and this one changes none of the paper's conclusions.
//
// ## What you have learnt
//
// - A claim sets our value beside a printed one, with a tolerance that was fixed beforehand.
// - A trial changes one thing for every result that it can reach. It tests a cause only if it
//   resolves more than twice as many results as it breaks.
// - A misprint is tested by a contradiction among the printed values.
// - A cause without either is conjectured, and "unexplained" is a respectable answer too.
//
// **Where the papers use it.** Our [replication of this paper](../thatcher-2010/index.html#tbl-england)
// claims the whole of Table 2 in this way, and
// [tries older data](../thatcher-2010/index.html#sec-revisions) on its Table 3. To replicate a paper
// of your own, run `modal-age init my-paper`.
