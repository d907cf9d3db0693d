// The exports of release 37de454 and their types. Never edit this file.
/* eslint-disable @typescript-eslint/no-unused-vars */
export declare class InputError extends Error {
    readonly name: string;
    readonly problem: string;
    readonly file: string | undefined;
    readonly line: number | undefined;
    readonly hint: string | undefined;
    constructor(problem: string, { file, line, hint }?: InputErrorDetails);
}
export interface Counts {
    readonly ages: readonly number[];
    readonly deaths: readonly number[];
    readonly exposures: readonly number[];
    readonly open: boolean;
}
export interface LifeTable {
    readonly ages: readonly number[];
    readonly widths: readonly number[];
    readonly m: readonly number[];
    readonly q: readonly number[];
    readonly a: readonly number[];
    readonly l: readonly number[];
    readonly d: readonly number[];
    readonly L: readonly number[];
    readonly e: readonly number[] | null;
    readonly modelledFrom: number | null;
    readonly notes: readonly string[];
}
export interface Period {
    readonly label: string;
    readonly year: number;
    readonly female: Counts;
    readonly male: Counts;
}
export interface Population {
    readonly code: string;
    readonly name: string;
    readonly protocol: Protocol;
    readonly periods: readonly Period[];
}
export type Protocol = "v5" | "v6";
export type Sex = "female" | "male" | "total";
export type Closure = "logistic" | "constant" | {
    readonly lifeExpectancy: number;
};
export interface LifeTableInput {
    readonly ages: readonly number[];
    readonly open?: boolean;
    readonly deaths?: readonly number[];
    readonly exposures?: readonly number[];
    readonly m?: readonly number[];
    readonly q?: readonly number[];
    readonly l?: readonly number[];
    readonly d?: readonly number[];
    readonly radix?: number;
    readonly a?: readonly (number | null)[];
}
export declare function lifeTable(input: LifeTableInput, options?: LifeTableOptions): LifeTable;
export interface LifeTableOptions {
    readonly sex?: Sex;
    readonly protocol?: Protocol;
    readonly closure?: Closure;
}
export declare function hmdLifeTable(source: Population | Period, options: HmdLifeTableOptions): LifeTable;
export interface HmdLifeTableOptions extends CountsOptions {
    readonly protocol?: Protocol;
}
export declare function countsOf(source: Population | Period, selection: CountsOptions): Counts;
export declare function yearsOf(population: Population): number[];
export interface CountsOptions {
    readonly sex: Sex;
    readonly years?: Years;
    readonly allowGaps?: boolean;
}
export type Years = number | string | readonly [
    number,
    number
];
export declare const lawNames: readonly [
    "gompertz",
    "gompertz-makeham",
    "logistic",
    "logistic-makeham",
    "logistic3",
    "logistic3-makeham",
    "weibull",
    "weibull-makeham",
    "siler",
    "lexis"
];
export interface Law {
    readonly name: LawName;
    readonly parameters: Readonly<Record<string, number>>;
    readonly hazard: (age: number) => number;
    readonly cumulativeHazard: (age: number) => number;
    readonly survival: (age: number) => number;
    readonly density: (age: number) => number;
    readonly ageingRate: (age: number) => number;
    readonly mode: number | null;
    readonly atMode: {
        readonly hazard: number;
        readonly survival: number;
        readonly density: number;
    } | null;
}
export type LawName = (typeof lawNames)[number];
export declare function gompertz(parameters: SenescentParameters): Law;
export declare function logistic(parameters: LogisticParameters): Law;
export declare function weibull(parameters: SenescentParameters): Law;
export interface LogisticParameters extends SenescentParameters {
    readonly g?: number;
}
export interface SenescentParameters {
    readonly b: number;
    readonly M?: number;
    readonly a?: number;
    readonly c?: number;
}
export declare function siler(parameters: SilerParameters): Law;
export interface SilerParameters extends SenescentParameters {
    readonly a1: number;
    readonly b1: number;
}
export declare function lexis(parameters: LexisParameters): Law;
export interface LexisParameters {
    readonly M: number;
    readonly sigma: number;
}
export declare function gompertzChange(parameters: GompertzChangeParameters): (time: number) => Law;
export declare function silerChange(parameters: SilerChangeParameters): (time: number) => Law;
export interface GompertzChangeParameters {
    readonly alpha: number;
    readonly beta: number;
    readonly rho: number;
}
export interface SilerChangeParameters {
    readonly alpha1: number;
    readonly beta1: number;
    readonly rho1: number;
    readonly alpha2: number;
    readonly rho2: number;
    readonly alpha3: number;
    readonly beta3: number;
    readonly rho3: number;
}
export declare function lawLifeTable(law: Law, options?: LawLifeTableOptions): LifeTable;
export interface LawLifeTableOptions {
    readonly from?: number;
    readonly to?: number;
    readonly method?: "exact" | "mid-year-deaths" | "start-of-year-hazard";
}
export declare function twoAgeLogistic(source: LifeTable | Counts, options?: TwoAgeOptions): Law | null;
export interface TwoAgeOptions {
    readonly ages?: readonly [
        number,
        number
    ];
    readonly rate?: "hazard" | "central";
}
export declare function fitLaw(source: Counts | LifeTable, options: FitLawOptions): LawFit;
export interface FitLawOptions {
    readonly law: LawName;
    readonly from?: number;
    readonly to?: number;
    readonly method?: "poisson" | "least-squares";
    readonly ageOrigin?: "midpoint" | "start";
}
export interface LawFit extends Law {
    readonly converged: boolean;
    readonly method: "poisson" | "least-squares";
    readonly from: number;
    readonly to: number;
    readonly standardErrors: Readonly<Record<string, number>>;
    readonly modeStandardError: number | null;
    readonly deviance: number;
    readonly degreesOfFreedom: number;
    readonly aic: number;
    readonly notes: readonly string[];
}
export declare function simulateCounts(law: Pick<Law, "hazard">, options?: SimulationOptions): Counts;
export interface SimulationOptions {
    readonly seed?: number;
    readonly population?: number;
    readonly exposures?: readonly number[];
    readonly ages?: readonly number[];
    readonly open?: boolean;
    readonly noise?: boolean;
}
export type Lifespans = LifeTable | Law;
export declare function ageAtQuantile(source: Lifespans, share: number): number;
export declare function lifeExpectancy(source: Lifespans, age?: number): number;
export declare function medianAge(source: Lifespans): number;
export declare function survivorsAt(source: Lifespans, age: number): number;
export declare function sdAboveMode(source: Lifespans, mode: number, options?: SdAboveModeOptions): number;
export declare function sdAroundMode(source: Lifespans, mode: number, options?: SdAroundModeOptions): number;
export declare function yearsBeforeMode(source: Lifespans, mode: number, { share, wholeAge }: YearsBeforeModeOptions): number;
export type DeathsAt = "spread" | "midpoint" | "start";
export interface SdAboveModeOptions {
    readonly method?: "root-mean-square" | "shortcut";
    readonly deathsAt?: DeathsAt;
}
export interface SdAroundModeOptions {
    readonly from?: number;
    readonly deathsAt?: DeathsAt;
}
export interface YearsBeforeModeOptions {
    readonly share: number;
    readonly wholeAge?: boolean;
}
export declare function gini(source: Lifespans, options?: DispersionOptions): number;
export declare function lifeDisparity(source: Lifespans, options?: DispersionOptions): number;
export declare function standardDeviation(source: Lifespans, options?: DispersionOptions): number;
export interface DispersionOptions {
    readonly from?: number;
}
export declare function interquartileRange(source: Lifespans, options?: DispersionOptions): number;
export declare function shortestInterval(source: Lifespans, options?: ShortestIntervalOptions): AgeInterval;
export interface AgeInterval {
    readonly from: number;
    readonly to: number;
    readonly width: number;
}
export interface ShortestIntervalOptions extends DispersionOptions {
    readonly share?: number;
}
export interface SeriesColumns<Row> {
    readonly x: keyof Row & string;
    readonly y: keyof Row & string;
}
export declare function movingAverage<Row extends object, Y extends keyof Row & string>(rows: readonly Row[], options: MovingAverageOptions<Row, Y>): (Omit<Row, Y> & Record<Y, number | null>)[];
export interface MovingAverageOptions<Row, Y extends keyof Row & string> extends SeriesColumns<Row> {
    readonly y: Y;
    readonly window: number;
    readonly by?: readonly (keyof Row & string)[];
    readonly minimum?: number;
}
export declare function records<Row extends object>(rows: readonly Row[], options: RecordsOptions<Row>): RecordValue[];
export interface RecordsOptions<Row> extends SeriesColumns<Row> {
    readonly holder: keyof Row & string;
    readonly lowest?: boolean;
}
export interface RecordValue {
    readonly x: number;
    readonly value: number;
    readonly holders: readonly string[];
    readonly contenders: number;
}
export declare function linearTrend<Row extends object>(rows: readonly Row[], columns: SeriesColumns<Row>): LinearTrend;
export interface Line {
    readonly slope: number;
    readonly intercept: number;
}
export interface LinearTrend extends Line {
    readonly slopeStandardError: number | null;
    readonly rSquared: number;
    readonly count: number;
    readonly at: (x: number) => number;
}
export declare function twoPhaseTrend<Row extends object>(rows: readonly Row[], options: TwoPhaseOptions<Row>): TwoPhaseTrend;
export interface TwoPhaseOptions<Row> extends SeriesColumns<Row> {
    readonly continuous?: boolean;
    readonly minimum?: number;
}
export interface TwoPhaseTrend {
    readonly breakpoint: number;
    readonly before: Line;
    readonly after: Line;
    readonly rSquared: number;
    readonly count: number;
    readonly at: (x: number) => number;
}
export declare function shiftAndCompression(before: Law, after: Law, options?: ShiftAndCompressionOptions): ShiftAndCompression;
export interface ShiftAndCompression {
    readonly total: number;
    readonly shift: number;
    readonly compression: number;
    readonly other: number;
}
export interface ShiftAndCompressionOptions {
    readonly age?: number;
}
export declare function logit(p: number): number;
export declare function splitGain(population: Population, { sex, from, to }: SplitGainOptions): SplitGain;
export interface SplitGain extends ShiftAndCompression {
    readonly observed: number;
}
export interface SplitGainOptions {
    readonly sex: Sex;
    readonly from: Years;
    readonly to: Years;
}
export declare function modalAge(source: LifeTable | Counts, options?: ModalAgeOptions): ModalAge;
export declare const modeMethods: readonly ModeMethod[];
export interface IntervalOptions {
    readonly level?: number;
    readonly method?: "delta" | "bootstrap";
    readonly replicates?: number;
    readonly seed?: number;
    readonly counts?: Counts;
}
export interface ModalAge {
    readonly mode: number | null;
    readonly height: number | null;
    readonly method: ModeMethod;
    readonly flags: readonly ModeFlag[];
    readonly notes: readonly string[];
    readonly low?: number | null;
    readonly high?: number | null;
    readonly standardError?: number | null;
}
export interface ModalAgeOptions extends SearchRange {
    readonly method?: ModeMethod;
    readonly ageOrigin?: AgeOrigin;
    readonly smoothing?: SmoothingOptions;
    readonly fit?: Pick<FitLawOptions, "from" | "to" | "method">;
    readonly interval?: boolean | IntervalOptions;
}
export type ModeFlag = "no-interior-mode" | "edge" | "tie" | "rival" | "young" | "modelled" | "grouped" | "not-converged";
export type ModeMethod = "discrete" | "kannisto" | "pspline" | LawName;
export interface SearchRange {
    readonly from?: number;
    readonly to?: number;
}
export type AgeOrigin = "midpoint" | "start";
export type Criterion = "bic" | "aic";
export interface FitSummary {
    readonly effectiveDimension: number;
    readonly deviance: number;
    readonly dispersion: number;
    readonly bic: number;
    readonly aic: number;
    readonly converged: boolean;
}
export declare function lastSmoothedAge(counts: Counts): number;
export declare function fitPspline(counts: Counts, options?: PsplineOptions): PsplineFit;
export interface PsplineFit extends SmoothMortality, FitSummary {
    readonly lambda: number;
    readonly mode: number | null;
    readonly sdAboveMode: number | null;
}
export interface PsplineOptions extends SmoothingOptions {
    readonly ageOrigin?: AgeOrigin;
}
export interface SmoothingOptions {
    readonly lambda?: Criterion | number;
    readonly firstAge?: number;
    readonly lastAge?: number;
    readonly weights?: readonly number[];
    readonly overdispersion?: boolean;
}
export interface SmoothMortality {
    readonly firstAge: number;
    readonly lastAge: number;
    readonly hazard: (age: number) => number;
    readonly ageingRate: (age: number) => number;
    readonly survival: (age: number) => number;
    readonly density: (age: number) => number;
    readonly lifeExpectancy: (age: number) => number;
    readonly logHazardError: (age: number) => number;
}
export declare function fitPsplineSurface(population: Population, options: PsplineSurfaceOptions): PsplineSurface;
export interface PsplineSurface extends FitSummary {
    readonly lambda: SurfaceLambda;
    readonly modes: readonly YearlyMode[];
    readonly curve: (year: number) => SmoothMortality;
}
export interface PsplineSurfaceOptions extends SurfaceSmoothing, SearchRange {
    readonly sex: Sex;
    readonly years?: readonly [
        number,
        number
    ];
    readonly level?: number;
}
export interface YearlyMode extends Required<ModalAge> {
    readonly year: number;
    readonly period: string;
}
export interface SurfaceSmoothing extends Omit<PsplineOptions, "lambda" | "weights"> {
    readonly lambda?: Criterion | SurfaceLambda;
}
export interface SurfaceLambda {
    readonly age: number;
    readonly year: number;
}
export interface HmdHeader {
    readonly name: string;
    readonly content: "deaths" | "exposures" | "rates" | "life table" | "other";
    readonly cohort: boolean;
    readonly sex: Sex | undefined;
    readonly date: string | undefined;
    readonly protocol: Protocol | undefined;
    readonly columns: readonly string[];
}
export declare function parseHmd(content: Uint8Array | string, options?: {
    file?: string;
}): HmdFile;
export interface HmdFile extends HmdHeader {
    readonly populations: readonly {
        code: string | undefined;
        periods: readonly HmdPeriod[];
    }[];
}
export interface HmdPeriod {
    readonly label: string;
    readonly year: number;
    readonly line: number;
    readonly ages: readonly number[];
    readonly open: boolean;
    readonly values: Readonly<Record<string, readonly number[]>>;
}
export declare function readHmd(data: RawData, code: string, options?: {
    source?: string;
}): Promise<HmdPopulation>;
export interface HmdPopulation extends Population {
    readonly missing: readonly string[];
}
export interface RawData {
    bytes(path: string): Promise<Uint8Array>;
    describe(path: string, about: {
        date?: string;
        protocol?: string;
    }): void;
}
export declare function readLifeTables(data: RawData, path: string, options?: ReadTableOptions): Promise<LabelledLifeTable[]>;
export interface LabelledLifeTable {
    readonly population: string | null;
    readonly sex: Sex | null;
    readonly period: string | null;
    readonly table: LifeTable;
    readonly counts: Counts | null;
}
export interface ReadTableOptions {
    columns?: ColumnNames;
    quantity?: Quantity;
    decimal?: DecimalMark;
    onWarning?: (warning: string) => void;
}
export declare function figure(chart: ChartSpec): void;
export declare function lineChart<Row extends object>(rows: readonly Row[], options: LineChartOptions<Row>): ChartSpec;
export interface LineChartOptions<Row> {
    x: keyof Row & string;
    y: keyof Row & string;
    xTitle?: string;
    yTitle?: string;
    series?: keyof Row & string;
    dash?: keyof Row & string;
    band?: readonly [
        low: keyof Row & string,
        high: keyof Row & string
    ];
    facet?: keyof Row & string;
    columns?: number;
    points?: boolean;
    log?: boolean;
    xDomain?: readonly [
        number,
        number
    ];
    yDomain?: readonly [
        number,
        number
    ];
    yFormat?: string;
    colors?: readonly string[];
    legend?: boolean;
    layers?: readonly ChartSpec[];
    width?: number;
    height?: number;
}
export type ChartSpec = Record<string, unknown>;
export declare function table<Row extends object>(rows: readonly Row[], options?: TableOptions<Row>): void;
export interface TableColumn<Row> {
    key: keyof Row & string;
    label?: string;
    format?: string;
    group?: string;
}
export interface TableOptions<Row> {
    columns?: readonly (TableColumn<Row> | (keyof Row & string))[];
    groupBy?: keyof Row & string;
    note?: string;
}
export declare const colors: {
    readonly blue: "#0072b2";
    readonly red: "#c9500a";
    readonly green: "#008a66";
    readonly purple: "#b5598e";
    readonly orange: "#c98500";
    readonly sky: "#3d9fd6";
    readonly ink: "#22262b";
    readonly grey: "#69717a";
    readonly faint: "#e3e5e8";
};
export type Verdict = "exact" | "close" | "differs" | "unchecked" | "withheld";
export declare function checkAnswer(answer: Answer, { expected, within, otherwise }: CheckOptions): void;
export type Answer = number | string | boolean | null | undefined | readonly Answer[];
export interface CheckOptions {
    readonly expected: Answer;
    readonly within?: number;
    readonly otherwise?: string;
}
export declare function analysisTable<Inputs, Row extends object>(name: string, { inputs, decimals }: AnalysisTableOptions<Inputs>, step: (data: RawData, inputs: Inputs) => Promise<readonly Row[]> | readonly Row[]): Promise<Row[]>;
export interface AnalysisTableOptions<Inputs> {
    inputs: Inputs;
    decimals?: Record<string, number>;
}
export declare function tally(claims: readonly {
    verdict: Verdict;
}[]): Tally;
export type Cause = (typeof causes)[number];
export interface Claim extends ComparedValue {
    readonly where: string;
    readonly label: string;
    readonly computed: number | string | null;
    readonly difference: number | null;
    readonly cause: Cause | null;
    readonly evidence: Evidence | null;
    readonly note: string;
}
export type Evidence = "tested" | "conjectured";
export interface Result {
    id: string;
    computed: number | string | null;
    range?: readonly [
        number,
        number
    ];
    label?: string;
    note?: string;
}
export interface Tally {
    total: number;
    exact: number;
    close: number;
    agree: number;
    differs: number;
    unchecked: number;
}
export declare function conclusions(entries: readonly Conclusion[]): void;
export declare function erratum(entry: Erratum): void;
export interface Conclusion {
    statement: string;
    stands: boolean;
    partly?: boolean;
    finding: string;
}
export interface Erratum {
    kind: "misprint" | "unstated-method";
    where: string;
    text: string;
    evidence: Evidence;
}
export declare function published(options?: PublishedOptions): Promise<Paper>;
export interface ClaimOptions {
    show?: "list" | "count";
}
export interface Explanation {
    cause: Cause;
    evidence: Evidence;
    note: string;
}
export interface Paper {
    input(id: string): number;
    claim(results: readonly Result[], options?: ClaimOptions): void;
    compare(results: readonly Result[]): Claim[];
    explain(claims: readonly (string | Claim)[], explanation: Explanation): void;
    get(id: string): Claim;
    claims(prefix?: string): Claim[];
}
export interface PublishedOptions {
    file?: string;
    kinds?: string;
}
interface InputErrorDetails {
    file?: string;
    line?: number;
    hint?: string;
}
type ColumnNames = Partial<Record<Key | Quantity, string>>;
type Quantity = (typeof quantities)[number];
type DecimalMark = "." | ",";
declare const causes: readonly [
    "misprint",
    "data-revision",
    "unstated-method",
    "source-unavailable",
    "unexplained"
];
interface ComparedValue {
    readonly id: string;
    readonly printed: string;
    readonly shown: string;
    readonly verdict: Verdict;
}
type Key = (typeof keys)[number];
declare const quantities: readonly [
    "deaths",
    "exposures",
    "m",
    "q",
    "l",
    "d",
    "a",
    "e"
];
declare const keys: readonly [
    "age",
    "year",
    "sex",
    "population",
    "quantity"
];
export {};
