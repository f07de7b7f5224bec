import type { Study } from "../suite.ts";
import { measureEdits } from "./edits.ts";
import { measureRecovery } from "./recovery.ts";

export const EDITOR_STUDIES: readonly Study[] = [
  { name: "editor", run: measureEdits },
  { name: "recovery", run: measureRecovery },
];
