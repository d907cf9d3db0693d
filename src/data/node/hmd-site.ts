import { InputError } from "../../errors.js";
import { decode } from "../encoding.js";
import type { Download } from "../unpack.js";
import { webSession, type WebOptions } from "./web-session.js";

export interface Account {
  user: string;
  password: string;
}

const LOGIN = "/Account/Login";
const TOKEN = "__RequestVerificationToken";

const refused = (): InputError =>
  new InputError("The Human Mortality Database did not accept the login.", {
    hint: "Check the address and password. An account from before July 2022 must be registered anew at www.mortality.org.",
  });

const isLoginForm = (bytes: Uint8Array): boolean =>
  /<input[^>]+name=["']?password\b/i.test(decode(bytes.subarray(0, 1 << 20)));

/** The site, or a stand-in that `$MODAL_AGE_HMD_URL` names. A password goes in the clear to this machine only. */
export function hmdSite(address = "https://www.mortality.org"): URL {
  const site = URL.canParse(address) ? new URL(address) : undefined;
  if (site?.protocol === "https:") return site;
  if (site?.protocol === "http:" && site.hostname === "127.0.0.1") return site;
  throw new InputError(`"${address}" is not an https address.`);
}

/** Logs in, and gives a way to download a population's deaths and exposures. */
export async function logIn(
  site: URL,
  { user, password }: Account,
  options: WebOptions = {},
): Promise<(code: string) => Promise<Download[]>> {
  const request = webSession(site, options);
  const form = decode((await request(LOGIN)).bytes);
  const field = form.match(/<input[^>]*>/gi)?.find((input) => input.includes(TOKEN)) ?? "";
  const token = /\bvalue=["']([^"']+)/i.exec(field)?.[1];
  if (token === undefined) {
    throw new Error(
      `The login form of ${site.host} has changed. Download the files in a browser, and use \`modal-age data import\`.`,
    );
  }
  const answer = await request(
    LOGIN,
    new URLSearchParams({ Email: user, Password: password, [TOKEN]: token }),
  );
  // A failed login is the form again, with status 200.
  if (answer.status !== 200 || isLoginForm(answer.bytes)) throw refused();

  return async (code) => {
    const downloads: Download[] = [];
    for (const item of ["Deaths_1x1", "Exposures_1x1"]) {
      const { status, bytes } = await request(`/File/GetDocument/hmd.v6/${code}/STATS/${item}.txt`);
      if (status === 401 || status === 403 || isLoginForm(bytes)) throw refused();
      if (status !== 200) {
        throw new InputError(`${site.host} has no ${item} for "${code}" (status ${status}).`);
      }
      downloads.push({ name: `${code}/${item}.txt`, read: () => bytes });
    }
    return downloads;
  };
}
