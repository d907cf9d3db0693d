import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { warn } from "../warnings.js";
import { CHART_FONT, chartFontFiles, lettersOfOtherScripts, withChartFont } from "./chart-font.js";
import { TEXT_INCHES, type Picture } from "./pictures.js";

/** What journals commonly ask of line art in colour. */
const DOTS_PER_INCH = 600;

let started: Promise<void> | undefined;

/** An SVG picture as a PNG on white, at print resolution. */
export async function toPng({ name, bytes, inches = TEXT_INCHES }: Picture): Promise<Uint8Array> {
  const { resolve } = createRequire(import.meta.url);
  started ??= initWasm(readFileSync(resolve("@resvg/resvg-wasm/index_bg.wasm")));
  await started;

  const svg = withChartFont(new TextDecoder().decode(bytes));
  const missing = lettersOfOtherScripts(svg.replace(/<[^>]*>/g, ""));
  if (missing.length > 0) {
    warn(
      `The picture ${name} is drawn without these letters, which its font lacks: ${missing.join("")}`,
      {
        hint: "Export to Markdown, and put the picture's SVG file in its place.",
      },
    );
  }
  const drawing = new Resvg(svg, {
    background: "white",
    fitTo: { mode: "width", value: Math.ceil(inches * DOTS_PER_INCH) },
    font: {
      fontBuffers: chartFontFiles(),
      defaultFontFamily: CHART_FONT,
      sansSerifFamily: CHART_FONT,
    },
  });
  const image = drawing.render();
  const png = image.asPng();
  image.free();
  drawing.free();
  return png;
}
