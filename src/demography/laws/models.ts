import { logisticCurve, normalCurve, silerCurve, weibullCurve } from "./curves.js";
import type { Curve, Law, LawName } from "./law.js";
import { lexis } from "./lexis.js";
import { gompertz, logistic, weibull } from "./senescent.js";
import { siler } from "./siler.js";

/**
 * The numbers in which a fit moves: the M form, whose parameters are far less correlated than a
 * and b. The ceiling enters as `damping` = 1/g, so that having none is a bound and not infinity.
 * Siler's b1 enters as `lingering`, for the same reason.
 */
export type Coordinate = "M" | "b" | "sigma" | "c" | "damping" | "a1" | "lingering";

/** A value for every coordinate; each law reads its own. */
export type Point = Readonly<Record<Coordinate, number>>;

/** A law as something to fit. */
export interface Model {
  readonly free: readonly Coordinate[];
  /** The age from which the law is fitted by default. */
  readonly firstAge: number;
  readonly curve: (point: Point) => Curve;
  readonly law: (point: Point) => Law;
}

const gompertzModel: Model = {
  free: ["M", "b"],
  firstAge: 60,
  curve: ({ M, b, c }) => logisticCurve(M, b, 0, c),
  law: ({ M, b, c }) => gompertz({ M, b, c }),
};

const logisticModel: Model = {
  ...gompertzModel,
  curve: ({ M, b, c }) => logisticCurve(M, b, 1, c),
  law: ({ M, b, c }) => logistic({ M, b, c }),
};

const logistic3Model: Model = {
  free: ["M", "b", "damping"],
  firstAge: 60,
  curve: ({ M, b, c, damping }) => logisticCurve(M, b, damping, c),
  law: ({ M, b, c, damping }) => logistic({ M, b, c, g: 1 / damping }),
};

const weibullModel: Model = {
  ...gompertzModel,
  curve: ({ M, b, c }) => weibullCurve(M, b, c),
  law: ({ M, b, c }) => weibull({ M, b, c }),
};

/** A constant hazard shows only where the senescent one is small, so the fit starts younger. */
const withMakehamTerm = (model: Model): Model => ({
  ...model,
  free: [...model.free, "c"],
  firstAge: 30,
});

/** At this b1 the hazard of childhood is gone by age 1, and yearly rates can show nothing faster. */
export const FASTEST_FADING = 10;
const fadingRate = (lingering: number): number => 1 / (lingering + 1 / FASTEST_FADING);

/** The model of each law. */
export const models: Record<LawName, Model> = {
  gompertz: gompertzModel,
  "gompertz-makeham": withMakehamTerm(gompertzModel),
  logistic: logisticModel,
  "logistic-makeham": withMakehamTerm(logisticModel),
  logistic3: logistic3Model,
  "logistic3-makeham": withMakehamTerm(logistic3Model),
  weibull: weibullModel,
  "weibull-makeham": withMakehamTerm(weibullModel),
  siler: {
    free: ["M", "b", "c", "a1", "lingering"],
    firstAge: 0,
    curve: ({ M, b, c, a1, lingering }) => silerCurve(M, b, c, a1, fadingRate(lingering)),
    law: ({ M, b, c, a1, lingering }) => siler({ M, b, c, a1, b1: fadingRate(lingering) }),
  },
  lexis: {
    free: ["M", "sigma"],
    firstAge: 70,
    curve: ({ M, sigma }) => normalCurve(M, sigma),
    law: ({ M, sigma }) => lexis({ M, sigma }),
  },
};

/** The coordinates that may be zero. The rest must be above it. */
export const mayVanish: readonly Coordinate[] = ["c", "damping", "a1", "lingering"];
