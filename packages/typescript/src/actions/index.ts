import {
  ARM_POSITION,
  type ExprOf,
  headOf,
  OWN_VALUE,
  type Slot,
  subtermsOf,
  type TypedTerm,
  textOf,
} from "@tbnf/core";
import type { ModuleContext, Statement } from "../context.ts";
import { declareFunction } from "../module/declare.ts";
import { NamePool } from "../module/names.ts";
import { lineComment } from "../module/syntax.ts";
import { withConstructorsCalled } from "./constructors.ts";
import { DeclarationCode } from "./declaration-code.ts";
import { DeclaredNames } from "./names.ts";
import { simplify, textsIn, withTexts } from "./simplify.ts";
import { TermCode, type Writers } from "./term-code.ts";
import { TypeCode } from "./type-code.ts";

type Action = ExprOf<"action">;

export interface ActionCode {
  /** The names that the declarations export, without `userName`'s mark. A rule's type gives way to them. */
  readonly typeNames: readonly string[];
  readonly valueNames: readonly string[];
  /** Declared types and their constructors, and the functions that long actions became. Asked for last. */
  declarations(): readonly Statement[];
  /** The TypeScript type inferred for a rule with actions. */
  typeOfRule(rule: string): string;
  /** The TypeScript type of an `@extern` rule, which may be a built-in or a declared type. */
  typeOfExternRule(rule: string): string;
  /** The variables that the action reads. */
  usedVariables(action: Action): ReadonlySet<string>;
  /** Those that `expression` expects to hold the text of their token, as it reads nothing else of it. */
  textVariables(action: Action): ReadonlySet<string>;
  /** Whether the action needs to know where its arm matched. */
  usesPosition(action: Action): boolean;
  /**
   * An expression for the action's value, to be returned or assigned where the rule's type is declared.
   * `variable` gives the name of a local that holds a variable, and `position` is code for the arm's `Position`.
   */
  expression(action: Action, variable: (name: string) => string, position: string): string;
}

/** `context.types` and `context.actions` are ready once this has returned, so only the methods may use them. */
export function createActionCode(context: ModuleContext): ActionCode {
  const { analysis, settings, report } = context;
  const { typing } = analysis;
  const names = new DeclaredNames(typing, settings.config, settings.adtEncoding === "case-class", report);
  const types = new TypeCode(context, names);
  const writers: Writers = { names, types, context };
  const helperNames = new NamePool();

  const arms = new Map<Action, { tag: string; term: TypedTerm; texts: ReadonlySet<string> }>();
  for (const { name, tag } of analysis.grammar.rules) {
    const shape = analysis.shapes.get(name);
    for (const { action, slots } of shape?.kind === "actions" ? shape.arms : []) {
      const term = simplify(typing.termOf(action));
      const texts = textsIn(
        term,
        slots.filter(holdsOneToken).map(({ name }) => name),
      );
      arms.set(action, { tag, term: withConstructorsCalled(withTexts(term, texts), context), texts });
    }
  }
  const termOf = (action: Action): TypedTerm => arms.get(action)?.term ?? typing.termOf(action);

  // An action that binds names gets a function of its own. Its names then stay clear of the parser's, and its
  // closures do not force the parser's variables onto the heap.
  const functions = new Map<Action, { name: string; statement: Statement }>();
  function functionOf(action: Action, term: TypedTerm): string {
    const name = functions.get(action)?.name ?? helperNames.fresh(`action$${arms.get(action)?.tag}`);
    if (!functions.has(action)) functions.set(action, { name, statement: actionFunction(name, action, term, writers) });
    return name;
  }

  // A rule's type can hold a wrapper of its own values, and such a type cannot be written without a name.
  const beingWritten = new Set<string>();
  const recursiveTypes = new Map<string, string>();
  function typeOfRule(rule: string): string {
    if (beingWritten.has(rule) && !recursiveTypes.has(rule))
      recursiveTypes.set(rule, helperNames.fresh(`${rule}$value`));
    const written = recursiveTypes.get(rule) ?? spellOut(rule);
    return recursiveTypes.get(rule) ?? written;
  }
  function spellOut(rule: string): string {
    beingWritten.add(rule);
    const written = types.definition(typing.typeOfRule(rule));
    beingWritten.delete(rule);
    return written;
  }

  return {
    typeNames: names.typeNames,
    valueNames: names.valueNames,
    declarations() {
      const code = new DeclarationCode(writers);
      const [declared, constructors] = [code.types(), code.functions()];
      for (const [rule, name] of recursiveTypes) declared.push(`type ${name} = ${spellOut(rule)};`);
      return [...declared, ...constructors, ...Array.from(functions.values(), ({ statement }) => statement)];
    },
    typeOfRule,
    typeOfExternRule: (rule) => types.of(headOf(typing.typeOfRule(rule))),
    usedVariables: (action) =>
      new Set(slotsIn(termOf(action)).flatMap((slot) => (slot === ARM_POSITION ? [] : [slot.name]))),
    textVariables: (action) => arms.get(action)?.texts ?? new Set(),
    usesPosition: (action) => slotsIn(termOf(action)).includes(ARM_POSITION),
    expression(action, variable, position) {
      const term = termOf(action);
      const slot = (name: string): string => (name === ARM_POSITION.name ? position : variable(name));
      const bindsNames = subtermsOf(term).some(({ kind }) => kind === "let" || kind === "lambda");
      if (!bindsNames) return new TermCode(writers, slot, new NamePool()).expression(term);
      const args = slotsIn(term).map(({ name }) => slot(name));
      return `${functionOf(action, term)}(${args.join(", ")})`;
    },
  };
}

function holdsOneToken({ arity, members }: Slot): boolean {
  return arity === "one" && members.every(({ kind }) => kind === "token");
}

function actionFunction(name: string, action: Action, term: TypedTerm, writers: Writers): Statement {
  const { types } = writers;
  const pool = new NamePool();
  const wishOf = (slot: string): string =>
    slot === OWN_VALUE ? "value" : slot === ARM_POSITION.name ? "position" : slot;
  const slots = new Map(slotsIn(term).map(({ name, type }) => [name, { local: pool.fresh(wishOf(name)), type }]));
  return declareFunction({
    comment: lineComment(textOf(action.term.span)),
    name,
    parameters: Object.fromEntries(Array.from(slots.values(), ({ local, type }) => [local, types.of(type)])),
    returns: types.of(term.type),
    body: new TermCode(writers, (slot) => slots.get(slot)?.local ?? slot, pool).statements(term),
  });
}

/** The variables of the alternative that the term reads, each once. */
function slotsIn(term: TypedTerm): (TypedTerm & { kind: "slot" })[] {
  const slots = subtermsOf(term).filter((part) => part.kind === "slot");
  return [...new Map(slots.map((slot) => [slot.name, slot])).values()];
}
