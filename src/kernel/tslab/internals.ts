// The parts of tslab 1.0.22 that we reach into. It declares none of them as public.
import type { MimeBundle } from "../../host.js";

export interface Socket {
  send(frames: unknown[]): Promise<void>;
  close(): void;
  sendHighWaterMark?: number;
}

export interface Server {
  iopub: Socket;
  publishStatus: (this: Server, status: string, parent: unknown) => void;
  handleShellMessage: (this: Server, socket: Socket, ...frames: unknown[]) => Promise<void>;
  close: (this: Server) => void;
}

type Execute<Reply> = (
  this: Handler,
  request: { code: string },
  ...writers: unknown[]
) => Promise<Reply>;

export interface Handler {
  handleKernel: (this: Handler) => object;
  handleExecute: Execute<{ status: string }>;
  handleExecuteImpl: Execute<unknown>;
}

/** `tslab/dist/jupyter.js`. */
export interface JupyterModule {
  ZmqServer: { prototype: Server };
  JupyterHandlerImpl: { prototype: Handler };
  /** Shows a whole bundle under the latest cell. tslab's public `display` takes one type at a time. */
  lastWriteDisplayData:
    ((content: { data: MimeBundle; metadata: object }, update: boolean) => void) | null;
}

interface Reporter {
  log(value: unknown): void;
  error(...parts: unknown[]): void;
}

/** `tslab/dist/executor.js`. */
export interface ExecutorModule {
  createExecutor: (
    folder: string,
    converters: unknown,
    reporter: Reporter,
  ) => { execute: (code: string) => Promise<boolean>; locals: Record<string, unknown> };
}

/** `tslab/dist/main.js`. */
export interface MainModule {
  startKernel(options: { configPath: string; enableFindLocal: boolean }): void;
}

/** The global through which tslab hands cells their variables and `require`. */
export interface TslabGlobal {
  exports: Record<string, unknown>;
  require: NodeJS.Require;
}

export const tslabGlobal = (): TslabGlobal | undefined =>
  (globalThis as { __tslab__?: TslabGlobal }).__tslab__;

/** The copy of tslab that runs this process. A global one may have handed over to a local one. */
export function runningTslab(): JupyterModule | undefined {
  return Object.entries(tslabGlobal()?.require.cache ?? {})
    .filter(([file]) => /[\\/]dist[\\/]jupyter\.js$/.test(file))
    .map(([, module]) => module?.exports as JupyterModule)
    .find((jupyter) => jupyter.lastWriteDisplayData);
}
