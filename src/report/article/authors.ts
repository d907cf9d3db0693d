// Authors and their affiliations, in the forms that Quarto and Pandoc take.
import { InputError, suggest } from "../../errors.js";
import type { Notebook } from "../../notebook/notebook-types.js";
import { isObject, objectOr } from "../../objects.js";
import { warn } from "../../warnings.js";
import type { Place } from "../prose/citations/bibliography.js";
import { placeOfKey } from "./front-matter.js";

export interface Author {
  name: string;
  /** The numbers of their affiliations, from 1. */
  affiliations: number[];
  email?: string;
  url?: string;
  /** The address of their ORCID record. */
  orcid?: string;
  /** Such as "Corresponding author", their roles, or a note of their own. */
  notes: string[];
}

export interface Byline {
  authors: Author[];
  affiliations: string[];
}

const NAME_PARTS = ["given", "dropping-particle", "non-dropping-particle", "family"];
const AFFILIATION_PARTS = [
  ...["group", "department", "name", "address"],
  ...["city", "region", "state", "postal-code", "country"],
];
/** Identifiers of an institution are not printed in a byline. */
const AFFILIATION_KEYS = [
  ...AFFILIATION_PARTS,
  "id",
  "ref",
  "number",
  "url",
  "ror",
  "isni",
  "ringgold",
];
const ATTRIBUTES = {
  corresponding: "Corresponding author",
  "equal-contributor": "Contributed equally",
  deceased: "Deceased",
};
const AUTHOR_KEYS = [
  ...["name", "id", "affiliation", "affiliations", "institute", "email", "url", "orcid"],
  ...["degrees", "note", "acknowledgements", "role", "roles", "attributes"],
  ...Object.keys(ATTRIBUTES),
];

const listOf = (value: unknown): unknown[] => [value ?? []].flat();

function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

function joined(fields: Record<string, unknown>, keys: string[], separator: string): string {
  return keys.flatMap((key) => textOf(fields[key]) ?? []).join(separator);
}

function warnOfOthers(
  fields: Record<string, unknown>,
  known: string[],
  of: string,
  place: Place,
): void {
  for (const key of Object.keys(fields).filter((name) => !known.includes(name))) {
    warn(`The "${key}" of ${of} is not shown.`, { ...place, hint: suggest(key, known) });
  }
}

function nameOf(author: unknown, place: Place): string {
  const { name = author, degrees } = objectOr(author);
  const parts = objectOr(name);
  const text = textOf(name) ?? textOf(parts.literal) ?? joined(parts, NAME_PARTS, " ");
  if (text !== "" || name === "") return [text, ...listOf(degrees).map(textOf)].join(", ");
  const hint = "An author is a name, or fields such as name and affiliation.";
  throw new InputError(`In the front matter, the author ${JSON.stringify(author)} has no name.`, {
    ...place,
    hint,
  });
}

/** `shared` are the affiliations that have an `id`, by which authors can refer to them. */
function affiliationText(given: unknown, shared: unknown[], place: Place): string | undefined {
  const fields = objectOr(given);
  const id = textOf(given) ?? textOf(fields.ref);
  const named = shared.find((one) => id !== undefined && textOf(objectOr(one).id) === id);
  if (named === undefined && fields.ref !== undefined) {
    const ids = shared.flatMap((one) => textOf(objectOr(one).id) ?? []);
    warn(`No affiliation has the id "${id}".`, { ...place, hint: suggest(id ?? "", ids) });
    return undefined;
  }
  const found = named ?? given;
  return isObject(found) ? joined(found, AFFILIATION_PARTS, ", ") : textOf(found);
}

function notesOf(author: Record<string, unknown>): string[] {
  const has = (name: string): boolean =>
    author[name] === true ||
    objectOr(author.attributes)[name] === true ||
    listOf(author.attributes).includes(name);
  const roles = listOf(author.roles ?? author.role).flatMap(
    (role) =>
      textOf(role) ??
      Object.entries(objectOr(role)).map(([name, share]) => `${name} (${textOf(share)})`),
  );
  return [
    ...Object.entries(ATTRIBUTES).flatMap(([name, words]) => (has(name) ? [words] : [])),
    ...(roles.length > 0 ? [`Roles: ${roles.join(", ")}`] : []),
    ...[author.note, author.acknowledgements].flatMap((note) => textOf(note) ?? []),
  ];
}

function contactsOf({ email, url, orcid }: Record<string, unknown>): Partial<Author> {
  const site = textOf(url);
  const id = textOf(orcid)?.split("/").at(-1);
  return {
    email: textOf(email),
    url: site === undefined || /^https?:\/\//.test(site) ? site : `https://${site}`,
    orcid: id && `https://orcid.org/${id}`,
  };
}

const affiliationsIn = ({
  affiliation,
  affiliations,
  institute,
}: Record<string, unknown>): unknown[] => [affiliation, affiliations, institute].flatMap(listOf);

export function readByline(notebook: Omit<Notebook, "cells">): Byline {
  const { frontMatter } = notebook;
  const key = "author" in frontMatter ? "author" : "authors";
  const place = placeOfKey(notebook, key);
  const given = listOf(frontMatter[key]);
  const common = affiliationsIn(frontMatter);
  const own = given.map((author) => affiliationsIn(objectOr(author)));
  const all = [...common, ...own.flat()];
  for (const one of all) warnOfOthers(objectOr(one), AFFILIATION_KEYS, "an affiliation", place);

  const textsOf = (list: unknown[]): string[] =>
    list.flatMap((one) => affiliationText(one, all, place) ?? []);
  const ownTexts = own.map(textsOf);
  const affiliations = [...new Set([...ownTexts.flat(), ...textsOf(common)])];
  const authors = given.map((author, index): Author => {
    const fields = objectOr(author);
    const name = nameOf(author, place);
    warnOfOthers(fields, [...AUTHOR_KEYS, ...NAME_PARTS], name, place);
    const numbers = ownTexts[index].map((text) => affiliations.indexOf(text) + 1);
    return { name, affiliations: numbers, ...contactsOf(fields), notes: notesOf(fields) };
  });
  return { authors, affiliations };
}
