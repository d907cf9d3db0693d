// Habits from R that are valid TypeScript, and give a wrong answer without a word.
import type { AnyNode, BinaryExpression, MemberExpression, Program } from "acorn";
import { full } from "acorn-walk";
import type MagicString from "magic-string";
import { escapeHtml } from "../../display/html.js";
import { HTML, TEXT } from "../../display/mime.js";
import type { MimeBundle } from "../../host.js";
import { RUNTIME } from "../code/rewrite.js";
import { ASSIGNMENT } from "./r-errors.js";

const ON_NUMBERS = /^([-+*/%]|\*\*)=?$|^[<>]=?$/;
const LIST_ARITHMETIC =
  "Arithmetic takes one number at a time, not a whole list. Write xs.map((x) => x / 2), or xs.map((x, i) => x * ys[i]) for two lists.";

type TextOf = (node: AnyNode) => string;

function hintOnOperator(
  { operator, left, right }: BinaryExpression,
  textOf: TextOf,
): string | undefined {
  if (operator === "^")
    return "Write ** for a power, as in 2 ** 3. Here ^ compares bits, and 2 ^ 3 is 1.";
  if (operator === "&" || operator === "|") return "Write && for “and”, and || for “or”.";
  const passesTheEnd =
    operator === "<=" &&
    left.type === "Identifier" &&
    /^[ijk]$/.test(left.name) &&
    textOf(right).endsWith(".length");
  return passesTheEnd
    ? "Positions run from 0 to xs.length - 1. Write for (let i = 0; i < xs.length; i++)."
    : undefined;
}

function hintOnPosition(
  { object, property }: MemberExpression,
  textOf: TextOf,
  code: string,
): string | undefined {
  const list = textOf(object);
  const position = textOf(property);
  if (position === "1" && !code.includes("[0]")) {
    return `Positions count from 0: ${list}[0] is the first item, and ${list}[1] is the second.`;
  }
  if (position === `${list}.length`)
    return `Positions count from 0, so the last item is ${list}.at(-1).`;
  if (/^-\d+$/.test(position))
    return `Write ${list}.slice(1) for all but the first item, or ${list}.at(-1) for the last.`;
  const isComparison = property.type === "BinaryExpression" && /[<>=]/.test(property.operator);
  return isComparison ? `To choose items, write ${list}.filter((x) => x > 0).` : undefined;
}

/** Whether a function ends by computing a value that it does not return. */
function dropsItsValue(body: AnyNode): boolean {
  const last = body.type === "BlockStatement" ? body.body.at(-1) : undefined;
  if (last?.type !== "ExpressionStatement") return false;
  return (
    ["BinaryExpression", "Identifier", "MemberExpression"].includes(last.expression.type) ||
    isMathCall(last.expression)
  );
}

const isMathCall = (node: AnyNode): boolean =>
  node.type === "CallExpression" &&
  node.callee.type === "MemberExpression" &&
  node.callee.object.type === "Identifier" &&
  node.callee.object.name === "Math";

function hintOn(node: AnyNode, code: string): string | undefined {
  const textOf: TextOf = ({ start, end }) => code.slice(start, end);
  switch (node.type) {
    case "BinaryExpression":
      return hintOnOperator(node, textOf);
    case "MemberExpression":
      return node.computed ? hintOnPosition(node, textOf, code) : undefined;
    case "ExpressionStatement":
      return /^[\w.$[\]]+\s*<-/.test(textOf(node)) ? ASSIGNMENT : undefined;
    case "ForInStatement":
      return "Write for (const x of xs) to go through the values. With “in”, x is each position, as text.";
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return dropsItsValue(node.body)
        ? "A function in braces gives back only what follows return, as in return 2 * x."
        : undefined;
    default:
      return undefined;
  }
}

/** The hints that the code of an exercise earns as it is written. */
export function hintsOnSlips(program: Program, code: string): string[] {
  const hints: string[] = [];
  full(program, (node) => {
    const hint = hintOn(node, code);
    if (hint !== undefined) hints.push(hint);
  });
  return hints;
}

const isText = (node: AnyNode): boolean =>
  node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string");

/** The parts of an expression that must each be one number. */
function operandsOf(node: AnyNode): AnyNode[] {
  if (node.type === "CallExpression" && isMathCall(node)) {
    return node.arguments.filter(({ type }) => type !== "SpreadElement");
  }
  if (node.type === "UnaryExpression") return node.operator === "-" ? [node.argument] : [];
  if (node.type !== "BinaryExpression" && node.type !== "AssignmentExpression") return [];
  if (!ON_NUMBERS.test(node.operator) || isText(node.left) || isText(node.right)) return [];
  return node.type === "BinaryExpression" ? [node.left, node.right] : [node.right];
}

/** Passes each operand through the runtime, since only its value tells whether it is a list. */
export function watchOperands(text: MagicString, program: Program): void {
  full(program, (node) => {
    for (const { type, start, end } of operandsOf(node)) {
      if (type !== "Literal")
        text.prependRight(start, `${RUNTIME}.operand((`).appendLeft(end, "))");
    }
  });
}

export const hintOnOperand = (value: unknown): string | undefined =>
  Array.isArray(value) || ArrayBuffer.isView(value) ? LIST_ARITHMETIC : undefined;

/** A hint, as it shows under its cell. */
export const hintBundle = (hint: string): MimeBundle => ({
  [HTML]: `<p class="r-hint">Hint: ${escapeHtml(hint)}</p>`,
  [TEXT]: `Hint: ${hint}`,
});
