/** A live page sends this from a chart whose specification it has replaced. */
export const CHART_CHANGED = "chart-changed";

/** A live page sends this to the window once a whole run has finished. */
export const CHARTS_SETTLED = "charts-settled";
