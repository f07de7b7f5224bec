import { serveMcp } from "@tbnf/mcp/server";
import manifest from "../../../../package.json" with { type: "json" };
import { builtFile } from "../files/built.ts";

export function mcp({ timeout }: { timeout: number }): void {
  serveMcp({ version: manifest.version, worker: builtFile("mcp-worker.js"), timeout });
}
