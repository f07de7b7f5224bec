import { didYouMean, placeOf, type Reporter } from "../diagnostics.ts";
import { type Span, textOf } from "../model/source.ts";
import { describeType, explainType } from "./describe.ts";
import { ERROR_TYPE, freshVariable, headOf, type Type, withoutNull } from "./types.ts";
import { faultOf, MAX_TYPE_SIZE, type Mismatch, Unifier } from "./unify.ts";
import { alternativesOf, fieldsOf, isTagged } from "./unions.ts";

/** A place that wants a type. */
export interface Expectation {
  readonly type: Type;
  /** Who wants it, as the end of "… has type int, but". Given the type in words. */
  wants(type: string): string;
}

/** Returns whether it holds, and reports why if it does not. */
type Check = () => boolean;

/** What the actions demand of types. Each demand is checked when it is made, and again when types have changed. */
export class Constraints {
  readonly #report: Reporter;
  readonly #unifier = new Unifier();
  readonly #earlier: Check[] = [];
  #current: Check[] = [];

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** The expression at `span`, of type `actual`, must fit the expectation. */
  expect(actual: Type, span: Span, expectation: Expectation): void {
    this.#add(() => {
      // A type can also grow after it has been given to a variable, as the variables within it are settled.
      const grown = this.#unifier.isFinal && !this.#report.hasErrors ? faultOf(actual, null) : null;
      const mismatch = grown ?? this.#unifier.flow(actual, expectation.type, span);
      if (mismatch) this.#reportMismatch(mismatch, actual, span, expectation);
      return !mismatch;
    });
  }

  /** A variable that starts as the type of the expression at `span`, and that can widen without changing that type. */
  hold(type: Type, span: Span): Type {
    const held = freshVariable();
    this.expect(type, span, { type: held, wants: (type) => `it is used as ${type}` });
    return held;
  }

  /** The type of a field, which is read at `span` from the expression at `objectSpan`. */
  field(object: Type, objectSpan: Span, name: string, span: Span): Type {
    const result = freshVariable();
    const refuse = (message: string, hint?: string): false => {
      this.#report.error("unknown-field", span, message, hint);
      this.#unifier.flow(ERROR_TYPE, result, span);
      return false;
    };
    this.#add(() => {
      const { alternatives, isTentative } = alternativesOf(object);
      const { kind } = headOf(object);
      if (kind === "error") return !this.#unifier.flow(ERROR_TYPE, result, span);
      if ((kind === "variable" || isTentative) && !this.#unifier.isFinal) return true;
      if (kind === "variable" || alternatives.length === 0) {
        return refuse(`nothing settles the type of ${excerptOf(objectSpan)}, so its field ${name} cannot be read`);
      }
      const subject = (): string => `${excerptOf(objectSpan)} has type ${explainType(object)}`;
      for (const alternative of alternatives) {
        const fields = fieldsOf(alternative);
        const field = fields.find((field) => field.name === name);
        if (!field) {
          const names = fields.map((field) => field.name);
          const which = alternatives.length > 1 ? `and ${describeType(alternative)}` : "which";
          const hint = names.length > 0 ? `its fields are ${names.join(", ")}` : missingFieldsHint(alternative);
          return refuse(`${subject()}, ${which} has no field ${name}${didYouMean(name, names)}`, hint);
        }
        if (!this.#unifier.flow(field.type, result, span)) continue;
        const types = `${explainType(field.type)} in ${describeType(alternative)}, but has to be ${explainType(result)}`;
        this.#report.error("type-mismatch", span, `${subject()}; its field ${name} is ${types}`);
        return false;
      }
      return true;
    });
    return result;
  }

  /** Ends a group of rules that depend on each other. */
  endRound(): void {
    for (const check of this.#settle(this.#current)) this.#earlier.push(check);
    this.#current = [];
    this.#unifier.round++;
  }

  /** Ends inference. A rule's users may have settled what its own actions left open. */
  finish(): void {
    const standing = this.#settle(this.#earlier);
    this.#unifier.isFinal = true;
    this.#settle(standing);
  }

  #add(check: Check): void {
    if (check()) this.#current.push(check);
  }

  #settle(checks: readonly Check[]): readonly Check[] {
    let standing = checks;
    for (let before = -1; before !== this.#unifier.changes; ) {
      before = this.#unifier.changes;
      standing = standing.filter((check) => check());
    }
    return standing;
  }

  #reportMismatch(mismatch: Mismatch, actual: Type, span: Span, { type, wants }: Expectation): void {
    if (mismatch.kind === "too-large") {
      const hint = "declare a record or a type with cases, so that parts of it have names";
      const message = `the type of ${excerptOf(span)} is too large to write out: the limit is ${MAX_TYPE_SIZE} parts`;
      this.#report.error("type-too-large", span, message, hint);
    } else {
      const conflict = `${excerptOf(span)} has type ${explainType(actual)}, but ${wants(explainType(type))}`;
      if (mismatch.kind === "different") {
        const { cause } = mismatch;
        const because = cause && cause !== span ? `, because of ${excerptOf(cause)} at ${placeOf(cause)}` : "";
        this.#report.error("type-mismatch", span, conflict + because, mismatchHint(actual, type));
        return;
      }
      const hint =
        "a recursive value needs a declared type, such as `type Tree` with `case Branch : list<Tree> -> Tree`";
      this.#report.error("infinite-type", span, `${conflict}, so that type would have to contain itself`, hint);
    }
    this.#unifier.flow(ERROR_TYPE, type, span);
  }
}

/** The source of an expression, on one short line. */
export function excerptOf(span: Span): string {
  const characters = [...textOf(span).slice(0, 400).replace(/\s+/g, " ").trim()];
  return `\`${characters.length > 40 ? `${characters.slice(0, 39).join("")}…` : characters.join("")}\``;
}

const OPTIONAL_HINT =
  "it may be null; write one alternative with it and one without, or pass it to an extern that takes optional<a>";

function missingFieldsHint(type: Type): string | undefined {
  if (type.kind === "optional") return OPTIONAL_HINT;
  if (type.kind === "inline") return "only TypeScript can take this value apart; write the action as %{ … %}";
  return type.kind === "declared" && isTagged(type)
    ? "a type with cases can only be taken apart by an extern"
    : undefined;
}

function mismatchHint(actual: Type, expected: Type): string | undefined {
  const [from, to] = [describeType(headOf(actual)), describeType(headOf(expected))];
  if (from === "token" && to === "str") return "the text of a token is its field `text`";
  if (from === "int" && to === "float") return "an int is not a float; a constant such as 1.0 is";
  if (describeType(headOf(withoutNull(actual))) === to) return OPTIONAL_HINT;
  const isWrapped = (type: Type): boolean => type.kind === "node" && "wraps" in type.source;
  if (!alternativesOf(actual).alternatives.some(isWrapped)) return undefined;
  return "a field over several rules wraps values that are not nodes; give each rule an alternative with its own action";
}
