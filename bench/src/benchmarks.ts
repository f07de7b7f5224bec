import { EXPRESSIONS } from "./expressions/suite.ts";
import { JSON_SUITE } from "./json/suite.ts";
import type { Study, Suite } from "./suite.ts";

export const BENCHMARKS: readonly (Suite | Study)[] = [JSON_SUITE, EXPRESSIONS];
