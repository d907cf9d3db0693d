/** The size of a chart's labels, in pixels. */
export const LABEL_SIZE = 12;

/** Arial's widths as shares of the text's size, rounded up to a few classes of character. */
function shareOf(character: string): number {
  if (/[ijlftI.,:;'!|() -]/.test(character)) return 0.3;
  if (/[mwMW%]/.test(character)) return 0.86;
  if (/\p{Lu}/u.test(character)) return 0.7;
  return (character.codePointAt(0) ?? 0) >= 0x2e80 ? 1 : 0.56;
}

/** About how many pixels a label needs, for choices that are made before anything is drawn. */
export function textWidth(text: unknown): number {
  let width = 0;
  for (const character of String(text)) width += shareOf(character) * LABEL_SIZE;
  return Math.ceil(width);
}
