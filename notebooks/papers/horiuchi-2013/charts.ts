// The axes that the figures share, and the marks that some of them add to their lines.
import { lineChart, required, type ChartSpec, type Law } from "modal-age";

export const byAge = { x: "age", xTitle: "Age" } as const;
export const shareOfDeaths = {
  ...byAge,
  y: "share",
  yTitle: "Share of deaths",
  yFormat: ".1%",
  height: 260,
} as const;
export const logRates = {
  ...byAge,
  y: "rate",
  yTitle: "Death rate",
  log: true,
  yFormat: "~g",
} as const;

/** For the rows that `longer` gives. */
export const byYear = {
  x: "year",
  y: "value",
  series: "series",
  xTitle: "Year",
  yTitle: "Age",
  height: 280,
} as const;

export const zeroLine = {
  data: { values: [{}] },
  mark: { type: "rule", tooltip: null },
  encoding: { y: { datum: 0, type: "quantitative" } },
};

const numeric = (field: string) => ({ field, type: "quantitative" });

/** A dashed line from the axis up to each named point of a distribution of deaths. */
export function markedAges(marks: { mark: string; age: number; share: number }[]): ChartSpec[] {
  const data = { values: marks };
  const onCurve = { x: numeric("age"), y: numeric("share") };
  return [
    {
      data,
      mark: { type: "rule", strokeDash: [3, 3] },
      encoding: { ...onCurve, y2: { datum: 0 } },
    },
    {
      data,
      mark: { type: "text", dy: -12, dx: -8 },
      encoding: { ...onCurve, text: { field: "mark" } },
    },
  ];
}

interface Rate {
  name: string;
  age: number;
  rate: number | null;
}

function points(values: Rate[], style: object) {
  return {
    data: { values },
    mark: { type: "point", opacity: 1, ...style },
    encoding: { x: numeric("age"), y: numeric("rate"), color: { field: "name" } },
  };
}

/** Gompertz lines, with a cross at each level a and a dot at each mode, over any observed rates. */
export function gompertzChart(
  laws: { name: string; law: Law }[],
  observed: Rate[] = [],
): ChartSpec {
  const at = (ageOf: (law: Law) => number): Rate[] =>
    laws.map(({ name, law }) => ({ name, age: ageOf(law), rate: law.hazard(ageOf(law)) }));
  const atBirth = at(() => 0);
  const atMode = at((law) => required(law.mode, "The mode"));
  return lineChart([...atBirth, ...at(() => 101)], {
    ...logRates,
    series: "name",
    height: 300,
    layers: [
      points(observed, { size: 10 }),
      points(atBirth, { shape: "cross", size: 110 }),
      points(atMode, { size: 130 }),
    ],
  });
}
