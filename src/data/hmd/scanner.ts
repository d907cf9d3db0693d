import { decode } from "../encoding.js";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const DOT = 46;
const ZERO = 48;
/** With no more digits than this, a decimal is one exact integer over another. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** A stretch of a file, by byte offsets, and the number of its first line. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

/** Walks the blank-separated words of a text without making a string of any. */
export class Scanner {
  line: number;
  /** Where the current line starts. */
  lineStart: number;
  /** Where the current word starts; it ends at `position`. */
  start: number;
  position: number;
  private readonly end: number;

  constructor(
    private readonly bytes: Uint8Array,
    span: Span,
  ) {
    this.lineStart = span.start;
    this.start = span.start;
    this.position = span.start;
    this.end = span.end;
    this.line = span.line;
  }

  get done(): boolean {
    return this.position >= this.end;
  }

  /** Moves to the first word of the next line that has any; false at the end. */
  row(): boolean {
    if (this.position > this.lineStart) this.nextLine();
    while (!this.done) {
      if (this.word()) return true;
      this.nextLine();
    }
    return false;
  }

  /** Moves to the next word of this line, if it has one. */
  word(): boolean {
    const { bytes, end } = this;
    let i = this.position;
    while (i < end && (bytes[i] === SPACE || bytes[i] === TAB)) i++;
    this.start = i;
    for (; i < end; i++) {
      const byte = bytes[i];
      if (byte <= SPACE && (byte === SPACE || byte === LF || byte === CR || byte === TAB)) break;
    }
    this.position = i;
    return i > this.start;
  }

  private nextLine(): void {
    const { bytes, end } = this;
    let i = this.position;
    while (i < end && bytes[i] !== LF && bytes[i] !== CR) i++;
    this.position = i + (bytes[i] === CR && bytes[i + 1] === LF ? 2 : 1);
    this.lineStart = this.position;
    this.line++;
  }

  /** Whether the current word repeats the one at these offsets. */
  repeats(start: number, end: number): boolean {
    const { bytes } = this;
    if (end - start !== this.position - this.start) return false;
    const shift = this.start - start;
    for (let i = start; i < end; i++) {
      if (bytes[i] !== bytes[i + shift]) return false;
    }
    return true;
  }

  /** The current word as a plain decimal such as `12.50`, or -1 if it is anything else. */
  decimal(): number {
    const { bytes, start, position } = this;
    let digits = 0;
    let point = -1;
    for (let i = start; i < position; i++) {
      const digit = bytes[i] - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (bytes[i] === DOT && point < 0) point = i;
      else return -1;
    }
    const count = position - start - (point < 0 ? 0 : 1);
    if (count === 0 || count > EXACT_DIGITS) return -1;
    return point < 0 ? digits : digits / POWERS_OF_TEN[position - point - 1];
  }

  text(): string {
    return decode(this.bytes.subarray(this.start, this.position));
  }

  /** The whole of the current line. Moves on to the next. */
  takeLine(): string {
    const start = this.lineStart;
    this.nextLine();
    return decode(this.bytes.subarray(start, Math.min(this.position, this.end))).trim();
  }
}
