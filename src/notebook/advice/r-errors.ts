// Habits from R that end in an error.
import { onMissing, onSyntax, type Rule } from "./symptoms.js";

export const ASSIGNMENT =
  "To give a name a value, write const x = 5. Here x <- 5 asks whether x is less than −5.";
const RANGE = 'range(1, 11) gives the numbers 1 to 10, after import { range } from "d3-array".';

/** R's functions that `Math` has, under the same name unless another is given. */
const IN_MATH = new Map([
  ..."exp log log2 log10 log1p expm1 sqrt abs floor trunc sign sin cos tan"
    .split(" ")
    .map((name) => [name, name] as const),
  ["ceiling", "ceil"],
  ["ln", "log"],
]);

/** R's functions that d3-array has. */
const IN_D3 = new Map([
  ..."sum mean median min max cumsum quantile".split(" ").map((name) => [name, name] as const),
  ["sd", "deviation"],
  ["which.max", "maxIndex"],
  ["which.min", "minIndex"],
]);

const inMath: Rule = ({ missing = "" }) => {
  const name = IN_MATH.get(missing);
  return (
    name &&
    `Write Math.${name}(x). It takes one number; for a list, write xs.map((x) => Math.${name}(x)).`
  );
};

const inD3: Rule = ({ missing = "", code }) => {
  const called = /\bwhich\.m(ax|in)\b/.exec(code)?.[0] ?? missing;
  const name = missing !== "" && code.includes(`${called}(`) ? IN_D3.get(called) : undefined;
  return name && `Write import { ${name} } from "d3-array" above, and then ${name}(xs).`;
};

/** A rule for a function of R whose name a student might also have meant for a value. */
const onCall =
  (names: string, advice: string): Rule =>
  (symptoms) =>
    new RegExp(`\\b(${names.replaceAll(" ", "|")})\\(`).test(symptoms.code)
      ? onMissing(names, advice)(symptoms)
      : undefined;

const dollar: Rule = ({ missing = "" }) => {
  const [, whole, part] = /^(\w+)\$(\w+)$/.exec(missing) ?? [];
  return (
    whole &&
    `Write ${whole}.${part}. For a column of a list of rows, write ${whole}.map((row) => row.${part}).`
  );
};

const undeclared: Rule = ({ missing, code }) => {
  if (missing === undefined) return undefined;
  const [before, ...rest] = code.split(
    new RegExp(`(?<![\\w$.])${missing.replaceAll("$", "\\$")}\\b`),
  );
  if (rest.length === 0 || !/^\s*=[^=>]/.test(rest[0])) return undefined;
  if (before.trim() === "") return `Declare a new name with const, as in const ${missing} = 5.`;
  return `Arguments have no names. Options go in braces, as in f(x, { ${missing}: 2 }).`;
};

const arrow: Rule = ({ kind, code }) => {
  const assigns = /^\s*((const|let) +)?[\w.$[\]]+\s*<<?-/.test(code);
  return assigns && (kind === "SyntaxError" || kind === "ReferenceError") ? ASSIGNMENT : undefined;
};

/** All that fit are given. */
export const R_ERRORS: readonly Rule[] = [
  arrow,
  inMath,
  inD3,
  dollar,
  undeclared,
  onCall("c", "Write a list in square brackets, as in [1, 2, 3]. Positions count from 0."),
  onCall("length nrow", "Write xs.length, with no brackets after it."),
  onCall(
    "round",
    "Write Math.round(x) for a whole number, or x.toFixed(2) for text with two decimals.",
  ),
  onCall("seq seq_len seq_along", RANGE),
  onCall("rep", "Write Array(5).fill(0) for five zeros."),
  onCall("print cat", "Write console.log(x), or end the cell with x."),
  onCall("paste paste0", "Join text with +, or write `M is ${x}` between backticks."),
  onCall("ifelse", "Write test ? yes : no."),
  onCall("sapply lapply", "Write xs.map((x) => 2 * x)."),
  onCall(
    "which",
    "Write xs.findIndex((x) => x > 0) for the first position, or xs.filter((x) => x > 0) for the values.",
  ),
  onCall("head tail", "Write xs.slice(0, 6) for the first six, and xs.slice(-6) for the last."),
  onCall("rev", "Write [...xs].reverse()."),
  onCall("prod", "Write xs.reduce((product, x) => product * x, 1)."),
  onCall("diff", "Write xs.slice(1).map((x, i) => x - xs[i])."),
  onCall("list", "Write an object in braces, as in { age: 80, rate: 0.05 }."),
  onCall("library", 'Write an import, as in import { lifeTable } from "modal-age".'),
  onMissing("TRUE FALSE True False", "Write true and false, in small letters."),
  onMissing("NA NULL", "Write NaN for a missing number, and null for no value."),
  onMissing("Inf", "Write Infinity."),
  onMissing("pi", "Write Math.PI."),
  onSyntax(/(^|\s)#(?!\|)/, "A comment starts with //, not #."),
  onSyntax(/%%/, "Write x % y for the remainder."),
  onSyntax(/%\/%/, "Write Math.floor(x / y)."),
  onSyntax(/%in%/, "Write xs.includes(x)."),
  onSyntax(
    /%>%|\|>/,
    "There is no pipe. Chain methods, as in xs.filter((x) => x > 0).map((x) => 2 * x), or name each step.",
  ),
  onSyntax(
    /^[^?{]*\[[^\]]*\w\s*:\s*\w/,
    "Write xs.slice(0, 10) for the first ten items. Positions count from 0.",
  ),
  onSyntax(/^[^?{[]*\b\d+\s*:\s*[\w(]/, RANGE),
  onSyntax(/\[\[\s*""|\]\$/, "Write x.name for a field, and xs[0] for the first item."),
  onSyntax(/\bfunction\s*\([^)]*\)\s*[^\s{:]|\\\(/, "Write a function as (x) => 2 * x."),
];
