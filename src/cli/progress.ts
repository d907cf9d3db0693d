/** One line on standard error that is rewritten in place, on a terminal only. */
export interface Progress {
  show(text: string): void;
  /** Prints a line that stays, terminal or not. */
  log(text: string): void;
  clear(): void;
}

export function createProgress(): Progress {
  const stream = process.stderr;
  const show = (text: string): void => {
    if (stream.isTTY) stream.write(`\r\x1b[2K${text.slice(0, (stream.columns || 80) - 1)}`);
  };
  return {
    show,
    clear: () => show(""),
    log(text) {
      show("");
      stream.write(`${text}\n`);
    },
  };
}
