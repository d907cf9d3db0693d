// Answers `pandoc --version` and `pandoc --defaults FILE` with the packaged Pandoc.
import { readFileSync, writeFileSync } from "node:fs";
import { convert, query } from "pandoc-wasm";

if (process.argv[2] === "--version") {
  console.log(`pandoc ${query({ query: "version" })}`);
} else {
  const { "log-file": logFile, ...options } = JSON.parse(readFileSync(process.argv[3], "utf8"));
  const { files, warnings } = await convert(options, readFileSync(0, "utf8"), {});
  const output = options["output-file"];
  writeFileSync(output, new Uint8Array(await files[output].arrayBuffer()));
  writeFileSync(logFile, JSON.stringify(warnings));
}
