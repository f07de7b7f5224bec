export { ARBITRARIES_MODULE } from "./arbitraries-module.ts";
export { plannedGrammarOf } from "./grammar-code.ts";
export { PRINT_MODULE } from "./print-module.ts";
