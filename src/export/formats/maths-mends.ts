// TeX sets these formulas well. Typst and LibreOffice need them written another way.

/** An operand that takes no room. */
const NOTHING = "\\text{\u200B}";
const TEXT = /(\\(?:text\w*|mbox|operatorname\*?)\{(?:\\.|[^\\{}])*\})/;
const CLOSING_SIGN = /(?<!\\|\\(?:begin|end)\{\w+)[-+*](?=\s*(?:\)|\}|\\right\b))/g;
const LONE_SCRIPT = /(?<=[\^_])[-+*]/g;
const RELATION_AFTER_ALIGNMENT =
  /(?<=(?<!\\)&)(?=\s*(?:[=<>]|\\(?:approx|leq?|geq?|equiv|sim)\b))/g;
const LONE_BAR = /(?<!\\(?:left|right|middle|[bB]igg?[lmr]?)?|\\begin\{array\}\{[lcr|]*)\|/g;

function outsideText(tex: string, mend: (maths: string) => string): string {
  const parts = tex.split(TEXT);
  return parts.map((part, index) => (index % 2 === 0 ? mend(part) : part)).join("");
}

/** A sign with no operand after it, as in SD(M+), must not be taken for an operator. */
export function withPlainSigns(tex: string): string {
  const asText = (sign: string): string => `{\\text{${sign.replace("-", "−").replace("*", "∗")}}}`;
  return outsideText(tex, (maths) =>
    maths.replace(CLOSING_SIGN, asText).replace(LONE_SCRIPT, asText),
  );
}

/** LibreOffice reads a bar as "or", and Word's marks of alignment as "and". */
export function forWordProcessors(tex: string): string {
  return outsideText(withPlainSigns(tex), (maths) =>
    maths
      .replace(RELATION_AFTER_ALIGNMENT, NOTHING)
      .replace(LONE_BAR, "\\text{|}")
      .replace(/\\qquad\b/g, "\\text{\u2003\u2003}")
      .replaceAll("\\begin{aligned}", "\\begin{array}{rlllll}")
      .replaceAll("\\end{aligned}", "\\end{array}"),
  );
}
