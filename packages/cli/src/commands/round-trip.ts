import type { Command } from "commander";

export function addRoundTripCommands(_program: Command): void {}
