import { expect, test } from "vitest";
import { findAnchors, portableName } from "../../../src/export/anchors.js";
import { captionParts } from "../../../src/export/exhibit-names.js";
import { wordFormat } from "../../../src/export/formats/word-format.js";
import { firstNamed } from "../../../src/export/html-tree.js";
import { lackingConverters } from "../../../src/export/optional-package.js";
import { trimmed, words } from "../../../src/export/pandoc-tree.js";
import { isRecentEnough } from "../../../src/export/programs.js";
import { fittedInches, imagePicture } from "../../../src/export/pictures.js";
import { readBlocks } from "../../../src/export/html-blocks.js";
import { parseReport } from "../../../src/export/read-manuscript.js";

function read(html) {
  const document = parseReport(html);
  const reading = {
    setter: wordFormat.createSetter(),
    anchors: findAnchors(document),
    formulas: new Map(),
    notes: new Map(),
    pictures: [],
    pictureHeight: 7,
  };
  return {
    json: JSON.stringify(readBlocks(document.children, reading)),
    pictures: reading.pictures,
  };
}
const element = (html, name) => firstNamed(parseReport(html), name);

test("what is only for the screen is left out, and a fold is opened", () => {
  const { json } = read(
    '<p class="screen-only">Gone</p><script>Gone</script><details class="whole-table"><summary>Gone</summary>Kept</details>',
  );
  expect(json).toContain("Kept");
  expect(json).not.toContain("Gone");
});

test("a link stays one only if it leads to the web or to an anchor that the manuscript has", () => {
  const links = ["#here", "#absent", "#cell", "files/a.csv", "https://example.org"].map(
    (to) => `<a href="${to}">x</a>`,
  );
  const { json } = read(
    `<h2 id="here">H</h2>${links.join("")}<table><tr><td id="cell">1</td></tr></table>`,
  );
  expect([...json.matchAll(/\["([^"]*)",""\]/g)].map(([, to]) => to)).toEqual([
    "#here",
    "https://example.org",
  ]);
});

test("two pictures of one figure get two files", () => {
  const image = '<img src="data:image/png;base64,AA==">';
  const { pictures } = read(
    `<figure id="fig-a">${image}${image}<figcaption>Two</figcaption></figure>`,
  );
  expect(pictures.map(({ name, type }) => `${name}.${type}`)).toEqual([
    "fig-a.png",
    "fig-a--2.png",
  ]);
});

test("an anchor's name holds nothing that a format would read as markup, and stays distinct", () => {
  expect(["fig-a", "ref-a/b", "ref-a_b", "1>"].map(portableName)).toEqual([
    "fig-a",
    "ref-a_2fb",
    "ref-a_5fb",
    "id-1_3e",
  ]);
});

test("a caption gives up its name only if it starts with one", () => {
  const partsOf = (caption) =>
    captionParts(element(`<figure><figcaption>${caption}</figcaption></figure>`, "figure"));
  expect(partsOf("<b>Table A.1.</b> Text")).toMatchObject({ word: "Table", number: "A.1" });
  expect(partsOf("<b>Bold</b> text")).toMatchObject({ word: "", number: "", rest: { length: 2 } });
});

test("a drawing keeps its size unless the page is too narrow or too short", () => {
  expect(fittedInches('<svg width="288" height="96">', 7)).toBe(3);
  expect(fittedInches('<svg width="960" height="96">', 7)).toBe(6.25);
  expect(fittedInches('<svg viewBox="0 0 480 960">', 7)).toBe(3.5);
});

test("a picture's stated width is taken in any unit", () => {
  const inches = (attribute) =>
    imagePicture(element(`<img ${attribute} src="data:image/jpeg;base64,AA==">`, "img"), 7).inches;
  expect(['width="192"', 'style="width:50%"', 'style="width: 72pt"', ""].map(inches)).toEqual([
    2,
    3.125,
    1,
    undefined,
  ]);
});

test("text loses its control characters and outer spaces, and keeps a no-break space", () => {
  expect(trimmed(words(" a\u0007\u00A0b \n c "))).toEqual([
    { t: "Str", c: "a\u00A0b" },
    { t: "Space" },
    { t: "Str", c: "c" },
  ]);
});

test("a Pandoc on the PATH is taken from version 3.6 on", () => {
  const banners = [
    "pandoc 2.17.1",
    "pandoc 3.5",
    "pandoc 3.6",
    "pandoc.exe 3.10",
    "pandoc 4.0",
    "other 9.9",
  ];
  expect(banners.map((banner) => isRecentEnough("Pandoc", banner))).toEqual([
    false,
    false,
    true,
    true,
    true,
    false,
  ]);
});

test("whoever lacks both converters gets one line that installs them", () => {
  expect(
    lackingConverters(".pdf", ["pandoc-wasm", "@myriaddreamin/typst-ts-node-compiler"]).hint,
  ).toContain("npm install --save-dev pandoc-wasm@1.1 @myriaddreamin/typst-ts-node-compiler@0.7");
});
