// Turns the formulas that KaTeX set into TeX that every format takes.
import serialise from "dom-serializer";
import type { Document, Element } from "domhandler";
import { removeElement, textContent } from "domutils";
import { warn } from "../warnings.js";
import { allWithClass, firstNamed } from "./html-tree.js";
import { displayMath, documentJson, paragraph, type Block } from "./pandoc-tree.js";
import type { Pandoc } from "./pandoc.js";

export interface Formula {
  /** Free of the author's macros. Rows of an alignment may carry a `\tag`. */
  tex: string;
  display: boolean;
  /** The anchor and number of a numbered equation. */
  label?: { id: string; number: string };
}

function bracedPattern(depth: number): string {
  const nested = depth === 0 ? "" : `|${bracedPattern(depth - 1)}`;
  return String.raw`\{(?:\\.|[^\\{}]${nested})*\}`;
}

const BRACED = bracedPattern(8);
const NAME = String.raw`(\\[a-zA-Z]+)`;
const DEFINITION = new RegExp(
  [
    String.raw`\\(?:(?:new|renew|provide)command|DeclareMathOperator)\*?\s*\{?\s*${NAME}\s*\}?\s*(?:\[\d\]\s*)?${BRACED}`,
    String.raw`\\[gex]?def\s*${NAME}[^{]*${BRACED}`,
    String.raw`\\let\s*${NAME}\s*=?\s*\\[a-zA-Z]+`,
  ].join("|"),
  "g",
);
const TAG = new RegExp(String.raw`\\tag(\*?)\s*(${BRACED})`, "g");

/** The same formula in an environment that may stand inside a display, where `\tag` may not. */
export function asInnerEnvironment(tex: string): string {
  return tex
    .replace(/\\(?:begin|end)\{equation\*?\}/g, "")
    .replace(/\\(begin|end)\{(align|gather)\*?\}/g, "\\$1{$2ed}")
    .replace(/\\(begin|end)\{alignat\*?\}/g, "\\$1{alignedat}")
    .replace(/\\(?:notag|nonumber)\b/g, "")
    .replace(TAG, (_, star: string, braced: string) => {
      const tag = braced.slice(1, -1);
      return String.raw`\qquad\text{${star ? tag : `(${tag})`}}`;
    })
    .trim();
}

/** The formulas among Pandoc's paragraphs, with "" for a paragraph that holds none. */
function formulasIn(json: string): string[] {
  const { blocks } = JSON.parse(json) as { blocks: Block[] };
  return blocks.flatMap((block) => {
    if (block.t !== "Para") return [];
    const formula = block.c.find((inline) => inline.t === "Math");
    return formula?.c[1].trim() ?? "";
  });
}

const commandsIn = (tex: string): string[] => tex.match(/\\[a-zA-Z]+/g) ?? [];

/** Gives undefined for a formula whose macro has two definitions, since their order is lost here. */
async function expandMacros(
  formulas: string[],
  macros: string[],
  pandoc: Pandoc,
): Promise<(string | undefined)[]> {
  const definitions = macros.flatMap((tex) => [...tex.matchAll(DEFINITION)]);
  const names = definitions.map((match) => match.slice(1).join(""));
  const isAmbiguous = new Set(names).size < names.length;
  const preamble = definitions
    .map(([text]) => text.replace(/^\\renewcommand/, "\\newcommand"))
    .join("\n");
  const expanded: (string | undefined)[] = [];
  for (const formula of formulas) {
    const tex = formula.replace(DEFINITION, "").trim();
    if (!commandsIn(tex).some((command) => names.includes(command))) {
      expanded.push(tex);
    } else if (isAmbiguous) {
      expanded.push(undefined);
    } else {
      const { text } = await pandoc({ from: "latex", to: "json" }, `${preamble}\n\n\\[${tex}\n\\]`);
      expanded.push(formulasIn(text).at(-1));
    }
  }
  return expanded;
}

/** Those of the formulas that Pandoc cannot turn into Word's or Typst's maths. */
async function unconvertible(formulas: string[], pandoc: Pandoc): Promise<Set<string>> {
  const blocks = formulas.map((tex) => paragraph([displayMath(asInnerEnvironment(tex))]));
  const { messages } = await pandoc({ from: "json", to: "typst" }, `${documentJson(blocks)}\n`);
  const refused = new Set(messages.map(({ contents }) => contents));
  return new Set(formulas.filter((tex) => refused.has(asInnerEnvironment(tex))));
}

/** KaTeX's MathML has every macro expanded, and Pandoc writes plain TeX from it. */
async function texFromMathml(math: Element, pandoc: Pandoc): Promise<string | undefined> {
  const copy = math.cloneNode(true);
  const annotation = firstNamed(copy, "annotation");
  if (annotation) removeElement(annotation);
  const html = `<p>${serialise(copy, { xmlMode: true, encodeEntities: "utf8" })}</p>`;
  const { text } = await pandoc({ from: "html", to: "json" }, html);
  return formulasIn(text).at(0) || undefined;
}

/** The TeX of each of KaTeX's elements in a report. `macros` are the formulas that define some. */
export async function portableFormulas(
  document: Document,
  macros: string[],
  pandoc: Pandoc,
): Promise<Map<Element, string>> {
  const found = allWithClass(document, "katex").flatMap((element) => {
    const math = firstNamed(element, "math");
    const annotation = firstNamed(element, "annotation");
    return math && annotation ? { element, math, written: textContent(annotation) } : [];
  });
  // A comment would swallow whatever a format writes after the formula.
  const uncommented = found.map(({ written }) =>
    written.replace(/(?<=(?<!\\)(?:\\\\)*)%.*/g, "").replace(/\n\s*\n/g, "\n"),
  );
  const expanded = await expandMacros(uncommented, macros, pandoc);
  const refused = await unconvertible(
    expanded.filter((tex) => tex !== undefined),
    pandoc,
  );

  const formulas = new Map<Element, string>();
  for (const [index, { element, math, written }] of found.entries()) {
    let tex = expanded[index];
    if (tex === undefined || refused.has(tex)) {
      tex = await texFromMathml(math, pandoc);
      if (tex === undefined || written.includes("\\tag")) {
        warn(
          `The formula "${written.trim()}" may lose part of its layout or its numbers in the export.`,
        );
      }
    }
    formulas.set(element, tex ?? written);
  }
  return formulas;
}
