import { findAll } from "./dom.js";

/** A section counts as the one being read once its heading is in this upper share of the screen. */
const READING_LINE = 0.3;

/** Opens the contents where they stand in the margin, and marks the section that is being read. */
export function markReadingPlace(contents: HTMLElement): void {
  const list = contents.querySelector("details");
  if (list && getComputedStyle(contents).position === "absolute") list.open = true;

  const links = findAll('a[href^="#"]', contents);
  function hasBegun(link: HTMLElement): boolean {
    const heading = document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
    if (!heading || heading.closest("details:not([open])") || !heading.offsetParent) return false;
    return heading.getBoundingClientRect().top < innerHeight * READING_LINE;
  }

  function mark(): void {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const current = atEnd ? links.at(-1) : links.filter(hasBegun).at(-1);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  }
  addEventListener("scroll", mark, { passive: true });
  mark();
}
