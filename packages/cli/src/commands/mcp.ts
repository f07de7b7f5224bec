import { serveMcp } from "@tbnf/mcp";
import manifest from "../../../../package.json" with { type: "json" };
import { builtFile } from "../built.ts";

export function mcp({ timeout }: { timeout: number }): void {
  serveMcp({ version: manifest.version, worker: builtFile("mcp-worker.js"), timeout });
}
