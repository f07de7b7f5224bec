import { type Analysis, type Reporter, refusingOverflow, type SourceFile } from "@tbnf/core";
import { openProject, type ProjectOptions } from "../syntax/project.ts";
import { rewriteOptionalRules } from "./optional-rules.ts";
import { removeUnused } from "./remove-unused.ts";
import { rename } from "./rename.ts";
import { Workspace } from "./workspace.ts";

export type Refactoring =
  | {
      readonly kind: "rename";
      readonly from: string;
      readonly to: string;
      /** The caller renames in the grammars that import this one too. */
      readonly followsImporters?: boolean;
    }
  | {
      readonly kind: "remove-unused" | "hoist-optional" | "inline-optional";
      /** With none, it is done wherever it can be. */
      readonly rules: readonly string[];
      /** The names that the grammars which import this one use, each with a place. */
      readonly usedOutside?: ReadonlyMap<string, string>;
    };

export interface RefactorResult {
  /** The files whose text is new. */
  readonly changed: readonly SourceFile[];
  /** What was done, in sentences. */
  readonly notes: readonly string[];
  /** Those of the notes that ask for more changes by hand. */
  readonly cautions: readonly string[];
  readonly typeChanges: readonly TypeChange[];
  /** The rules that were left alone, because the grammar might not have accepted the same texts afterwards. */
  readonly refusals: readonly { readonly rule: string; readonly reason: string }[];
}

export interface TypeChange {
  readonly rule: string;
  readonly before: string;
  /** Null if no rule has the name any more. */
  readonly after: string | null;
}

/** Rewrites a grammar in memory, so that it accepts the same texts. Null after reporting errors in it. */
export function refactorGrammar(
  file: SourceFile,
  refactoring: Refactoring,
  options: ProjectOptions,
  report: Reporter,
): RefactorResult | null {
  return refusingOverflow(file, report, () => {
    const project = openProject(file, options, report);
    if (!project) return null;
    const workspace = new Workspace(project, refactoring.kind === "rename" ? undefined : refactoring.usedOutside);
    if (refactoring.kind === "rename") {
      const refusal = rename(workspace, refactoring.from, refactoring.to, refactoring.followsImporters ?? false);
      if (refusal !== null) workspace.refusals.set(refactoring.from, refusal);
    } else if (refactoring.kind === "remove-unused") removeUnused(workspace, refactoring.rules);
    else rewriteOptionalRules(workspace, refactoring.kind, refactoring.rules);
    return {
      changed: [...workspace.changed.values()],
      notes: [...workspace.notes, ...workspace.cautions],
      cautions: workspace.cautions,
      typeChanges: typeChangesOf(project.analysis, workspace.project.analysis),
      refusals: Array.from(workspace.refusals, ([rule, reason]) => ({ rule, reason })),
    };
  });
}

export function typeChangesOf(old: Analysis, current: Analysis): TypeChange[] {
  const named = old.grammar.rules.filter(({ name, tag, part }) => part === null || name === tag);
  return named.flatMap(({ name: rule }) => {
    const before = old.typing.describeRule(rule);
    const after = current.shapes.has(rule) ? current.typing.describeRule(rule) : null;
    return before === after ? [] : [{ rule, before, after }];
  });
}
