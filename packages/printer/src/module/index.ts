export { ARBITRARIES_MODULE } from "./arbitraries-module.ts";
export { drawingOf } from "./blueprint-code.ts";
export { PRINT_MODULE } from "./print-module.ts";
