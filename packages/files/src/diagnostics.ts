import type { Diagnostic } from "@tbnf/core";
import { excerpt } from "@tbnf/runtime";
import { type Colors, colorsFor } from "./colors.ts";

export function showDiagnostics(diagnostics: readonly Diagnostic[], textOf: (path: string) => string): void {
  const colors = colorsFor(process.stderr);
  for (const diagnostic of diagnostics)
    console.error(`${formatDiagnostic(diagnostic, textOf(diagnostic.path), colors)}\n`);
}

export function formatDiagnostic(diagnostic: Diagnostic, text: string, colors: Colors): string {
  const { severity, code, message, hint, path, start, end, line, column } = diagnostic;
  const tint = severity === "error" ? colors.red : colors.yellow;
  const head = `${colors.bold(`${path}:${line}:${column}:`)} ${tint(colors.bold(severity))}${colors.dim(`[${code}]`)}: ${printable(message)}`;
  const shown = excerpt(text, start, end)
    .replace(/\^+$/, tint)
    .replace(/^ *\d* \|/gm, (gutter) => `  ${colors.dim(gutter)}`);
  return [head, shown, ...(hint === null ? [] : [`  ${colors.cyan("hint")}: ${printable(hint)}`])].join("\n");
}

/** Control characters in a user's text must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\n\P{Cc}]/gu, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`);
}
