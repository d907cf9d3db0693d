import { expect, test } from "vitest";
import { selfContained } from "../../../../src/report/site/single-file.js";

test("scripts, fonts and downloads are put into the page, and other addresses are left", () => {
  const files = new Map([
    ["assets/page.js", "A"],
    ["assets/style.css", "a{src:url(f.woff2)}"],
    ["assets/f.woff2", Uint8Array.of(66)],
    ["one/files/a b.csv", "C"],
  ]);
  const page =
    '<link rel="stylesheet" href="../assets/style.css"><script defer src="../assets/page.js"><a download href="files/a%20b.csv"><a download href="gone%.csv">';
  expect(selfContained(page, "one", files)).toBe(
    "<style>a{src:url(data:font/woff2;base64,Qg==)}</style>" +
      '<script defer src="data:text/javascript;charset=utf-8;base64,QQ==">' +
      '<a download="a b.csv" href="data:text/csv;charset=utf-8;base64,Qw==">' +
      '<a download="gone%.csv" href="gone%.csv">',
  );
});
