import { expect, test } from "vitest";
import { hmdSite, logIn } from "../../../../src/data/node/hmd-site.js";
import { refusalOf } from "../../expectations.js";
import { SITE, stubFetch } from "./stub-fetch.js";

const FORM = '<input name="Password"><input name="__RequestVerificationToken" value="t0ken">';
const account = { user: "me", password: "secret" };

/** A site that accepts any login, and answers each file so. */
const stubSite = (file) =>
  stubFetch((path, method) =>
    path === "/Account/Login" ? new Response(method === "GET" ? FORM : "Welcome") : file(),
  );

test("an address must be https, unless it is this machine's", () => {
  expect([hmdSite().host, hmdSite("http://127.0.0.1:8").port]).toEqual(["www.mortality.org", "8"]);
  for (const address of ["http://hmd.invalid", "ftp://127.0.0.1", "nowhere"]) {
    expect(refusalOf(() => hmdSite(address))).toBe(`"${address}" is not an https address.`);
  }
});

test("a login sends the form's token, and then gives a population's two files", async () => {
  const requests = stubSite(() => new Response("rows"));
  const downloads = await (await logIn(SITE, account))("SWE");
  expect(requests[1].form).toBe("Email=me&Password=secret&__RequestVerificationToken=t0ken");
  expect(requests[3].path).toBe("/File/GetDocument/hmd.v6/SWE/STATS/Exposures_1x1.txt");
  expect(downloads.map(({ name }) => name)).toEqual([
    "SWE/Deaths_1x1.txt",
    "SWE/Exposures_1x1.txt",
  ]);
});

test.each([
  [403, "", "did not accept the login"],
  [200, FORM, "did not accept the login"],
  [404, "", 'hmd.invalid has no Deaths_1x1 for "SWE" (status 404).'],
])("a file that does not come is an error (%#)", async (status, body, message) => {
  stubSite(() => new Response(body, { status }));
  await expect((await logIn(SITE, account))("SWE")).rejects.toThrow(message);
});

test("no password is sent to a form that has changed", async () => {
  const requests = stubFetch(() => new Response("<form></form>"));
  await expect(logIn(SITE, account)).rejects.toThrow("has changed");
  expect(requests).toHaveLength(1);
});
