import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { extname } from "node:path";
import type { Site } from "./site.ts";

const LOOPBACK = "127.0.0.1";

const MEDIA_TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** Serves the site to this machine alone, and gives its address. Port 0 is any free one. */
export async function serveSite(site: Site, port: number): Promise<string> {
  const server = createServer((request, response) => {
    const [status, text, type = "text/plain"] = answer(site, request);
    const headers = { "cache-control": "no-cache", "x-content-type-options": "nosniff" };
    response.writeHead(status, { ...headers, "content-type": `${type}; charset=utf-8` }).end(text);
  });
  await once(server.listen(port, LOOPBACK), "listening");
  const address = server.address();
  return `http://${LOOPBACK}:${typeof address === "object" ? address?.port : port}/`;
}

function answer(site: Site, { headers, method, url = "/" }: IncomingMessage): [number, string, (string | undefined)?] {
  // Another site could point its own name at this address, and so read the user's grammar.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "")) return [403, "Use the address that tbnf printed."];
  if (method !== "GET" && method !== "HEAD") return [405, "The playground is only read."];
  const name = url.replace(/^\/|\?.*/g, "") || "index.html";
  try {
    const text = site.get(name)?.();
    return text === undefined ? [404, "There is no such file."] : [200, text, MEDIA_TYPES[extname(name)]];
  } catch (error) {
    return [500, error instanceof Error ? error.message : String(error)];
  }
}
