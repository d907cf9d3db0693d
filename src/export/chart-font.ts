import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Arimo has the widths of Arial, by which the charts were laid out. */
export const CHART_FONT = "Arimo";

const FILES = [
  "400Regular/Arimo_400Regular.ttf",
  "400Regular_Italic/Arimo_400Regular_Italic.ttf",
  "700Bold/Arimo_700Bold.ttf",
  "700Bold_Italic/Arimo_700Bold_Italic.ttf",
];

export function chartFontPaths(): string[] {
  const { resolve } = createRequire(import.meta.url);
  return FILES.map((file) => resolve(`@expo-google-fonts/arimo/${file}`));
}

export const chartFontFiles = (): Buffer[] => chartFontPaths().map((file) => readFileSync(file));

/** Names the font that we bring, so that a chart looks the same on every machine. */
export function withChartFont(svg: string): string {
  return svg.replace(
    / font-family="[^"]*(?:Arial|sans-serif)[^"]*"/g,
    ` font-family="${CHART_FONT}"`,
  );
}

/** The distinct letters of a text that lie outside the scripts of the fonts that we bring. */
export function lettersOfOtherScripts(text: string): string[] {
  const others =
    /[^\P{L}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]|\p{Emoji_Presentation}/gu;
  return [...new Set(text.match(others))];
}
