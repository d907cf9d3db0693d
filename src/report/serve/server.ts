import { once } from "node:events";
import { readFile, realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { InputError, messageOf } from "../../errors.js";
import { packageFolder } from "../../notebook/node/package.js";
import { mediaType } from "../site/data-url.js";

export interface SiteServer {
  url: string;
  /** Tells open pages that a build has ended, with its error if it failed. */
  announce(error?: string): void;
}

const EMPTY_PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Not built</title><body></body></html>';

/** The file that a path names, if that lies inside the site, links followed, and is not hidden. */
async function fileAt(site: string, pathname: string): Promise<string | undefined> {
  try {
    const asked = decodeURIComponent(pathname.endsWith("/") ? `${pathname}index.html` : pathname);
    const file = await realpath(path.join(site, asked));
    const inside = path.relative(await realpath(site), file);
    return path.isAbsolute(inside) || inside.split(path.sep).some((part) => part.startsWith("."))
      ? undefined
      : file;
  } catch {
    return undefined;
  }
}

/** Serves a folder, read-only, to this machine alone. */
export async function serveSite(site: string, port: number): Promise<SiteServer> {
  const reloader = await readFile(path.join(packageFolder, "dist/assets/reload.js"), "utf8");
  const listeners = new Set<ServerResponse>();
  const state: { build: number; error?: string } = { build: Date.now() };
  const tell = (listener: ServerResponse): boolean =>
    listener.write(`data: ${JSON.stringify(state)}\n\n`);
  const withReloader = (html: string): string => {
    const script = `<script data-build="${state.build}">${reloader}</script>`;
    const end = html.includes("</body>") ? html.lastIndexOf("</body>") : html.length;
    return html.slice(0, end) + script + html.slice(end);
  };

  async function answer(
    { method, url = "/", headers, socket }: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const send = (status: number, body: string | Buffer, type = "text/plain"): void =>
      void response
        .writeHead(status, {
          "content-type": type,
          "cache-control": "no-store",
          "x-content-type-options": "nosniff",
        })
        .end(body);
    // Another site could point its own name at this address, and so read what is served.
    const ours = ["127.0.0.1", "localhost"].map((name) => `${name}:${String(socket.localPort)}`);
    if (!ours.includes(headers.host?.toLowerCase() ?? "")) {
      send(403, "This server answers to 127.0.0.1 only.");
      return;
    }
    if (method !== "GET" && method !== "HEAD") {
      send(405, "This server only reads.");
      return;
    }
    const [pathname] = url.split("?");
    if (pathname === "/.builds") {
      response
        .writeHead(200, { "content-type": "text/event-stream" })
        .on("close", () => listeners.delete(response));
      listeners.add(response);
      return void tell(response);
    }
    const file = await fileAt(site, pathname);
    if (file === undefined) {
      const awaitsBuild = state.error !== undefined && /\/(index\.html)?$/.test(pathname);
      if (awaitsBuild) send(503, withReloader(EMPTY_PAGE), "text/html");
      else send(404, "Not found.");
      return;
    }
    if ((await stat(file)).isDirectory()) {
      return void response
        .writeHead(302, { location: `./${path.posix.basename(pathname)}/` })
        .end();
    }
    const content = await readFile(file);
    send(200, file.endsWith(".html") ? withReloader(content.toString()) : content, mediaType(file));
  }

  const server = createServer(
    (request, response) => void answer(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error: unknown) => {
    throw new InputError(`Cannot serve on port ${port}: ${messageOf(error)}`, {
      hint: "Choose another with --port.",
    });
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    announce(error) {
      if (error === undefined) state.build++;
      state.error = error;
      listeners.forEach(tell);
    },
  };
}
