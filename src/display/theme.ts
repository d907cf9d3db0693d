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

export const seriesColors: readonly string[] = [blue, red, green, purple, orange, sky, ink, grey];

// Arial's widths are known without a canvas, so the build and the browser lay text out alike.
const font = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** The Vega-Lite configuration of every figure. */
export const theme = {
  font,
  background: "transparent",
  aria: false,
  padding: 4,
  view: { stroke: null, continuousWidth: 620, continuousHeight: 340 },
  range: { category: seriesColors },
  mark: { color: blue, tooltip: true },
  line: { strokeWidth: 1.8, strokeJoin: "round" },
  point: { filled: true, size: 36 },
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
  axisX: { grid: false, labelAngle: 0 },
  axisY: { domain: false, ticks: false, labelPadding: 6 },
  header: { labelColor: ink, labelFontSize: 13, labelFontWeight: "bold", titleColor: ink },
  legend: {
    orient: "top",
    clipHeight: 14,
    labelColor: ink,
    labelFontSize: 12,
    labelLimit: 280,
    symbolOpacity: 1,
    symbolBaseFillColor: ink,
    symbolBaseStrokeColor: ink,
    titleColor: grey,
    titleFontSize: 12,
    titleFontWeight: "normal",
  },
} as const;
