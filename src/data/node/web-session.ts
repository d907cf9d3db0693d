import { setTimeout as wait } from "node:timers/promises";
import { InputError, messageOf } from "../../errors.js";
import { checkFileSize } from "../limits.js";

export interface Reply {
  status: number;
  bytes: Uint8Array;
}

export interface WebOptions {
  onRetry?: (reason: string, waitMs: number) => void;
}

const TRIES = 5;
const FIRST_WAIT_MS = 1000;
const MOST_REDIRECTS = 8;
const TIME_LIMIT_MS = 120_000;

/** A fault that another try would only repeat. */
class Refusal extends Error {}

/** Tries a request again, after longer and longer waits, for as long as it may yet succeed. */
async function withRetries(
  request: () => Promise<Reply>,
  site: URL,
  { onRetry }: WebOptions,
): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    try {
      return await request();
    } catch (error) {
      if (error instanceof Refusal || error instanceof InputError) throw error;
      const reason = messageOf((error as Error).cause ?? error);
      if (tries === TRIES) {
        const problem = `${site.host} did not answer in ${TRIES} tries: ${reason}.`;
        throw new Error(problem, { cause: error });
      }
      const waitMs = FIRST_WAIT_MS * 2 ** (tries - 1);
      onRetry?.(reason, waitMs);
      await wait(waitMs);
    }
  }
}

/** Requests to one site, with its cookies. A redirect to any other is refused, so nothing leaks. */
export function webSession(
  site: URL,
  options: WebOptions,
): (path: string, form?: URLSearchParams) => Promise<Reply> {
  const cookies = new Map<string, string>();

  async function request(
    url: URL,
    form: URLSearchParams | undefined,
    redirects: number,
  ): Promise<Reply> {
    if (url.origin !== site.origin) {
      throw new Refusal(`${site.host} redirected to ${url.origin}, which is not followed.`);
    }
    if (redirects > MOST_REDIRECTS) throw new Refusal(`${site.host} redirects without end.`);
    const response = await fetch(url, {
      method: form ? "POST" : "GET",
      body: form,
      headers: { cookie: [...cookies.values()].join("; ") },
      redirect: "manual",
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    });
    const { status, headers } = response;
    for (const cookie of headers.getSetCookie()) {
      const [pair] = cookie.split(";");
      cookies.set(pair.split("=")[0], pair);
    }
    checkFileSize(Number(headers.get("content-length")), url.pathname);
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (status >= 500 || status === 429 || status === 408) throw new Error(`status ${status}`);
    const location = status >= 300 && status < 400 ? headers.get("location") : null;
    if (location === null) return { status, bytes };
    // Only the redirects 307 and 308 ask for the form to be sent again.
    return request(new URL(location, url), status >= 307 ? form : undefined, redirects + 1);
  }

  return (path, form) => withRetries(() => request(new URL(path, site), form, 0), site, options);
}
