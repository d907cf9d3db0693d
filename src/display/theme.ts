import { range } from "d3-array";

/**
 * The charts' colours, after Okabe and Ito's palette for colour-blind readers. A report swaps
 * exactly these values in dark mode, so use them in place of literal colours.
 */
export const colors = {
  blue: "#0072b2",
  red: "#c9500a",
  green: "#008a66",
  purple: "#b5598e",
  orange: "#c98500",
  sky: "#3d9fd6",
  /** For text, and for lines that stand above the rest. */
  ink: "#22262b",
  /** For annotations and context. */
  grey: "#69717a",
  /** For grid lines and backgrounds. */
  faint: "#e3e5e8",
} as const;

const { blue, red, green, purple, orange, sky, ink, grey, faint } = colors;

const palette = [blue, red, green, purple, orange, sky, ink, grey];

/** Steps of this many degrees round the colour wheel never return to a hue, and keep neighbours apart. */
const GOLDEN_ANGLE = 137.508;

/** At least `count` different colours. Those after the palette read on light and on dark paper. */
export function seriesColors(count: number): string[] {
  const further = range(count - palette.length).map((index) => {
    const hue = (265 + index * GOLDEN_ANGLE) % 360;
    // Yellows and greens look lighter than the other hues.
    const lightness = (hue > 35 && hue < 195 ? 34 : 54) + (index % 3) * 4;
    return `hsl(${hue.toFixed(2)}, ${index % 2 === 0 ? 70 : 50}%, ${lightness}%)`;
  });
  return [...palette, ...further];
}

// Arial's widths are known without a canvas, so the build and the browser lay text out alike.
const font = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** The Vega-Lite configuration of every figure. `themeFor` adds what depends on the chart. */
export const theme = {
  font,
  background: "transparent",
  aria: false,
  padding: 4,
  view: { stroke: null, continuousWidth: 620, continuousHeight: 340 },
  mark: { color: blue, tooltip: true },
  line: { strokeWidth: 1.8, strokeJoin: "round" },
  point: { size: 36 },
  rule: { color: grey },
  text: { color: ink, fontSize: 12, tooltip: null },
  title: { color: ink, subtitleColor: grey, fontSize: 13, anchor: "start", frame: "group" },
  axis: {
    domainColor: grey,
    tickColor: grey,
    gridColor: faint,
    labelColor: grey,
    labelFontSize: 12,
    labelSeparation: 6,
    titleColor: ink,
    titleFontSize: 12,
    titleFontWeight: "normal",
    titlePadding: 8,
  },
  axisX: { grid: false },
  axisY: { domain: false, ticks: false, labelPadding: 6 },
  header: {
    labelColor: ink,
    labelFontSize: 13,
    labelFontWeight: "bold",
    titleColor: ink,
    titleFontSize: 12,
  },
  legend: {
    orient: "top",
    layout: { top: { direction: "vertical" } },
    labelColor: ink,
    labelFontSize: 12,
    labelLimit: 280,
    symbolLimit: 0,
    symbolOpacity: 1,
    symbolBaseFillColor: ink,
    symbolBaseStrokeColor: ink,
    titleColor: grey,
    titleFontSize: 12,
    titleFontWeight: "normal",
  },
} as const;
