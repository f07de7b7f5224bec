import { ERRORS } from "./costs/errors.ts";
import { SIZE, STARTUP } from "./costs/footprint.ts";
import { MEMORY } from "./costs/memory.ts";
import { EXPRESSIONS } from "./expressions/suite.ts";
import { JSON_SUITE } from "./json/suite.ts";
import { LUA } from "./lua/suite.ts";
import type { Study, Suite } from "./suite.ts";

export const BENCHMARKS: readonly (Suite | Study)[] = [JSON_SUITE, EXPRESSIONS, LUA, ERRORS, MEMORY, SIZE, STARTUP];
