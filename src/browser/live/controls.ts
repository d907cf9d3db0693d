// A control for each parameter. It rewrites the value in the cell, so the code stays the one truth.
import type { EditorView } from "@codemirror/view";
import type { Parameter, ParameterValue } from "../../notebook/notebook-types.js";
import { locateValues, type ValuePlace } from "../../notebook/parameter-text.js";
import { valueWritten } from "../../notebook/parameters.js";
import { element } from "../dom.js";
import { controlFor, fieldText, literalFromField, type Control } from "./control-values.js";

type Input = HTMLInputElement | HTMLSelectElement;

export interface Controls {
  element: HTMLElement;
  /** Shows the values that the code now has. */
  refresh(): void;
}

function inputFor(control: Control): Input {
  if (!("choices" in control)) return element("input", control);
  return element("select", {}, ...control.choices.map((choice) => element("option", {}, choice)));
}

const textOf = (input: Input): string =>
  "checked" in input && input.type === "checkbox" ? String(input.checked) : input.value;

function showValue(input: Input, value: ParameterValue): void {
  const text = fieldText(value);
  if ("checked" in input) input.checked = value === true;
  else if (![...input.options].some((option) => option.value === text)) {
    // The code or the command line may give a value that the comment does not list.
    input.append(element("option", { hidden: true }, text));
  }
  input.value = text;
}

function createControl(
  editor: EditorView,
  { name, published }: Parameter,
  comment: string,
  onInput: (isSlider: boolean) => void,
): { label: HTMLElement; show: (value: ParameterValue) => void } {
  const input = inputFor(controlFor(published, comment));
  const isSlider = input.type === "range";
  const readout = element("output", { hidden: !isSlider });
  input.name = name;
  input.addEventListener(isSlider ? "input" : "change", () => {
    const place = locateValues(editor.state.doc.toString()).get(name);
    const insert = literalFromField(textOf(input), published);
    if (!place || insert === undefined) return;
    editor.dispatch({ changes: { from: place.from, to: place.to, insert } });
    onInput(isSlider);
  });
  return {
    label: element("label", {}, element("code", {}, name), " ", input, " ", readout),
    show(value) {
      showValue(input, value);
      readout.value = fieldText(value);
    },
  };
}

export function createControls(
  editor: EditorView,
  parameters: readonly Parameter[],
  onInput: (isSlider: boolean) => void,
): Controls {
  const container = element("div", { className: "controls" });
  const controls = new Map<string, ReturnType<typeof createControl>>();

  function show(parameter: Parameter, { from, to, comment }: ValuePlace, code: string): void {
    const known = controls.get(parameter.name);
    const control = known ?? createControl(editor, parameter, comment, onInput);
    if (!known) container.append(control.label);
    controls.set(parameter.name, control);
    control.show(valueWritten(code.slice(from, to)));
  }

  function refresh(): void {
    const code = editor.state.doc.toString();
    const places = locateValues(code);
    for (const parameter of parameters) {
      const place = places.get(parameter.name);
      if (place) show(parameter, place, code);
    }
  }

  refresh();
  return { element: container, refresh };
}
