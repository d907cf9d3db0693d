export { figure } from "./figure.js";
export { lineChart, type LineChartOptions } from "./line-chart.js";
export { skipCell } from "./skip-cell.js";
export type { ChartSpec } from "./spec.js";
export { table, type TableColumn, type TableOptions } from "./table.js";
export { colors } from "./theme.js";
export type { Verdict } from "./verdict-marks.js";
export { checkAnswer, type Answer, type CheckOptions, type Mistake } from "./exercise.js";
