const PAGE_BITS = 12;
const PAGE = 1 << PAGE_BITS;

/** A full page, in the least room that keeps every number exact. */
type Page =
  | { readonly kind: "counting"; readonly first: number }
  | { readonly kind: "scaled"; readonly units: Uint8Array | Uint32Array; readonly scale: number }
  | { readonly kind: "plain"; readonly numbers: Float64Array };

/** Counts have no decimals or two, and rates often have six. */
const SCALES = [1, 100, 1e6];

function scaled(numbers: Float64Array, scale: number): Page | undefined {
  const units = new Uint32Array(PAGE);
  let highest = 0;
  for (let at = 0; at < PAGE; at++) {
    units[at] = Math.round(numbers[at] * scale);
    if (!Object.is(units[at] / scale, numbers[at])) return undefined;
    highest = Math.max(highest, units[at]);
  }
  return { kind: "scaled", units: highest < 256 ? new Uint8Array(units) : units, scale };
}

function packed(numbers: Float64Array): Page {
  const first = numbers[0];
  if (numbers.every((number, at) => Object.is(number, first + at)))
    return { kind: "counting", first };
  for (const scale of SCALES) {
    const page = scaled(numbers, scale);
    if (page) return page;
  }
  return { kind: "plain", numbers: numbers.slice() };
}

/** A list of numbers that grows without copying, for the ten million rows of a long file. */
export class PagedList {
  private readonly pages: Page[] = [];
  /** The numbers after the last full page. */
  private latest = new Float64Array(64);
  private filled = 0;

  push(number: number): void {
    if (this.filled === this.latest.length) this.makeRoom();
    this.latest[this.filled] = number;
    this.filled++;
  }

  at(index: number): number {
    const place = index & (PAGE - 1);
    const number = index >>> PAGE_BITS;
    if (number === this.pages.length) return this.latest[place];
    const page = this.pages[number];
    if (page.kind === "counting") return page.first + place;
    return page.kind === "scaled" ? page.units[place] / page.scale : page.numbers[place];
  }

  private makeRoom(): void {
    if (this.filled === PAGE) {
      this.pages.push(packed(this.latest));
      this.filled = 0;
      return;
    }
    const larger = new Float64Array(4 * this.filled);
    larger.set(this.latest);
    this.latest = larger;
  }
}
