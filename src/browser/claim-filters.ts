import { findAll } from "./dom.js";

/** Filters the list of claims. The address keeps the choice, so that it can be linked to. */
export function filterClaims(form: HTMLFormElement): void {
  const selects = [...form.querySelectorAll("select")];
  const rows = findAll("#claims tbody tr");
  const chosen = (): HTMLSelectElement[] => selects.filter(({ value }) => value !== "");

  function showChosenRows(): void {
    const filters = chosen();
    for (const row of rows) {
      row.hidden = filters.some(({ name, value }) => row.dataset[name] !== value);
    }
    const shown = rows.filter((row) => !row.hidden).length;
    form.querySelector("output")?.replaceChildren(`${shown} of ${rows.length} shown`);
  }

  /** An address that names no filter is an ordinary anchor, and the browser scrolls to it. */
  function followAddress(): void {
    const asked = new URLSearchParams(location.hash.slice(1));
    for (const select of selects) select.value = asked.get(select.name) ?? "";
    showChosenRows();
    if (chosen().length > 0) form.scrollIntoView();
  }

  form.onchange = () => {
    showChosenRows();
    const query = new URLSearchParams(chosen().map(({ name, value }) => [name, value]));
    history.replaceState(null, "", `#${query.toString()}`);
  };
  form.hidden = false;
  addEventListener("hashchange", followAddress);
  followAddress();
}
