// A control for each parameter. It rewrites the value in the cell, so the code stays the one truth.
import { typescriptLanguage } from "@codemirror/lang-javascript";
import type { EditorView } from "@codemirror/view";
import type { Parameter, ParameterValue } from "../../notebook/notebook-types.js";
import { element } from "../dom.js";

/** Where a constant's value stands, and the comment after it. */
function locate(
  code: string,
  name: string,
): { from: number; to: number; comment: string } | undefined {
  for (const declaration of typescriptLanguage.parser
    .parse(code)
    .topNode.getChildren("VariableDeclaration")) {
    const defined = declaration
      .getChildren("VariableDefinition")
      .find(({ from, to }) => code.slice(from, to) === name);
    const value = declaration
      .getChildren("Equals")
      .find(({ from }) => defined && from >= defined.to)?.nextSibling;
    if (value)
      return {
        from: value.from,
        to: value.to,
        comment: /^[^\n/]*\/\/(.*)/.exec(code.slice(value.to))?.[1].trim() ?? "",
      };
  }
  return undefined;
}

function inputFor(model: ParameterValue, comment: string): HTMLInputElement | HTMLSelectElement {
  const choices = /^one of (.+)/.exec(comment)?.[1].split(",");
  if (choices)
    return element("select", {}, ...choices.map((choice) => element("option", {}, choice.trim())));
  if (typeof model === "boolean") return element("input", { type: "checkbox" });
  if (typeof model !== "number")
    return element("input", { type: "text", size: Array.isArray(model) ? 40 : 12 });
  const [, min = "", max = "", step = "any"] =
    /^(-?[\d.]+) to (-?[\d.]+)(?: by ([\d.]+))?/.exec(comment) ?? [];
  return element("input", { type: min === "" ? "number" : "range", min, max, step });
}

function literalOf(text: string, model: ParameterValue): string {
  if (Array.isArray(model)) {
    const [item = ""] = model as ParameterValue[];
    return `[${text
      .split(",")
      .filter((part) => part.trim() !== "")
      .map((part) => literalOf(part.trim(), item))
      .join(", ")}]`;
  }
  return typeof model === "string" ? JSON.stringify(text) : text;
}

export interface Controls {
  element: HTMLElement;
  /** Shows the values that the code now has. */
  refresh(): void;
}

export function createControls(
  editor: EditorView,
  parameters: readonly Parameter[],
  onInput: (quick: boolean) => void,
): Controls {
  const code = (): string => editor.state.doc.toString();
  const controls = parameters.flatMap(({ name, published }) => {
    const found = locate(code(), name);
    if (!found) return [];
    const input = inputFor(published, found.comment);
    const isSlider = input.type === "range";
    const shown = element("output", { hidden: !isSlider });
    input.name = name;
    input.addEventListener(isSlider ? "input" : "change", () => {
      const place = locate(code(), name);
      const text =
        "checked" in input && input.type === "checkbox" ? String(input.checked) : input.value;
      if (!place || (text === "" && typeof published === "number")) return;
      editor.dispatch({
        changes: { from: place.from, to: place.to, insert: literalOf(text, published) },
      });
      onInput(isSlider);
    });
    function refresh(): void {
      const { from = 0, to = 0 } = locate(code(), name) ?? {};
      const text = code()
        .slice(from, to)
        .replace(/^\[\s*|,?\s*\]$|["']/g, "")
        .replace(/\s+/g, " ");
      input.value = shown.value = typeof published === "number" ? text.replaceAll("_", "") : text;
      if ("checked" in input) input.checked = text === "true";
    }
    refresh();
    return {
      refresh,
      label: element("label", {}, element("code", {}, name), " ", input, " ", shown),
    };
  });
  return {
    element: element("div", { className: "controls" }, ...controls.map(({ label }) => label)),
    refresh: () => controls.forEach((control) => control.refresh()),
  };
}
