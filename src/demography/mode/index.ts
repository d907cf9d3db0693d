export { modalAge, modeMethods } from "./modal-age.js";
export type {
  IntervalOptions,
  ModalAge,
  ModalAgeOptions,
  ModeFlag,
  ModeMethod,
  SearchRange,
} from "./mode-types.js";

export type { AgeOrigin } from "../smoothing/age-window.js";
export type { Criterion, FitSummary } from "../smoothing/criteria.js";
export { lastSmoothedAge } from "../smoothing/last-age.js";
export { fitAuto, type AutoFit, type AutoOptions } from "./fit-auto.js";
export { fitPspline, type PsplineFit } from "./fit-pspline.js";
export type { PsplineOptions, SmoothingOptions } from "../smoothing/pspline.js";
export type { SmoothMortality } from "../smoothing/spline-curve.js";
export {
  fitPsplineSurface,
  type PsplineSurface,
  type PsplineSurfaceOptions,
  type YearlyMode,
} from "./fit-surface.js";
export type { SurfaceSmoothing } from "../smoothing/surface.js";
export type { SurfaceLambda } from "../smoothing/tensor.js";
