import { existsSync } from "node:fs";
import { GRAMMAR_EXTENSION, type NotationName, Reporter, type SourceFile } from "@tbnf/core";
import { showDiagnostics } from "./diagnostics.ts";
import type { Encoding } from "./encodings/unicode.ts";
import { EXIT_FAULT, Fault, ShownFault } from "./faults.ts";
import { readText } from "./read.ts";

/** The flags of every command that reads grammars. */
export interface GrammarFlags {
  notation?: NotationName | undefined;
  start?: string | undefined;
  encoding?: Encoding | undefined;
  lib?: readonly string[] | undefined;
  caseInsensitive?: boolean | undefined;
}

/** Reads a grammar and those that it imports, and keeps their text for diagnostics. It serves as their options. */
export class GrammarFiles {
  readonly main: SourceFile;
  /** Every path that was asked for, also those that are missing. */
  readonly texts: Map<string, string | null> = new Map();
  /** Why files that exist could not be read. */
  readonly faults: Fault[] = [];
  readonly notation: NotationName | undefined;
  readonly start: string | undefined;
  readonly lib: GrammarFlags["lib"];
  readonly caseInsensitive: boolean | undefined;
  readonly #encoding: Encoding | undefined;

  constructor(path: string, { notation, start, encoding, lib, caseInsensitive }: GrammarFlags) {
    this.start = start;
    this.lib = lib;
    this.caseInsensitive = caseInsensitive;
    this.notation = notation;
    this.#encoding = encoding;
    this.main = { path, text: readText(path, encoding) };
    this.texts.set(path, this.main.text);
  }

  readonly readFile = (path: string): string | null => {
    this.texts.set(path, null);
    try {
      if (existsSync(path)) this.texts.set(path, readText(path, this.#encoding));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.faults.push(error);
    }
    return this.texts.get(path) ?? null;
  };

  showFaults(): void {
    for (const message of new Set(this.faults.splice(0).map((fault) => fault.message))) console.error(message);
  }

  /** Prints the diagnostics, and sets the exit code if one is an error. */
  show(diagnostics: Reporter["diagnostics"]): void {
    this.showFaults();
    showDiagnostics(diagnostics, (path) => this.texts.get(path) ?? "");
    if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = EXIT_FAULT;
    const { path } = this.main;
    const isUnparsed = diagnostics.some((it) => it.code === "syntax" && it.path === path);
    if (isUnparsed && !this.notation && !GRAMMAR_EXTENSION.test(path)) {
      console.error(`${path} was taken for a grammar in the EBNF notation. Give the grammar first, or add --notation.`);
    }
  }

  /** Shows what the work reports, and throws if it has failed. */
  orStop<Result>(work: (report: Reporter) => Result | null): Result {
    const report = new Reporter();
    const result = work(report);
    this.show(report.diagnostics);
    if (result === null || report.hasErrors) throw new ShownFault();
    return result;
  }
}
