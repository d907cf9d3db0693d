const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const PARTS = "year|quarter|month|week|date|day|dayofyear|hours|minutes|seconds|milliseconds";
const LOCAL_CALL = new RegExp(
  String.raw`${QUOTED}|(?<![\w.$])(${PARTS}|time(?:Format|Parse|Offset|Sequence))(?=\s*\()`,
  "g",
);
const TOKEN = new RegExp(String.raw`${QUOTED}|(?<![\w.$])datetime\s*\(|[^]`, "g");

/** `datetime(year, month)` is local, but `datetime(timestamp)` is not. Only commas tell them apart. */
function withUtcDatetimes(expression: string): string {
  const open: { isDatetime: boolean; hasComma: boolean; at: number }[] = [];
  const tokens: string[] = expression.match(TOKEN) ?? [];
  for (const [at, token] of tokens.entries()) {
    const isDatetime = token.startsWith("datetime");
    if (isDatetime || "([{".includes(token)) open.push({ isDatetime, hasComma: false, at });
    const innermost = open.at(-1);
    if (!innermost) continue;
    if (token === ",") innermost.hasComma = true;
    if (!")]}".includes(token)) continue;
    open.pop();
    if (innermost.isDatetime && innermost.hasComma) {
      tokens[innermost.at] = "datetime(utc(";
      tokens[at] = "))";
    }
  }
  return tokens.join("");
}

/** A Vega expression whose functions of local time are replaced by their twins in UTC. */
export function utcExpression(expression: string): string {
  const renamed = expression.replace(LOCAL_CALL, (text, name: string | undefined) =>
    name === undefined ? text : `utc${name.replace(/^time/, "")}`,
  );
  return withUtcDatetimes(renamed);
}
