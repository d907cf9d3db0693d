import { findAll } from "./dom.js";

/** Filters the list of claims. The address keeps the choice, so that it can be linked to. */
export function filterClaims(form: HTMLFormElement): void {
  const selects = [...form.querySelectorAll("select")];
  const rows = findAll("#claims tbody tr");
  function apply(): void {
    const chosen = selects.filter(({ value }) => value !== "");
    for (const row of rows)
      row.hidden = chosen.some(({ name, value }) => row.dataset[name] !== value);
    const shown = rows.filter((row) => !row.hidden).length;
    form.querySelector("output")?.replaceChildren(`${shown} of ${rows.length} shown`);
    const query = new URLSearchParams(chosen.map(({ name, value }) => [name, value]));
    history.replaceState(null, "", `#${query.toString()}`);
  }
  const asked = new URLSearchParams(location.hash.slice(1));
  for (const select of selects) select.value = asked.get(select.name) ?? "";
  form.onchange = apply;
  form.hidden = false;
  apply();
}
