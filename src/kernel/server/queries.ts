import { packageVersion } from "../../notebook/node/package.js";
import type { Language } from "../language/client.js";
import { historyReply, type HistoryEntry } from "./history.js";
import { protocolVersion, type Content, type Request } from "./wire.js";

export type Handlers = Partial<Record<string, (request: Request) => Content | Promise<Content>>>;

export const kernelInfo = (): Content => ({
  status: "ok",
  protocol_version: protocolVersion,
  implementation: "modal-age",
  implementation_version: packageVersion,
  banner: `modal-age ${packageVersion}: TypeScript on Node ${process.versions.node}`,
  language_info: {
    name: "typescript",
    version: "6.0",
    mimetype: "text/typescript",
    file_extension: ".ts",
    pygments_lexer: "typescript",
    // The classic Notebook reads `name` and `typescript`; JupyterLab reads `mode`.
    codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
  },
  help_links: [],
});

// The protocol counts a cursor in code points, and JavaScript in UTF-16 units.
function cursorOf({ content }: Request): { code: string; offset: number } {
  const { code = "", cursor_pos } = content as { code?: string; cursor_pos?: number };
  return { code, offset: Array.from(code).slice(0, cursor_pos).join("").length };
}
const codePoints = (code: string, offset: number): number =>
  Array.from(code.slice(0, offset)).length;

/** The requests that run no cell. */
export function queryHandlers(language: Language, history: readonly HistoryEntry[]): Handlers {
  return {
    kernel_info_request: kernelInfo,
    comm_info_request: () => ({ status: "ok", comms: {} }),
    history_request: ({ content }) => historyReply(history, content),
    is_complete_request: async (request) => ({
      ...(await language.completeness(cursorOf(request).code)),
    }),

    async complete_request(request) {
      const { code, offset } = cursorOf(request);
      const { matches, ...span } = await language.complete(code, offset);
      const start = codePoints(code, span.start);
      const end = codePoints(code, span.end);
      return {
        status: "ok",
        matches: matches.map(({ text }) => text),
        cursor_start: start,
        cursor_end: end,
        metadata: {
          _jupyter_types_experimental: matches.map((match) => ({ ...match, start, end })),
        },
      };
    },

    async inspect_request(request) {
      const { code, offset } = cursorOf(request);
      const data = await language.inspect(code, offset);
      return { status: "ok", found: data !== undefined, data: data ?? {}, metadata: {} };
    },
  };
}
