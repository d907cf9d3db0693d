/** The sign before the fraction. The other one may group thousands. */
export type DecimalMark = "." | ",";

const shapes: Record<DecimalMark, RegExp> = {
  ".": /^[-+]?((\d+|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  ",": /^[-+]?((\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?|,\d+)(e[-+]?\d+)?$/i,
};

const tidy = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/(?<=\d)[\s'’](?=\d{3})/g, "")
    .replace("−", "-");

/** Whether a cell stands for a value that is not known. */
export const isMissing = (text: string): boolean => /^(\.*|…|:|n\/?a|nan|null|#n\/a)$/i.test(text);

export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  if (mark === "." && /^\d+(\.\d+)?$/.test(cell)) return Number(cell);
  const text = tidy(cell);
  if (!shapes[mark].test(text)) return undefined;
  const value = Number(text.replaceAll(mark === "." ? "," : ".", "").replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

/** The mark that a cell must have been written with; `"either"` for the likes of `1,234`. */
export function markOf(cell: string): DecimalMark | "either" | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const point = shapes["."].test(tidy(cell));
  const comma = shapes[","].test(tidy(cell));
  return point && comma ? "either" : point ? "." : comma ? "," : undefined;
}
