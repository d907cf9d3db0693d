import { tokenizer } from "acorn";
import { messageOf } from "../../errors.js";
import { parseCode } from "../code/parse-code.js";

function failureOf(attempt: () => unknown): string {
  try {
    attempt();
    return "";
  } catch (error) {
    return messageOf(error);
  }
}

/** Whether code stops inside a template literal or a block comment. */
export function endsInsideLiteral(source: string): boolean {
  if (!/`|\/\*/.test(source)) return false;
  // Without types in mind, the tokenizer takes `x! / 2` for the start of a regular expression.
  const plain = source.replace(/(?<=[\w)\]])!(?= *\/)/g, "");
  const failure = failureOf(() => [...tokenizer(`${plain}\n`, { ecmaVersion: "latest" })]);
  return (
    /^Unterminated (template|comment)/.test(failure) &&
    failureOf(() => parseCode({ source, file: "", line: 1 })) !== ""
  );
}

/** Whether code stops with a bracket still open, as inside a function. */
export function endsInsideBrackets(source: string): boolean {
  let depth = 0;
  failureOf(() => {
    for (const { type } of tokenizer(source, { ecmaVersion: "latest" })) {
      if (/^(\$?\{|\(|\[)$/.test(type.label)) depth++;
      else if (/^[)\]}]$/.test(type.label)) depth--;
    }
  });
  return depth > 0;
}
