import type { Sibling } from "../siblings.ts";
import { writeEditorModule } from "./module.ts";

export const EDITOR_SIBLINGS: readonly [string, Sibling][] = [["editor", writeEditorModule]];
