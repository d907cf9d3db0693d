// The lists that stand for the command's flags.
import { quantities, roleWords } from "../data/tables/roles/vocabulary.js";
import { modeMethods } from "../demography/mode/modal-age.js";
import type { MeasureOptions } from "../measure/measure-options.js";
import { labelledList, type Choice } from "./form-parts.js";

export type ChangeOptions = (options: MeasureOptions) => void;

const METHOD_WORDS = new Map([
  ["auto", "auto (recommended)"],
  ["kannisto", "kannisto (a parabola through the peak)"],
  ["discrete", "discrete (the age with most deaths)"],
  ["pspline", "pspline (a smooth curve)"],
]);

export function methodList(options: MeasureOptions, change: ChangeOptions): HTMLElement {
  const methods = ["auto" as const, ...modeMethods.filter((name) => name !== "auto")];
  return labelledList("Method", {
    id: "method",
    choices: methods.map((name) => [
      name,
      METHOD_WORDS.get(name) ?? `${name} (a law of mortality)`,
    ]),
    chosen: options.method ?? "auto",
    onChoose: (value) => change({ ...options, method: methods.find((name) => name === value) }),
  });
}

type Setting = "sex" | "decimal" | "lastAge" | "closure" | "quantity";

const SETTINGS: [Setting, string, Choice[]][] = [
  [
    "sex",
    "Sex (--sex)",
    [
      ["", "as the file says"],
      ["female", "female"],
      ["male", "male"],
      ["total", "both together"],
    ],
  ],
  [
    "decimal",
    "Decimal mark (--decimal)",
    [
      ["", "as the numbers show"],
      [".", "point"],
      [",", "comma"],
    ],
  ],
  [
    "lastAge",
    "Last age (--last-age)",
    [
      ["", "as the numbers show"],
      ["open", "includes all older ages"],
      ["closed", "is that age alone"],
    ],
  ],
  [
    "closure",
    "A table that stops early (--closure)",
    [
      ["", "is left open"],
      ["logistic", "goes on by a logistic curve"],
      ["constant", "goes on at its last rate"],
    ],
  ],
  [
    "quantity",
    "Columns of years hold (--quantity)",
    [["", "what the title says"], ...quantities.map((name): Choice => [name, roleWords[name]])],
  ],
];

/** Each list names its flag, because messages advise by that name. */
export function readingLists(options: MeasureOptions, change: ChangeOptions): HTMLElement[] {
  return SETTINGS.map(([setting, label, choices]) =>
    labelledList(label, {
      id: `setting-${setting}`,
      choices,
      chosen: options[setting] ?? "",
      onChoose: (value) => change({ ...options, [setting]: value === "" ? undefined : value }),
    }),
  );
}
