// ---
// title: "A table that ends at 85+"
// subtitle: Lesson 5 of 7, about half an hour
// description: Real tables often come in five-year ages and stop early. See why Kannisto's method fails on them, and what the method auto can do.
// category: Lessons
// order: 105
// code-fold: false
// bibliography: ../../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %% [markdown]
// **You will learn** why the usual method finds no mode in many published tables, what the method
// `auto` assumes in order to find one, and how to read its interval and its flags. To answer the
// exercises, switch on **Edit and run** at the top of the page, change the code, and press
// Shift+Enter.
//
// ## Real data, with the top cut off
//
// Most of the world's mortality is published in five-year ages, with one last *open group* such as
// "85 and over". We take real data, those of Spanish women in 2018, and group them in that way.
// Since we also have their single ages, we can see afterwards how well each method did.

// %%
//| code-fold: true
//| code-summary: Set-up
import { range, sum } from "d3-array";
import {
  analysisTable,
  checkAnswer,
  countsOf,
  figure,
  fitAuto,
  lifeTable,
  lineChart,
  modalAge,
  readHmd,
  required,
  rowsWith,
  rowWith,
  survivorsAt,
  table,
  type Counts,
} from "modal-age";

/** Sums single ages into 0, 1-4, 5-9 and so on, up to an open group. */
function inFives(counts: Counts, last: number) {
  const ages = [0, 1, ...range(5, last + 1, 5)];
  const grouped = (values: readonly number[]) =>
    ages.map((age, at) => sum(values.slice(age, ages.at(at + 1))));
  return {
    ages,
    deaths: grouped(counts.deaths),
    exposures: grouped(counts.exposures),
    open: true,
  };
}

const rates = await analysisTable(
  "grouped-rates",
  { inputs: 2018 },
  async (data, years) => {
    const counts = countsOf(await readHmd(data, "ESP"), {
      sex: "female",
      years,
    });
    return range(75, 101, 5).flatMap((last) => {
      const { ages, deaths, exposures } = inFives(counts, last);
      return ages.map((age, at) => ({
        last,
        age,
        rate: deaths[at] / exposures[at],
      }));
    });
  },
);

const fromCounts = await analysisTable(
  "from-counts",
  { inputs: 2018 },
  async (data, years) => {
    const populations = [
      await readHmd(data, "ESP"),
      await readHmd(data, "ISL"),
    ];
    return populations.map((population) => {
      const counts = countsOf(population, { sex: "female", years });
      const { mode, low, high } = fitAuto(inFives(counts, 100), {
        interval: true,
      });
      const singleAges = modalAge(counts, { method: "pspline" }).mode;
      return {
        code: population.code,
        deaths: Math.round(sum(counts.deaths)),
        mode,
        low,
        high,
        singleAges,
      };
    });
  },
);
const knownMode = required(
  rowWith(fromCounts, { code: "ESP" }).singleAges,
  "The mode",
);

function tableEndingAt(last: number) {
  const rows = rowsWith(rates, { last });
  return lifeTable(
    {
      ages: rows.map((row) => row.age),
      m: rows.map((row) => row.rate),
      open: true,
    },
    { sex: "female" },
  );
}

/** The estimate of `auto`, with its interval and flags. */
function autoMode(last: number) {
  const { mode, low, high, flags } = modalAge(tableEndingAt(last), {
    method: "auto",
    interval: true,
  });
  const rounded = (age: number | null | undefined) =>
    Number(required(age, "The mode").toFixed(2));
  return {
    mode: rounded(mode),
    low: rounded(low),
    high: rounded(high),
    flags,
  };
}

// %%
const lives = tableEndingAt(85);
const byKannisto = modalAge(lives);
byKannisto.flags;

// %% [markdown]
// Kannisto's method needs the age group with the most deaths, and a lower one on each side of it.
// Here the deaths rise all the way to the last closed group, 80 to 84. So the method gives no mode,
// and a *flag*, which is a short word of warning, says why.

// %% [markdown]
// ### Exercise 1: how much is hidden?
//
// What share of these women die in the open group? `survivorsAt(lives, 65)` gives the share who
// reach 65.

// %% tags=["exercise"]
const hidden = NaN;

