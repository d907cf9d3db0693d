import { escapeHtml } from "../../display/html.js";

interface Name {
  family?: string;
  given?: string;
  "non-dropping-particle"?: string;
}

/** The fields of CSL JSON that a reference shows. */
export interface CslItem {
  "citation-key": string;
  author?: Name[];
  editor?: Name[];
  issued?: { "date-parts"?: number[][] };
  title?: string;
  "container-title"?: string;
  volume?: string | number;
  issue?: string | number;
  page?: string;
  publisher?: string;
  note?: string;
  DOI?: string;
  URL?: string;
}

/** A work in author-year style. */
export interface Work {
  key: string;
  /** As a citation names its authors: `Thatcher et al.` */
  names: string;
  year: string;
  /** The full reference. */
  html: string;
}

const surname = (name: Name): string =>
  [name["non-dropping-particle"], name.family].filter(Boolean).join(" ");

function withInitials(name: Name): string {
  const initials = name.given?.replace(/(\p{L})[\p{L}\p{M}]*\.?/gu, "$1.");
  return initials ? `${surname(name)}, ${initials}` : surname(name);
}

const listOf = (items: string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1) ?? ""}`;

/** BibTeX's markup arrives as tags. Italics stay, and the rest is text. */
function richText(text: string): string {
  const bare = text.replace(/<\/?(span|b|sup|sub)\b[^>]*>/g, "");
  return escapeHtml(bare).replace(/&lt;i&gt;(.*?)&lt;\/i&gt;/g, "<i>$1</i>");
}

function sourceOf({ "container-title": journal, volume, issue, page }: CslItem): string {
  const place = `${volume ?? ""}${issue ? `(${issue})` : ""}`;
  const pages = page?.replace(/-+/, "–");
  const numbers = escapeHtml([place, pages].filter(Boolean).join(": "));
  return `${journal ? `<i>${richText(journal)}</i>` : ""} ${numbers}`.trim();
}

function linkOf({ DOI, URL }: CslItem): string {
  const address = DOI ? `https://doi.org/${DOI}` : URL;
  if (!address || !/^https?:/.test(address)) return "";
  return `<a href="${escapeHtml(address)}">${escapeHtml(DOI ? `doi:${DOI}` : address)}</a>`;
}

export function describeWork(item: CslItem): Work {
  const people = item.author ?? item.editor ?? [];
  const surnames = people.map(surname);
  const names = surnames.length > 2 ? `${surnames[0]} et al.` : listOf(surnames);
  const year = String(item.issued?.["date-parts"]?.at(0)?.at(0) ?? "n.d.");
  const sentences = [
    escapeHtml(`${listOf(people.map(withInitials))} (${year})`.trim()),
    richText(item.title ?? ""),
    sourceOf(item),
    richText(item.publisher ?? ""),
    richText(item.note ?? ""),
  ]
    .filter(Boolean)
    .map((sentence) => (/[.?!]$/.test(sentence) ? sentence : `${sentence}.`));
  const key = item["citation-key"];
  const html = [...sentences, linkOf(item)].join(" ").trim();
  return { key, names: names || (item.title ?? key), year, html };
}
