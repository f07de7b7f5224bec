import { GENERATED_MARK } from "@tbnf/codegen";
import { Fault } from "./faults.ts";
import { currentText, type FileToWrite } from "./write.ts";

/** A comment that starts with the mark. One that only mentions it is the user's. */
const NOTICE = new RegExp(String.raw`(?:^\uFEFF?(?://|/\*|\(\*(?: \{_*\|)?|""")|<!--)\s*${GENERATED_MARK}`, "m");

export function isGenerated(text: string): boolean {
  return NOTICE.test(text.slice(0, 400));
}

/** How the disk compares with an output. Throws, with the hint, if a file of the user's is in its place. */
export function stateOfOutput({ path, text }: FileToWrite, hint: string): "missing" | "stale" | "current" {
  const current = currentText(path);
  if (current === null) return "missing";
  if (!isGenerated(current)) {
    throw new Fault(`${path}: error: tbnf did not write this file, so it is left alone\n  hint: ${hint}`);
  }
  // Git may have checked the file out with other line endings.
  return current.replaceAll("\r\n", "\n") === text ? "current" : "stale";
}
