import type { Sibling } from "../siblings.ts";
import { writeArbitrariesModule } from "./arbitraries-module.ts";
import { writePrintModule } from "./print-module.ts";
import { writeWalkModule } from "./walk-module.ts";

export const ROUND_TRIP_SIBLINGS: readonly [string, Sibling][] = [
  ["print", writePrintModule],
  ["walk", writeWalkModule],
  ["arbitraries", writeArbitrariesModule],
];
