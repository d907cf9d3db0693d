import { onTestFinished, vi } from "vitest";

export const SITE = new URL("https://hmd.invalid");

/** Answers the requests of one test in place of the network, and gives a log of them. */
export function stubFetch(answer) {
  const requests = [];
  vi.stubGlobal("fetch", async (url, { method, body, headers }) => {
    requests.push({ path: url.pathname, method, form: body?.toString(), cookie: headers.cookie });
    return answer(url.pathname, method);
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  return requests;
}
