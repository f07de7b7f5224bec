import { settingsOf } from "@tbnf/codegen";
import { type Analysis, analyzeGrammar, type Diagnostic, findRule, namedRules, Reporter } from "@tbnf/core";
import type { EditorDocument } from "@tbnf/editor";
import { compile } from "@tbnf/library";
import { sampleSentences } from "@tbnf/printer";
import type { Position } from "@tbnf/runtime";
import { type SandboxedParser, sandboxedEditor, sandboxedParser } from "@tbnf/sandbox";
import { writeTypes } from "@tbnf/typescript";
import { type CheckResult, checkGrammar } from "@tbnf/workbench";
import type { State } from "../state.ts";
import { outlineOfSyntax, outlineOfValue, type Row } from "./outline.ts";
import { type Recognised, recognise } from "./recognise.ts";

export interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  /** The paths that it imports, and that the state lacks. */
  readonly missing: readonly string[];
  /** Null if the grammar has errors. */
  readonly rules: { readonly names: readonly string[]; readonly start: string } | null;
}

export type InputError = Position & { readonly message: string };

type Parsed = { readonly rows: readonly Row[] } | { readonly error: InputError; readonly isRecoverable: boolean };

export type Answers = { [Question in keyof typeof SERVICE]: ReturnType<(typeof SERVICE)[Question]> };

/** What the page can ask of the worker. All but the first two need a grammar without errors. */
export const SERVICE = {
  recognise: ({ files }: State): Recognised => recognise(files[0]),
  check(state: State): Checked {
    const { findings, analysis, unread } = checked(state);
    const lacks = ({ code }: Diagnostic): boolean => code === "missing-import";
    // A reader may try several names for one file, and reports the one that was meant.
    const missing = unread.filter((path) =>
      findings.some((it) => lacks(it) && it.message.endsWith(path.replace(/.*\//s, ""))),
    );
    const diagnostics = findings.map((it) =>
      lacks(it) ? { ...it, hint: "add the file, or drop it on the grammar" } : it,
    );
    const names = analysis ? namedRules(analysis.grammar).flatMap(({ name, tag }) => (name === tag ? name : [])) : [];
    return { diagnostics, missing, rules: analysis && { names, start: analysis.grammar.start } };
  },
  /** Makes the parser, so that the time limit of `parse` is for parsing alone. Gives its caveats. */
  prepare: (state: State): readonly string[] => prepared(state).caveats,
  parse(state: State): Parsed {
    const result = prepared(state).parser.tryParse(state.input);
    if (result.ok) return { rows: outlineOfValue(result.value) };
    const { code, offset, found, message } = result.error;
    const end = offset + (found?.length ?? 0);
    const error = { start: offset, end, message: message.replace(/ \(the `partial`.*/, "") };
    return { error, isRecoverable: code === "syntax" };
  },
  /** As `prepare` is to `parse`. Gives whether `recover` can be asked. */
  prepareRecovery: (state: State): boolean => editorOf(state) !== null,
  recover(state: State): { rows: Row[]; errors: InputError[] } | null {
    const document = editorOf(state)?.(state.input);
    if (!document) return null;
    const errors = document.errors.map(({ start, end, line, column, message }) => ({
      start,
      end,
      message: `${line}:${column}: ${message}`,
    }));
    return { rows: outlineOfSyntax(document.tree), errors };
  },
  sample(state: State): string {
    const [whole, rule] = [analysisOf(state), ruleOf(state)];
    const analysis = analyzeGrammar(whole.written, { entries: [rule] }, new Reporter()) ?? whole;
    const samples = sampleSentences(analysis, 3, { rule, seed: Math.floor(Math.random() * 2 ** 31) });
    // The longest, since a single digit or an empty file shows little.
    return samples.reduce((best, text) => (text.length > best.length ? text : best));
  },
  types(state: State): string {
    const settings = settingsOf({ path: state.files[0].path });
    return writeTypes({ analysis: analysisOf(state), settings, report: new Reporter() }).replace(/^.*\n\n/, "");
  },
  code: (state: State): string => output(state, state.backend ?? "typescript"),
  railroad: (state: State): string => output(state, "railroad"),
};

/** Keeps the last result, for as long as the key is the same. */
function remembering<Result>(
  keyOf: (state: State) => unknown,
  work: (state: State) => Result,
): (state: State) => Result {
  let last: { key: string; result: Result } | undefined;
  return (state) => {
    const key = JSON.stringify(keyOf(state));
    if (last?.key !== key) last = { key, result: work(state) };
    return last.result;
  };
}

const checked = remembering<CheckResult & { readonly unread: readonly string[] }>(
  ({ files }) => files,
  (state) => {
    const unread = new Set<string>();
    const readFile = (path: string): string | undefined => {
      const text = readerOf(state)(path);
      if (text === undefined) unread.add(path);
      return text;
    };
    return { ...checkGrammar(state.files[0], { readFile }), unread: [...unread] };
  },
);

const editorOf = remembering<((text: string) => EditorDocument) | null>(
  ({ files, rule }) => [files, rule],
  (state) => sandboxedEditor(analysisOf(state), ruleOf(state)),
);

const prepared = remembering<SandboxedParser>(
  ({ files, rule }) => [files, rule],
  (state) => {
    const report = new Reporter();
    const parser = sandboxedParser(analysisOf(state), { rule: ruleOf(state), positions: true }, report);
    return parser ?? fail(report.diagnostics);
  },
);

function readerOf({ files }: State): (path: string) => string | undefined {
  return (path) => files.find((file) => file.path === path)?.text;
}

function analysisOf(state: State): Analysis {
  return checked(state).analysis ?? fail(checked(state).findings);
}

function ruleOf(state: State): string {
  const { grammar } = analysisOf(state);
  return state.rule !== null && findRule(grammar, state.rule)?.part === null ? state.rule : grammar.start;
}

function output(state: State, backend: string): string {
  const [{ path, text }] = state.files;
  const { files, diagnostics } = compile(text, { path, backend, readFile: readerOf(state) });
  return files[0]?.text ?? fail(diagnostics);
}

function fail(diagnostics: readonly Diagnostic[]): never {
  throw new Error(diagnostics.find(({ severity }) => severity === "error")?.message);
}
