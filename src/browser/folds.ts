// Folded sections and tables open for a link into them, for a click on their picture, and for print.
import { find, findAll } from "./dom.js";

function reveal(target: HTMLElement): void {
  for (const fold of findAll("details")) {
    if (fold.contains(target)) fold.setAttribute("open", "");
  }
  const filter = target.closest(".whole-table")?.querySelector<HTMLInputElement>(".only-differing");
  if (filter && !target.checkVisibility()) filter.checked = false;
  // A link to a folded exhibit means the exhibit, and not the line that stands for it.
  if (target.matches(".cell")) find(":scope > .fold", target)?.setAttribute("open", "");
  target.scrollIntoView({ block: target.matches("td") ? "center" : "start", inline: "nearest" });
}

function revealAddress(hash: string): void {
  const id = new URLSearchParams(`id=${hash.slice(1).replaceAll("+", "%2B")}`).get("id");
  const target = id ? document.getElementById(id) : null;
  if (target && (target.closest("details") ?? find(":scope > .fold", target))) reveal(target);
}

function revealSquare(square: HTMLElement): void {
  const table = square.closest(".verdict-grid")?.nextElementSibling;
  const cells = table ? findAll("[data-claim]", table) : [];
  const cell = cells.find(({ dataset }) => dataset.claim === square.dataset.square);
  if (!cell) return;
  for (const other of findAll(".claim.found")) other.classList.remove("found");
  cell.classList.add("found");
  reveal(cell);
}

function openForPrinting(): void {
  const closed = findAll(":is(.fold, .whole-table, .difference details):not([open])");
  for (const fold of closed) fold.setAttribute("open", "");
  const closeAgain = (): void => closed.forEach((fold) => fold.removeAttribute("open"));
  addEventListener("afterprint", closeAgain, { once: true });
}

export function openFoldsWhenNeeded(): void {
  addEventListener("hashchange", () => revealAddress(location.hash));
  addEventListener("beforeprint", openForPrinting);
  addEventListener("click", ({ target }) => {
    if (target instanceof HTMLElement && target.matches("[data-square]")) revealSquare(target);
  });
  revealAddress(location.hash);
}
