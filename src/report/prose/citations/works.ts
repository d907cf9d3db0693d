export interface CslName {
  family?: string;
  given?: string;
  literal?: string;
  "non-dropping-particle"?: string;
}

/** A work as CSL-JSON. Only the fields that we read ourselves are named. */
export interface CslItem {
  [field: string]: unknown;
  id: string;
  author?: CslName[];
  editor?: CslName[];
  issued?: { "date-parts"?: (number | string)[][]; literal?: string; raw?: string };
  title?: string;
}

/** A work, as the templates see it. */
export interface Work {
  key: string;
  /** As a sentence names its authors: `Thatcher et al.` */
  names: string;
  year: string;
  /** The full reference, in the report's style. */
  html: string;
}

export interface Reference extends Work {
  csl: CslItem;
}

/** How Pandoc, and so our CSL-JSON, keeps BibTeX's `and others`. */
export const OTHERS = "others";

const surname = (name: CslName): string =>
  name.literal ?? [name["non-dropping-particle"], name.family].filter(Boolean).join(" ");

export function namesOf({ id, author, editor, title }: CslItem): string {
  const surnames = (author ?? editor ?? []).map(surname);
  if (surnames.length === 0) return title?.replace(/<[^>]*>/g, "") ?? id;
  const isShortened = surnames.length > 2 || surnames.at(-1) === OTHERS;
  return isShortened ? `${surnames[0]} et al.` : surnames.join(" and ");
}

export function yearOf({ issued }: CslItem): string {
  return String(issued?.["date-parts"]?.at(0)?.at(0) ?? issued?.literal ?? issued?.raw ?? "n.d.");
}
