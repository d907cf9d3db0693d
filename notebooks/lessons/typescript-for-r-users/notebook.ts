// ---
// title: "TypeScript for R users"
// subtitle: Before the lessons, about ten minutes
// description: See the little TypeScript that the lessons need beside the R that you know, and try the four habits that go wrong.
// category: Lessons
// order: 100
// code-fold: false
// ---

// %% [markdown]
// The lessons are written in TypeScript, because it runs in your browser with nothing to install.
// If you know some R or Stata, this page has all that you need.
//
// ## The two side by side
//
// | | R | TypeScript |
// |---|---|---|
// | Name a value | `b <- 0.1` | `const b = 0.1` |
// | A vector | `c(4, 5, 6)` | `[4, 5, 6]` |
// | Its first item | `x[1]` | `x[0]` |
// | Its last item | `x[length(x)]` | `x.at(-1)` |
// | Its length | `length(x)` | `x.length` |
// | The ages 0 to 110 | `0:110` | `range(0, 111)` |
// | A power | `2^3` | `2 ** 3` |
// | Exponential | `exp(1)` | `Math.exp(1)` |
// | Logarithm | `log(2)` | `Math.log(2)` |
// | A function | `function(v) v / 2` | `(v) => v / 2` |
// | Halve every item | `x / 2` | `x.map((v) => v / 2)` |
// | Keep some items | `x[x > 4]` | `x.filter((v) => v > 4)` |
// | Named values | `list(M = 85)` | `{ M: 85 }` |
// | One of them | `law$M` | `law.M` |
// | True and false | `TRUE`, `FALSE` | `true`, `false` |
// | A comment | `# a note` | `// a note` |
//
// A vector is called an *array* here. A cell shows the value of its last line, as R's console does,
// and later cells can use its names. The semicolon at the end of a line is optional.

// %%
//| code-fold: true
//| code-summary: Set-up
import { range, sum } from "d3-array";
import { checkAnswer } from "modal-age";

// %%
const deaths = [4100, 4400, 4300];
sum(deaths);

// %% [markdown]
// Functions such as `sum` and `range` are brought in by `import`, which is R's `library()`. Each
// lesson does that for you in a folded cell called "Set-up", which you need not read.
//
// ## Four habits to unlearn
//
// Most of R gives an error here, and the error tells you what to write instead. Four habits are
// worse, because they are valid TypeScript with another meaning. Each cell below has one. To answer
// the exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter. Your work stays in this browser.

// %% [markdown]
// ### Exercise 1: a power
//
// Death rates double about every seven years of age. By what factor do they grow in three
// doublings?

// %% tags=["exercise"]
const factor = 2^3;

// %% tags=["check"]
checkAnswer(factor, {
  expected: 2 * 2 * 2,
  mistakes: [
    { answer: 1, says: "The sign ^ compares the bits of two numbers." },
    { answer: 6, says: "One star multiplies, and a power needs two." },
  ],
});

// %% [markdown] tags=["hint"]
// The table above has the sign for a power.

// %% [markdown] tags=["solution"]
// ```ts
// const factor = 2 ** 3;
// ```
//
// The sign `^` never gives an error, so watch for it in every formula that you bring from R.

// %% [markdown]
// ### Exercise 2: a new value
//
// Give `age` the value 85. A name that will change is declared with `let` in place of `const`.

// %% tags=["exercise"]
let age = 80;
age <- 85;

// %% tags=["check"]
checkAnswer(age, {
  expected: 85,
  mistakes: [
    {
      answer: 80,
      says: "R's arrow asks here whether age is less than minus 85.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// TypeScript assigns with a single equals sign.

// %% [markdown] tags=["solution"]
// ```ts
// let age = 80;
// age = 85;
// ```
//
// The arrow `<-` is read as `<` and a minus sign, so it compares and changes nothing.

// %% [markdown]
// ### Exercise 3: the first item
//
// Take the first number of `deaths`.

// %% tags=["exercise"]
const first = deaths[1];

// %% tags=["check"]
checkAnswer(first, {
  expected: deaths.at(0),
  mistakes: [{ answer: deaths.at(1), says: "That is the second number." }],
});

// %% [markdown] tags=["hint"]
// Positions start at 0.

// %% [markdown] tags=["solution"]
// ```ts
// const first = deaths[0];
// ```
//
// This suits demography. In an array of death rates by age, `m[0]` is the rate at age 0 and `m[80]`
// is the rate at 80.

// %% [markdown]
// ### Exercise 4: arithmetic on every item
//
// Halve each number of `deaths`. First try `deaths / 2`, as you would in R, and read the hint that
// appears. `NaN` means "not a number".

// %% tags=["exercise"]
const halves = NaN;

// %% tags=["check"]
checkAnswer(halves, {
  expected: [2050, 2200, 2150],
  mistakes: [
    {
      answer: sum(deaths) / 2,
      says: "That is half of the total, and we want three halves.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// `deaths.map((count) => count + 1)` would add 1 to each number.

// %% [markdown] tags=["solution"]
// ```ts
// const halves = deaths.map((count) => count / 2);
// ```
//
// `map` is R's `sapply`. Read the arrow as "for each count, give half of that count".

// %% [markdown]
// ## What you have learnt
//
// - A power is `**`, and `=` gives a name its value.
// - Positions in an array start at 0.
// - Arithmetic works on one number at a time, and `map` applies it to a whole array.
//
// **Where the papers use it.** The replications on this site, such as that of [Thatcher and
// others](../thatcher-2010/index.html), are notebooks like this one. The word "Code" under each
// figure opens the lines that made it.
//
// The next lesson is [From death rates to a life table](../life-table/index.html).
