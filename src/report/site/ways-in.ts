// The cards at the top of the front page, which its notebook lists under `ways-in`.
import { z } from "zod";
import { warn } from "../../warnings.js";

const way = z.object({ title: z.string(), text: z.string().default(""), link: z.string() });

export type WayIn = z.infer<typeof way>;

/** The anchor of a category's heading on the front page. */
export function categoryAnchor(category: string): string {
  return (category.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["reports"]).join("-");
}

/**
 * The ways whose link leads somewhere: to one of `places`, or to another site. A build of only some
 * notebooks lacks the others' pages, so a way that leads nowhere is left out without a warning.
 */
export function waysIn(given: unknown, places: ReadonlySet<string>, notebook: string): WayIn[] {
  if (given === undefined) return [];
  const { data: ways } = z.array(way).safeParse(given);
  if (!ways) {
    warn(`In the notebook "${notebook}", "ways-in" is not a list of titles and links.`, {
      hint: 'Write each entry as { title: Learn, text: Five short lessons., link: "#lessons" }.',
    });
    return [];
  }
  const pageOf = (link: string): string =>
    link.startsWith("#") ? link : link.replace(/[?#].*/, "");
  return ways.filter(({ link }) => /^https?:\/\//.test(link) || places.has(pageOf(link)));
}
