// Answers `typst --version` and `typst compile … INPUT OUTPUT` with the packaged Typst.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";

if (process.argv[2] === "--version") {
  console.log("typst 0.14.2");
} else {
  const [input, output] = process.argv.slice(-2);
  const compiler = NodeCompiler.create({ workspace: process.cwd() });
  const outcome = compiler.compile({ mainFilePath: path.resolve(input) });
  if (outcome.result) {
    writeFileSync(output, compiler.pdf(outcome.result));
  } else {
    console.error(outcome.takeDiagnostics().shortDiagnostics[0].message);
    process.exitCode = 1;
  }
}
