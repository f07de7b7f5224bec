export { sandboxedEditor } from "./editor.ts";
export { type SandboxedParser, sandboxedParser } from "./parser.ts";
