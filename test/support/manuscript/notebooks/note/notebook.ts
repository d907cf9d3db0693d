// ---
// title: Ages at death in Utopia, $M$ & more
// subtitle: 100% invented
// author:
//   - name: First Author
//     email: first@example.org
//     affiliation: Institute_One & Co
//   - name: Second Author
//     affiliation: Institute Two
// date: 2024-05-01
// abstract: The mode is `{ts} mode` years, as @fig-deaths shows.
// keywords: [mode, longevity]
// bibliography: works.bib
// ---

// %% tags=["parameters"]
const mode = 85;

// %%
import { analysisTable, figure, lineChart, published, table } from "modal-age";

const paper = await published();
const hostile = [
  "\\input{secret.txt}",
  '#read("secret.txt")',
  "5% of A&B_c",
  "$x$ <b>*a*</b> @key | ~^ // `z`",
];
const rows = await analysisTable("deaths", { inputs: mode }, (_, peak) =>
  [70, 80, 90, 100].map((age) => ({ age, deaths: 100 - Math.abs(age - peak) })),
);

// %% [markdown]
// <!-- A private remark. -->
// $$\newcommand{\Mode}{\widehat{M}}\DeclareMathOperator{\SD}{SD}$$
//
// ## Method {#sec-method}
//
// The mode $\Mode = `{ts} mode`$ follows @alpha2010 [see also @beta2012, p. 3].[^first] It solves
// @eq-hazard, and its spread is $\SD(M+)$.^[An inline note, with μ ≤ 1.] The label is `{ts} hostile[0]`,
// and in maths $`{ts} hostile[0]`$.
//
// $$\mu(x) = b e^{b(x - \Mode)} % a comment
// $$ {#eq-hazard}
//
// \begin{align}
// l(x) &= e^{-H(x)} \label{eq-survivors} \\
// d(x) &= l(x)\,\mu(x) \label{eq-deaths}
// \end{align}
//
// Then @eq-deaths follows from @eq-survivors, over $\R$ and ${}_nL_x$.
//
// [^first]: The first note cites @beta2012.
//
// ::: {.callout-note}
// A callout, with H~2~O, x^2^ and ~~struck~~ text.
// :::
//
// - [x] Done
// - [ ] To do
//
// Term
// : Its definition.
//
// A table follows.
//
// | Formula   | Value |
// | --------- | ----: |
// | $P(A|B)$  |  0.25 |
//
// : A table typed by hand. {#tbl-typed}
//
// ![A drawing.](drawing.svg){#fig-drawing width=30%}
//
// ## Results
//
// See @sec-method, @tbl-typed, @tbl-labels, @tbl-claims, @fig-drawing and <https://example.org/a_b%20c#d>.

// %%
//| label: fig-deaths
//| fig-cap: Deaths around `{ts} mode`, for `{ts} hostile[1]`.
figure(
  lineChart(
    rows.map((row) => ({ ...row, place: hostile[2] })),
    { x: "age", y: "deaths", series: "place" },
  ),
);

// %%
//| label: tbl-labels
//| tbl-cap: Labels that must stay text.
table(hostile.map((label, place) => ({ "\\input{head} & 1%": label, place })));

// %%
//| label: tbl-claims
//| tbl-cap: Our values and the printed ones.
paper.claim({ exact: 85, close: 80.2, differs: 70 });

// %%
//| label: tbl-long
//| tbl-cap: A long table.
table(Array.from({ length: 90 }, (_, age) => ({ "Exact age": age, Square: age ** 2 })));

// %%
//| label: tbl-wide
//| tbl-cap: A wide table.
const years = Array.from({ length: 20 }, (_, index) => [`y${2000 + index}`, 10000 + index]);
table([{ Place: "Utopia", ...Object.fromEntries(years) }]);
