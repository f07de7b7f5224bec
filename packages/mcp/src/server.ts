import { boundedWorker } from "./bounded-worker.ts";
import { INSTRUCTIONS, TOOLS } from "./tools.ts";
import { McpServer, type ServerContext, serveStdio } from "./vendor.ts";

interface McpOptions {
  readonly version: string;
  /** The built `worker.ts`. */
  readonly worker: URL;
  /** How long one call may work, in seconds. */
  readonly timeout: number;
}

const annotations = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

/** Serves the Model Context Protocol on standard input and output, until the input ends. */
export function serveMcp({ version, worker, timeout }: McpOptions): void {
  const call = boundedWorker(worker, timeout);
  serveStdio(() => {
    const server = new McpServer({ name: "tbnf", version }, { instructions: INSTRUCTIONS });
    for (const [tool, definition] of Object.entries(TOOLS)) {
      server.registerTool(tool, { ...definition, annotations }, async (args: unknown, { mcpReq }: ServerContext) => {
        const { texts, isError } = await call({ tool, args }, mcpReq.signal);
        return { content: texts.map((text) => ({ type: "text" as const, text })), isError };
      });
    }
    return server;
  });
}
