/** A live page sends this from a chart whose specification it has replaced. */
export const CHART_CHANGED = "chart-changed";
