// ---
// title: Why the mode matters
// site-title: The modal age at death
// description: Four papers on the age at which most adults die, recomputed result by result.
// order: 0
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

// %% [markdown] tags=["front-page"]
// In 1860 life expectancy for Swedish women was `{ts} early.e0.toFixed(0)`, an age at which few of them
// died. It was an average of children who died at once and adults who most often died at
// `{ts} early.mode.toFixed(0)`. That commonest age, the *mode*, depends on old-age mortality alone. By 1950
// life expectancy had gained `{ts} (middle.e0 - early.e0).toFixed(0)` years and the mode only
// `{ts} (middle.mode - early.mode).toFixed(0)`: more people reached old age, but old age had hardly
// changed. Since then the mode has gained `{ts} (late.mode - middle.mode).toFixed(0)` years, and life
// expectancy `{ts} (late.e0 - middle.e0).toFixed(0)`. The mode shows when, and how fast, the old began to live longer.

// %% tags=["front-page"]
//| label: fig-deaths
//| fig-cap: The ages at which Swedish women die, at the death rates of three years, smoothed from age 10. Deaths in the first years of life run off the scale in 1860.
const marks = {
  values: eras.map((era) => ({ ...era, label: `${era.year}: mode ${era.mode.toFixed(0)}` })),
};
const atPeak = {
  x: { field: "mode", type: "quantitative" },
  y: { field: "peak", type: "quantitative" },
  color: { field: "year" },
};
const chart = lineChart(
  curves.map(({ year, age, share }) => ({ year, age, share })),
  {
    x: "age",
    y: "share",
    series: "year",
    legend: true,
    xTitle: "Age at death",
    yTitle: "Share of all deaths",
    yFormat: ".0%",
    yDomain: [0, 0.055],
    colors: [colors.orange, colors.green, colors.blue],
    width: 660,
    height: 360,
    layers: [
      { data: marks, mark: { type: "point", size: 60, opacity: 1 }, encoding: atPeak },
      {
        usermeta: { data: "labels" },
        data: marks,
        mark: { type: "text", align: "right", dx: -10, dy: -9, fontSize: 13, fontWeight: "bold" },
        encoding: { ...atPeak, text: { field: "label" } },
      },
    ],
  },
);
figure(chart);

// %% [markdown]
// The counts are from the Human Mortality Database [@hmd], and the smoothing is that of @horiuchi-2013.
