import { expect, test } from "vitest";
import { webSession } from "../../../../src/data/node/web-session.js";
import { SITE, stubFetch } from "./stub-fetch.js";

const redirect = (status, location, more = {}) =>
  new Response(null, { status, headers: { location, ...more } });

test.each([
  [303, "GET", undefined],
  [307, "POST", "a=1"],
])("after a redirect %d the request is a %s, with the cookies", async (status, method, form) => {
  const requests = stubFetch((path) =>
    path === "/in"
      ? redirect(status, "/out", { "set-cookie": "id=7; Path=/" })
      : new Response("ok"),
  );
  expect((await webSession(SITE, {})("/in", new URLSearchParams({ a: "1" }))).status).toBe(200);
  expect(requests[1]).toEqual({ path: "/out", method, form, cookie: "id=7" });
});

test.each([
  ["https://other.invalid/", "which is not followed", 1],
  ["/again", "redirects without end", 9],
])("a redirect to %s is refused, and not tried again", async (location, message, count) => {
  const requests = stubFetch(() => redirect(302, location));
  await expect(webSession(SITE, {})("/")).rejects.toThrow(message);
  expect(requests).toHaveLength(count);
});

test("a busy or failing server is tried again after a second, and a plain refusal is not", async () => {
  const onRetry = (reason, waitMs) => {
    throw new Error(`${reason}, wait ${waitMs}`);
  };
  const request = webSession(SITE, { onRetry });
  stubFetch((path) => new Response("", { status: Number(path.slice(1)) }));
  for (const status of [408, 429, 500]) {
    await expect(request(`/${status}`)).rejects.toThrow(`status ${status}, wait 1000`);
  }
  expect((await request("/499")).status).toBe(499);
});
