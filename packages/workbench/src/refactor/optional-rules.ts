import { armsOf, didYouMean, factsOf, findRule, flatItemsOf, type Grammar, type Rule, reachableFrom } from "@tbnf/core";
import type { TextEdit } from "../syntax/edits.ts";
import type { Project } from "../syntax/project.ts";
import { makingMandatory, makingOptional } from "./operators.ts";
import { type Emptiness, Optionals, type Use } from "./optionals.ts";
import { spellingOutUses } from "./productions.ts";
import { removingArms, removingDefinitions } from "./removal.ts";
import type { Workspace } from "./workspace.ts";

/** `hoist-optional` makes a rule mandatory and its uses optional. `inline-optional` also puts its one item in the place of each use. */
export type OptionalRewrite = "hoist-optional" | "inline-optional";

interface Change {
  readonly rule: Rule;
  /** Without the removal of an inlined rule. */
  readonly edits: readonly TextEdit[];
  readonly note: string;
  /** The rules whose arms it writes anew, which no other change of the same round may touch. */
  readonly rewritten: readonly Rule[];
}

/** Rewrites the named rules and those that are chained to them, or with no names, every rule that it can. */
export function rewriteOptionalRules(workspace: Workspace, rewrite: OptionalRewrite, names: readonly string[]): void {
  const { refusals, notes } = workspace;
  const { written } = workspace.project.analysis;
  const known = written.rules.map(({ name }) => name);
  for (const name of names.filter((it) => !findRule(written, it))) {
    refusals.set(name, `there is no such rule${didYouMean(name, known)}`);
  }
  const pending = names.length > 0 ? chainedTo(names, written) : new Set(known);
  const apply = (changes: readonly Change[]): string | null => {
    // All at once, since neighbours share the gap between them.
    const inlined = rewrite === "inline-optional" ? changes.map(({ rule }) => rule.nameSpan) : [];
    const removals = removingDefinitions(workspace.project.documents, inlined);
    // A rule that goes may use another that does, in its @recover.
    const isMoot = ({ path, start, end }: TextEdit): boolean =>
      removals.some((removal) => removal.path === path && removal.start < end && start < removal.end);
    const edits = [...removals, ...changes.flatMap((change) => change.edits.filter((edit) => !isMoot(edit)))];
    const reason = workspace.apply(edits, (after) => newTokenIn(after, workspace.project));
    for (const { rule, note } of reason === null || changes.length === 1 ? changes : []) {
      pending.delete(rule.name);
      if (reason === null) notes.push(note);
      else refusals.set(rule.name, reason);
    }
    return reason;
  };

  // Each round goes one link up the chains. After a failed round the changes are made one by one, to find the cause.
  for (let goesSingly = false; ; ) {
    const { project } = workspace;
    const optionals = new Optionals(project);
    const rules = project.analysis.written.rules.filter(({ name }) => pending.has(name));
    const plans = rules.map((rule) => ({ rule, plan: planFor(rule, rewrite, optionals, project) }));
    const changes = independent(plans.flatMap(({ plan }) => (typeof plan === "string" ? [] : [plan])));
    if (changes.length > 0) {
      const batch: readonly Change[] = goesSingly ? changes.slice(0, 1) : changes;
      if (apply(batch) !== null) goesSingly = batch.length > 1;
      continue;
    }
    for (const { rule, plan } of plans) {
      const isCandidate = names.length === 0 && optionals.isCandidate(rule, rewrite);
      if (typeof plan === "string" && (isCandidate || names.includes(rule.name))) refusals.set(rule.name, plan);
    }
    return;
  }
}

/** A rule whose whole body is a pattern or a `@text` gives text, and the former skips no whitespace. */
function newTokenIn(after: Project, before: Project): string | null {
  const token = after.analysis.written.rules.find(({ name, yields, skipsWhitespace }) => {
    const old = findRule(before.analysis.written, name);
    return old && (old.yields !== yields || old.skipsWhitespace !== skipsWhitespace);
  });
  return token ? `what is left of ${token.name} would make it a token` : null;
}

/** A link is an arm that is only a call of a rule that can match nothing. */
function chainedTo(names: readonly string[], grammar: Grammar): Set<string> {
  const { isNullable } = factsOf(grammar);
  const links = grammar.rules.flatMap(({ name, body }) =>
    armsOf(body).flatMap((arm) => {
      const [only, second] = flatItemsOf(arm);
      return only?.kind === "call" && !second && isNullable(only) ? [{ caller: name, callee: only.rule }] : [];
    }),
  );
  const below = reachableFrom(names, (name) => links.flatMap((it) => (it.caller === name ? [it.callee] : [])));
  const above = reachableFrom(names, (name) => links.flatMap((it) => (it.callee === name ? [it.caller] : [])));
  return new Set([...below, ...above]);
}

function independent(changes: readonly Change[]): Change[] {
  const taken = new Set<Rule>();
  return changes.filter(({ rewritten }) => {
    if (rewritten.some((rule) => taken.has(rule))) return false;
    for (const rule of rewritten) taken.add(rule);
    return true;
  });
}

/** A string says why there is none. */
function planFor(rule: Rule, rewrite: OptionalRewrite, optionals: Optionals, project: Project): Change | string {
  const emptiness = optionals.emptinessOf(rule);
  if (typeof emptiness === "string") return emptiness;
  const item = rewrite === "inline-optional" ? emptiness.soleItem : null;
  if (rewrite === "inline-optional" && !item) return "it is more than one optional rule or token; try hoist-optional";
  const uses = optionals.usesOf(rule);
  const objection = optionals.objectionTo(rule, item);
  if (objection !== null) return objection;
  const [main] = project.documents;
  if (!main) return "its file cannot be read";

  const ownEdits = item
    ? []
    : [
        ...removingArms(main, armsOf(rule.body), emptiness.emptyArms),
        ...emptiness.optionalArms.flatMap((arm) => makingMandatory(arm, main.notation)),
      ];
  const useEdits =
    main.notation === "tbnf"
      ? spellingOutUses(main, rule, uses, item !== null)
      : uses.flatMap((use) => makingOptional(use, item, main.notation));
  if (typeof useEdits === "string") return useEdits;
  const rewritten = main.notation === "tbnf" ? [rule, ...uses.map(({ owner }) => owner)] : [];
  return { rule, edits: [...ownEdits, ...useEdits], note: noteOn(rule, rewrite, uses, emptiness), rewritten };
}

function noteOn({ name }: Rule, rewrite: OptionalRewrite, uses: readonly Use[], { prefersEmpty }: Emptiness): string {
  const places = uses.length === 1 ? "its use" : `its ${uses.length} uses`;
  const done =
    rewrite === "inline-optional" ? `Inlined ${name} at ${places}.` : `Made ${name} mandatory and ${places} optional.`;
  return prefersEmpty ? `${done} Where the input is ambiguous, it is now taken rather than left out.` : done;
}
