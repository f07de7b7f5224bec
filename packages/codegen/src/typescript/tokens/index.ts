import type { Engine, ModuleContext } from "../context.ts";

export function createTokenEngine(_context: ModuleContext): Engine {
  return { statements: [], entry: () => "undefined" };
}
