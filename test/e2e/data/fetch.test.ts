// Against a mock of the Human Mortality Database on 127.0.0.1.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { modalAge } from "../../support/cli.js";
import { project } from "../../support/project.js";
import { hmdText } from "../../unit/data/samples.js";

const PASSWORD = "p&ss wörd";
const FORM =
  '<form><input name="Email"><input type="password" name="Password"><input name="__RequestVerificationToken" type="hidden" value="t0ken"></form>';

async function listen(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** `interfere` may answer a request in place of the site. */
const mockSite = (interfere = () => false) =>
  listen(async (request, response) => {
    const { url, method, headers } = request;
    if (interfere(request, response)) return;
    const redirect = (location, more = {}) => response.writeHead(302, { location, ...more }).end();
    if (url === "/Account/Login") {
      const form = new URLSearchParams(await text(request));
      const isRight =
        method === "POST" &&
        headers.cookie.includes("antiforgery=1") &&
        form.get("__RequestVerificationToken") === "t0ken" &&
        form.get("Email") === "me@example.org" &&
        form.get("Password") === PASSWORD;
      return isRight
        ? redirect("/", { "set-cookie": "identity=1; HttpOnly" })
        : response.setHeader("set-cookie", "antiforgery=1; Path=/").end(FORM);
    }
    if (!headers.cookie.includes("identity=1")) return redirect("/Account/Login");
    const item = /^\/File\/GetDocument\/hmd.v6\/SWE\/STATS\/(Deaths|Exposures)_1x1.txt$/.exec(
      url,
    )?.[1];
    if (item) return response.end(hmdText(item === "Deaths" ? "deaths" : "exposure"));
    response.writeHead(url === "/" ? 200 : 404).end("Welcome");
  });

async function fetchFrom(site, codes, { password = PASSWORD, files = {} } = {}) {
  const { folder, read } = project(files);
  const env = { MODAL_AGE_HMD_URL: site, HMD_USER: "me@example.org", HMD_PASSWORD: password };
  const result = await modalAge(["data", "fetch", ...codes], { cwd: folder, env });
  expect(result.stdout + result.stderr).not.toContain(PASSWORD);
  return { ...result, read, wrote: existsSync(path.join(folder, "data")) };
}

test("it logs in, and fetches what the notebooks lack", async () => {
  const table = { formatVersion: 1, columns: [], files: [{ path: "hmd/SWE/Deaths_1x1.txt" }] };
  const files = {
    "notebooks/a.ts": "// %%\n1;",
    "reports/a/tables/t.csv": "",
    "reports/a/tables/t.json": JSON.stringify(table),
  };
  const { read } = await fetchFrom(await mockSite(), [], { files });
  expect(read("data/hmd/SWE/Exposures_1x1.txt")).toBe(hmdText("exposure"));
});

test("a failed login has status 200, and is still seen", async () => {
  expect(await fetchFrom(await mockSite(), ["SWE"], { password: "wrong" })).toMatchObject({
    code: 2,
    wrote: false,
    stderr: expect.stringContaining("July 2022"),
  });
});

test("a busy server and a broken download are tried again, after ever longer waits", async () => {
  const faults = [
    (response) => response.writeHead(503).end(),
    (response) =>
      response.writeHead(200, { "content-length": 9999 }).write("Uto", () => response.destroy()),
  ];
  const site = await mockSite(
    ({ url }, response) =>
      url.includes("Deaths") && faults.length > 0 && [faults.shift()(response)],
  );
  const { stderr, read } = await fetchFrom(site, ["swe"]);
  expect(stderr).toMatch(/again in 1 s[^]*again in 2 s/);
  expect(read("data/hmd/SWE/Deaths_1x1.txt")).toBe(hmdText("deaths"));
});

test("half a population, or an unknown one, leaves no file", async () => {
  const site = await mockSite(
    ({ url }, response) => url.includes("Exposures") && response.end("<html>Maintenance"),
  );
  for (const code of ["SWE", "XXX"])
    expect(await fetchFrom(site, [code])).toMatchObject({ code: 2, wrote: false });
});

test("a redirect to another host is not followed", async () => {
  let visits = 0;
  const other = await listen((_, response) => response.end(String(++visits)));
  const site = await mockSite(
    ({ method }, response) =>
      method === "POST" && response.writeHead(307, { location: other }).end(),
  );
  expect((await fetchFrom(site, ["SWE"])).stderr).toContain("not followed");
  expect(visits).toBe(0);
});
