import { element } from "../browser/dom.js";

/** A value, and the words that show it. */
export type Choice = readonly [value: string, words: string];

export interface ListOptions {
  /** Stays the same when the page is drawn again, so that the list can keep the focus. */
  id: string;
  choices: readonly Choice[];
  chosen: string;
  onChoose: (value: string) => void;
}

export function list({ id, choices, chosen, onChoose }: ListOptions): HTMLSelectElement {
  const select = element("select", { id });
  for (const [value, words] of choices) {
    select.append(element("option", { value, selected: value === chosen }, words));
  }
  select.addEventListener("change", () => onChoose(select.value));
  return select;
}

export function labelledList(label: string, options: ListOptions): HTMLElement {
  return element(
    "div",
    { className: "field" },
    element("label", { htmlFor: options.id }, label),
    list(options),
  );
}

export function button(words: string, onClick: () => void): HTMLButtonElement {
  return element("button", { type: "button", onclick: onClick }, words);
}

/** A button that saves a file. Its content is made only when it is asked for. */
export function downloadButton(
  words: string,
  name: string,
  content: () => BlobPart,
): HTMLButtonElement {
  return button(words, () => {
    const href = URL.createObjectURL(new Blob([content()]));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

export function bulletList(sentences: readonly string[], className = ""): HTMLElement[] {
  const items = sentences.map((sentence) => element("li", {}, sentence));
  return items.length === 0 ? [] : [element("ul", { className }, ...items)];
}

/** Fills a part of the page anew. The control that had the focus keeps it, if it is still there. */
export function refill(part: HTMLElement, children: readonly Node[]): void {
  const focused = document.activeElement?.id;
  part.replaceChildren(...children);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}
