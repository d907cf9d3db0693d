// ---
// title: Why the mode matters
// site-title: The modal age at death
// description: Four papers on the most common age at death, recomputed result by result, and the tools to measure it yourself.
// order: 0
// measure-page: true
// ways-in:
//   - title: Read a replication
//     text: See which results of four papers hold when they are computed again.
//     link: "#replications"
//   - title: Measure your own data
//     text: Drop in a life table and get its modal age. The file stays on your computer.
//     link: measure/index.html
//   - title: Explore the world
//     text: Compare the modal age across countries, on a map and over time.
//     link: world/index.html
//   - title: Learn
//     text: Work through short lessons, from the life table to the mode.
//     link: "#lessons"
// bibliography: ../references.bib
// credit: Results are derived from the Human Mortality Database (CC BY 4.0, www.mortality.org).
// ---

// %%
import { range } from "d3-array";
import {
  analysisTable,
  colors,
  countsOf,
  figure,
  fitPspline,
  hmdLifeTable,
  lifeExpectancy,
  lineChart,
  readHmd,
} from "modal-age";

const curves = await analysisTable(
  "swedish-women",
  { inputs: [1860, 1950, 2019] },
  async (data, years) => {
    const sweden = await readHmd(data, "SWE");
    return years.flatMap((year) => {
      const selection = { sex: "female", years: year } as const;
      const lives = hmdLifeTable(sweden, selection);
      const { density, mode } = fitPspline(countsOf(sweden, selection));
      const about = {
        year: String(year),
        e0: lifeExpectancy(lives),
        mode: mode ?? NaN,
        peak: density(mode ?? NaN),
      };
      return range(109).map((age) => ({
        ...about,
        age: age + 0.5,
        share: age < 10 ? lives.d[age] : density(age + 0.5),
      }));
    });
  },
);
const eras = curves.filter(({ age }) => age < 1);
const [early, middle, late] = eras;

const gain = (from: number, to: number): string => (to - from).toFixed(0);

// %% [markdown] tags=["front-page"]
// In 1860, life expectancy at birth for Swedish women was `{ts} early.e0.toFixed(0)` years, yet few of them
// died at that age. Life expectancy is the mean age at death, and it averaged the many who died as
// children with the adults, who most often died at `{ts} early.mode.toFixed(0)`. That most common adult
// age at death is the *modal age at death*, or the *mode*. It depends only on mortality in old age.

// %% tags=["front-page"]
//| label: fig-deaths
//| fig-cap: The ages at which Swedish women would die under the death rates of three years. A dot marks each mode. The curves are smoothed from age 10, and deaths of young children in 1860 run off the scale.
const labelOf = ({ year, mode }: { year: string; mode: number }): string =>
  `${year}: mode ${mode.toFixed(0)}`;
const peaks = {
  data: { values: eras.map((era) => ({ era: labelOf(era), age: era.mode, share: era.peak })) },
  mark: { type: "point", size: 60, opacity: 1 },
  encoding: {
    x: { field: "age", type: "quantitative" },
    y: { field: "share", type: "quantitative" },
    color: { field: "era" },
  },
};
const deaths = curves.map((row) => ({ era: labelOf(row), age: row.age, share: row.share }));
figure(
  lineChart(deaths, {
    x: "age",
    y: "share",
    series: "era",
    xTitle: "Age at death",
    yTitle: "Share of all deaths",
    yFormat: ".0%",
    yDomain: [0, 0.055],
    colors: [colors.orange, colors.green, colors.blue],
    width: 600,
    height: 300,
    layers: [peaks],
  }),
);

// %% [markdown] tags=["front-page"]
// The two measures tell different stories. Between 1860 and 1950, life expectancy rose by
// `{ts} gain(early.e0, middle.e0)` years and the mode by only `{ts} gain(early.mode, middle.mode)` years. Many more
// women reached old age, but old age itself had hardly changed. Between 1950 and 2019, the mode rose by
// `{ts} gain(middle.mode, late.mode)` years, against `{ts} gain(middle.e0, late.e0)` years for life expectancy. So the mode
// shows when old people began to live longer, and how quickly their lives have lengthened since.

// %% [markdown]
// The counts of deaths and of person-years lived come from the Human Mortality Database [@hmd]. We
// smooth the death rates with penalised splines, as @horiuchi-2013 recommend, and take the mode to be
// the highest point of the smoothed distribution of adult deaths.
