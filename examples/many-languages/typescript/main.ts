import { readFileSync } from "node:fs";
import { Grammar } from "./calc.js";

console.log(Grammar.parse(readFileSync(0, "utf8")));
