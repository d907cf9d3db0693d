import { expect, test } from "vitest";
import { symbolDeclarations } from "../../../src/export/formats/latex-symbols.js";
import { forWordProcessors, withPlainSigns } from "../../../src/export/formats/maths-mends.js";
import { asInnerEnvironment } from "../../../src/export/portable-tex.js";
import { warningsOf } from "../warned.js";

const tex = String.raw;

test("an alignment keeps its rows' numbers as text where `\\tag` is not allowed", () => {
  expect(
    asInnerEnvironment(tex`\begin{align*}a &= b \tag{2} \\ c \tag*{ii}\nonumber\end{align*}`),
  ).toBe(tex`\begin{aligned}a &= b \qquad\text{(2)} \\ c \qquad\text{ii}\end{aligned}`);
});

test("a sign that lacks an operand becomes text, and any other stays an operator", () => {
  expect(withPlainSigns("SD(M+) + x^- - 1")).toBe(tex`SD(M{\text{+}}) + x^{\text{−}} - 1`);
  expect(withPlainSigns(tex`\begin{matrix*}`)).toBe(tex`\begin{matrix*}`);
  expect(withPlainSigns(tex`\text{(M+)}`)).toBe(tex`\text{(M+)}`);
});

test("a lone bar becomes text for word processors, and a bar that is a bracket does not", () => {
  expect(forWordProcessors(tex`P(A|B) \left| x \right| \|y\|`)).toBe(
    tex`P(A\text{|}B) \left| x \right| \|y\|`,
  );
});

test("LaTeX is told of the symbols that a text uses, and of no letter that it knows", () => {
  expect(symbolDeclarations("Ålpha – “Łódź”")).toBe("");
  expect(symbolDeclarations("a ≈ b")).toContain(
    tex`\DeclareUnicodeCharacter{2248}{\ensuremath{\approx}}`,
  );
});

test("a character that TeX's fonts lack is warned of", () => {
  expect(JSON.stringify(warningsOf(() => symbolDeclarations("日本")))).toContain("日 本");
});
