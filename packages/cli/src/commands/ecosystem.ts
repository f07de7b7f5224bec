import type { Command } from "commander";

export function addEcosystemCommands(_program: Command): void {}
