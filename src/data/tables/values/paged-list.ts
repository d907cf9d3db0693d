const PAGE_BITS = 12;
const PAGE = 1 << PAGE_BITS;

type Page = Float64Array | Uint32Array | Uint16Array;

/** A list of numbers that grows without copying, and takes no more room than its numbers do. */
export class PagedList {
  private readonly pages: Page[] = [];
  private length = 0;

  constructor(private readonly Kind: new (length: number) => Page) {}

  push(value: number): void {
    const place = this.length & (PAGE - 1);
    if (place === 0) this.pages.push(new this.Kind(PAGE));
    this.pages[this.length >>> PAGE_BITS][place] = value;
    this.length++;
  }

  at(index: number): number {
    return this.pages[index >>> PAGE_BITS][index & (PAGE - 1)];
  }
}