// %% tags=["check"]
const reach85 = survivorsAt(lives, 85);
checkAnswer(hidden, {
  expected: reach85,
  within: 0.002,
  mistakes: [
    { answer: 100 * reach85, says: "That is per cent. Give a share of 1." },
    { answer: 1 - reach85, says: "Those are the women who die before 85." },
    {
      answer: 1,
      says: "All who reach 85 die in the group, but not all reach it.",
    },
    {
      answer: lives.m.at(-1),
      says: "That is the death rate of the group.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Everyone who reaches 85 dies in the open group.

// %% [markdown] tags=["solution"]
// ```ts
// const hidden = survivorsAt(lives, 85);
// ```
//
// The table has a single rate for `{ts} (100 * reach85).toFixed(0)`% of all deaths, and the peak is
// somewhere among them.

// %% [markdown]
// ## What `auto` assumes
//
// No method can see inside the open group. But old-age mortality has a similar shape in most
// populations, and the rates before 85 show where this one is heading. The method `auto` fits a
// smooth curve to the groups. Where they say little, it leans on a *prior*, which is a summary of
// the curves of other populations and of laws of mortality. Spain is not among those populations.
//
// So `auto` assumes that your population grows old much as others have. If that is false, the
// estimate can be wrong, and the open group may not show it.

// %%
const estimate = autoMode(85);
estimate;

// %% [markdown]
// The 95% *interval* runs from `low` to `high`. It allows for what the grouping hides. This table
// has rates but no counts of deaths, so the interval does not allow for chance. The mode from all
// the single ages, by P-spline, is `{ts} knownMode.toFixed(2)`, which lies
// `{ts} knownMode >= estimate.low && knownMode <= estimate.high ? "inside" : "outside"` the
// interval. One population is only an example, and the manual's page on methods has a trial on
// many.

// %% [markdown]
// ### Exercise 2: the width of the interval
//
// How many years wide is the interval? `estimate.mode` is the mode, as `estimate$mode` would be in
// R.

// %% tags=["exercise"]
const width = NaN;

// %% tags=["check"]
const rightWidth = estimate.high - estimate.low;
checkAnswer(width, {
  expected: rightWidth,
  within: 0.01,
  mistakes: [
    {
      answer: -rightWidth,
      says: "Subtract the low end from the high one.",
    },
    {
      answer: estimate.high - estimate.mode,
      says: "That is only the part above the estimate.",
    },
    {
      answer: estimate.mode - estimate.low,
      says: "That is only the part below the estimate.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// The two ends are `estimate.low` and `estimate.high`.

// %% [markdown] tags=["solution"]
// ```ts
// const width = estimate.high - estimate.low;
// ```
//
// Always report the interval with such a mode. A difference of a few months between two countries
// means little beside it.

// %% [markdown]
// ## Try it
//
// With **Edit and run** on, move the start of the open group. Watch the curve, the interval and the
// flags.

// %% tags=["parameters"]
const openAge = 85; // 75 to 100 by 5

// %%
//| label: fig-fit
//| fig-cap: Deaths of Spanish women in 2018, in a table that ends at `{ts} openAge`+ [@hmd]. The steps are the closed groups, and the curve is the one that `auto` fits.
//| code-fold: true
const cut = tableEndingAt(openAge);
const curve = required(fitAuto(cut).curve, "The fitted curve");
const steps = range(50, openAge, 0.25).map((age) => {
  const start = 5 * Math.floor(age / 5);
  return {
    age,
    line: "The table",
    share: cut.d[cut.ages.indexOf(start)] / 5,
  };
});
const fitted = range(50, 110, 0.5).map((age) => ({
  age,
  line: "Fitted curve",
  share: curve.density(age),
}));
figure(
  lineChart([...fitted, ...steps], {
    x: "age",
    y: "share",
    series: "line",
    legend: true,
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".0%",
    yDomain: [0, 0.06],
    height: 280,
  }),
);

// %%
autoMode(openAge);

// %% [markdown]
// | Flag | What it tells you |
// |---|---|
// | `open-group` | The mode lies inside the open group, where the data do not show it. |
// | `mostly-prior` | The mode rests more on other populations than on yours. |
// | `poor-fit` | The curve does not fit your data. Look for wrong units or misreported ages. |

// %% [markdown]
// ### Exercise 3: where should the table end?
//
// You may ask a statistical office for a longer table. What is the lowest open age, of 75, 80 and
// so on to 100, at which the flag `open-group` goes away?

// %% tags=["exercise"]
const enough = NaN;

// %% tags=["check"]
const lowestEnough = required(
  range(75, 101, 5).find(
    (last) => !autoMode(last).flags.includes("open-group"),
  ),
  "The open age",
);
checkAnswer(enough, {
  expected: lowestEnough,
  mistakes: [
    {
      answer: lowestEnough - 5,
      says: "The mode still lies inside a group that starts there.",
    },
    {
      answer: lowestEnough + 5,
      says: "That will do, but so will a lower age.",
    },
  ],
});

// %% [markdown] tags=["hint"]
// Move the slider, or try `autoMode(90).flags` with other ages.

// %% [markdown] tags=["solution"]
// ```ts
// const openAges = [75, 80, 85, 90, 95, 100];
// const enough = openAges.find(
//   (age) => !autoMode(age).flags.includes("open-group"),
// );
// ```
//
// The open group must start above the mode, which here takes a table that runs to
// `{ts} lowestEnough`+. Better data beat a better method.

// %% [markdown]
// ## Few deaths
//
// If you have deaths and exposures, give those to `auto`. Its interval then allows for chance too,
// which matters in a small country. Both tables below are for women in 2018, in five-year ages to
// 100+.

// %%
//| code-fold: true
const names: Record<string, string> = { ESP: "Spain", ISL: "Iceland" };
table(
  fromCounts.map((row) => ({ ...row, country: names[row.code] })),
  {
    columns: [
      "country",
      { key: "deaths", format: "," },
      ...(["mode", "low", "high"] as const).map((key) => ({
        key,
        format: ".1f",
      })),
    ],
  },
);

// %% [markdown]
// ## What you have learnt
//
// - Kannisto's method finds no mode when the peak lies in the last age groups.
// - `auto` finds one by assuming that your population grows old much as others have.
// - Its interval shows what the table leaves uncertain, and its flags say when the answer rests on
//   that assumption.
//
// **Where the papers use it.** The four papers work from single ages, and `auto` is our addition.
// But @thatcher-2010 take a first step towards it: they predict the mode from the death rates at
// only two ages ([our replication](../thatcher-2010/index.html)). You can try `auto` on a file of
// your own on the [measuring page](../measure/index.html).
//
// The next lesson is [Shift or compression?](../shift-or-compression/index.html)
