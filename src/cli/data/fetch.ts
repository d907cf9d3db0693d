import { existsSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { isCode } from "../../data/hmd/file-name.js";
import { importInto } from "../../data/node/data-folder.js";
import { hmdSite, logIn, type Account } from "../../data/node/hmd-site.js";
import { InputError } from "../../errors.js";
import { createProgress } from "../progress.js";
import { dataContext } from "./data-context.js";

async function ask(question: string, { hidden = false } = {}): Promise<string> {
  if (!process.stdin.isTTY) {
    const hint = "Set HMD_USER and HMD_PASSWORD. Registration at www.mortality.org is free.";
    throw new InputError("This needs your account at the Human Mortality Database.", { hint });
  }
  const output = hidden
    ? new Writable({ write: (_chunk, _encoding, done) => done() })
    : process.stderr;
  const terminal = createInterface({
    input: process.stdin,
    output,
    terminal: true,
    historySize: 0,
  });
  if (hidden) process.stderr.write(question);
  try {
    return await terminal.question(question);
  } finally {
    terminal.close();
    if (hidden) process.stderr.write("\n");
  }
}

async function account(): Promise<Account> {
  const user = process.env.HMD_USER || (await ask("HMD e-mail address: "));
  return {
    user,
    password: process.env.HMD_PASSWORD || (await ask("Password: ", { hidden: true })),
  };
}

/** The populations that were named or, if none was, those of which a file is lacking. */
function codesToFetch(named: string[], lacking: string[]): string[] {
  const wanted =
    named.length > 0
      ? named.map((code) => code.toUpperCase())
      : lacking.flatMap((name) => /^hmd\/(\w+)\//.exec(name)?.[1] ?? []);
  const malformed = wanted.find((code) => !isCode(code));
  if (malformed === undefined) return [...new Set(wanted)];
  throw new InputError(`"${malformed}" is not a population's code, such as SWE or GBRTENW.`);
}

async function fetchInto(folder: string, codes: string[], log: (line: string) => void) {
  const site = hmdSite(process.env.MODAL_AGE_HMD_URL || undefined);
  const onRetry = (reason: string, waitMs: number): void =>
    log(`warning: ${reason}; trying again in ${waitMs / 1000} s`);
  const download = await logIn(site, await account(), { onRetry });
  for (const [done, code] of codes.entries()) {
    log(`[${done + 1}/${codes.length}] ${code}`);
    const imported = await importInto(folder, await download(code), { code });
    for (const name of imported) console.log(name);
  }
}

export async function fetchData(named: string[], { data }: { data?: string }): Promise<void> {
  const { folder, needed } = await dataContext(data);
  const lacking = needed.filter((name) => !existsSync(path.join(folder, name)));
  const codes = codesToFetch(named, lacking);
  const progress = createProgress();
  if (codes.length === 0) progress.log("The notebooks have all that they need from HMD.");
  else await fetchInto(folder, codes, (line) => progress.log(line));
  const others = new Set(
    lacking.map((name) => name.split("/")[0]).filter((source) => source !== "hmd"),
  );
  if (named.length === 0 && others.size > 0) {
    progress.log(
      `HMD does not serve ${[...others].join(" or ")}: see docs/data.md. Tables that need them load as recorded.`,
    );
  }
}
