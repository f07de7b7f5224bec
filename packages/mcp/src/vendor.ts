export { McpServer, type ServerContext } from "@modelcontextprotocol/server";
export { serveStdio } from "@modelcontextprotocol/server/stdio";
export { array, boolean, enum as oneOf, int, object, record, string } from "zod";
