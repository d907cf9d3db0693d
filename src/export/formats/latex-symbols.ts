// Declares the characters that TeX's usual fonts lack, so that every engine can set the file.
import { warn } from "../../warnings.js";

const pairs = (list: string): [string, string][] =>
  list
    .trim()
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 1), entry.slice(1)]);

const MATHS = pairs(String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu
  ξ\xi π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta
  Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ≈\approx ≠\neq ≤\leq ≥\geq ≡\equiv ∼\sim
  ∝\propto ∞\infty −- ∓\mp ⋅\cdot ∙\bullet √\surd ∂\partial ∑\sum ∏\prod ∫\int ∈\in →\rightarrow
  ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ↑\uparrow ↓\downarrow ′{}^\prime ″{}^{\prime\prime} ℓ\ell
  ✓\checkmark ✔\checkmark ✗\times ✘\times ☐\square ☒\boxtimes ■\blacksquare □\square ●\bullet ○\circ
  ▲\blacktriangle ▼\blacktriangledown ◆\blacklozenge ★\bigstar ⁰{}^0 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9
  ⁺{}^+ ⁻{}^- ⁿ{}^n ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ₊{}_+ ₋{}_- ₓ{}_x ₙ{}_n`);

const COMMANDS = new Map<string, string>([
  ...MATHS.map(([sign, tex]): [string, string] => [sign, `\\ensuremath{${tex}}`]),
  ["\u2009", "\\,"],
  ["\u202F", "\\,"],
  ["\u2060", "\\nobreak{}"],
  ["\u2011", "\\mbox{-}"],
]);

/** What LaTeX sets by itself under every engine: Europe's Latin letters, and common punctuation. */
const KNOWN =
  /[\0-\u0125\u0128-\u0137\u0139-\u013E\u0141-\u0148\u014A-\u0165\u0168-\u017E\u0218-\u021B–—‘’‚“”„†‡•…‰‹›€™]/u;

const codeOf = (sign: string): string =>
  (sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");

/** The lines of a preamble that declare whatever this text needs. */
export function symbolDeclarations(text: string): string {
  const signs = [...new Set(text)].filter((sign) => !KNOWN.test(sign));
  if (signs.length === 0) return "";
  const unknown = signs.filter((sign) => !COMMANDS.has(sign));
  if (unknown.length > 0) {
    warn(
      `TeX's usual fonts lack these characters, so pdfLaTeX will print "?" for them: ${unknown.slice(0, 20).join(" ")}`,
      {
        hint: "Compile with XeLaTeX or LuaLaTeX, and choose a font that has them with \\setmainfont.",
      },
    );
  }
  const forPdfTex = signs.map(
    (sign) =>
      `  \\DeclareUnicodeCharacter{${codeOf(sign)}}{${COMMANDS.get(sign) ?? "\\textbf{?}"}}`,
  );
  const forOthers = signs
    .filter((sign) => COMMANDS.has(sign))
    .map(
      (sign) =>
        `  \\AtBeginDocument{\\catcode"${codeOf(sign)}=\\active}\\begingroup\\catcode"${codeOf(sign)}=\\active \\protected\\gdef ${sign}{${COMMANDS.get(sign) ?? ""}}\\endgroup`,
    );
  return ["\\ifPDFTeX", ...forPdfTex, "\\else", ...forOthers, "\\fi", ""].join("\n");
}
