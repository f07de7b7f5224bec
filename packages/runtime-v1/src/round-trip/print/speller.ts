import type { Blueprint, Form, LiteralPlace, RuleForm } from "../blueprint.ts";
import { isRecord } from "../compare.ts";
import type { Costs } from "../costs.ts";
import { type Joiner, OPERAND_ROLE, roleOfLiteral } from "../joiner.ts";
import { TokenText } from "./binding.ts";
import { Spellings, type SpeltPart } from "./spellings.ts";

/** Keywords can have many spellings, where case does not matter. */
const MOST_KEPT_ROLES = 4000;

/** Hands literals, tokens and other texts to a joiner, each with its role. */
export class Speller {
  readonly spellings: Spellings;
  private readonly whitespace: RuleForm | undefined;
  private readonly openKinds: ReadonlySet<string>;
  private readonly roles = new Map<LiteralPlace, Map<string, number>>();

  constructor(blueprint: Blueprint, costs: Costs) {
    this.spellings = new Spellings(blueprint, costs);
    this.whitespace = blueprint.rules[blueprint.chars?.whitespace ?? -1];
    this.openKinds = new Set(blueprint.lexer?.openKinds);
  }

  /** Writes what a field stores of a literal, a token or other text. */
  stored(form: Form, item: unknown, joiner: Joiner): void {
    if (form.kind !== "token" || !isRecord(item)) this.put(form, String(item), null, joiner);
    else this.put(form, String(item.text), String(item instanceof TokenText ? form.kinds[0] : item.kind), joiner);
  }

  /** Writes a form whose text no value keeps, each item of a sequence in its usual spelling. */
  usual(form: Form, skips: boolean, joiner: Joiner): void {
    if (form.kind === "sequence") for (const item of form.items) this.usual(item, skips, joiner);
    else for (const part of this.spellings.usualOf(form)) this.spelt(part, skips, joiner);
  }

  spelt(part: SpeltPart, skips: boolean, joiner: Joiner): void {
    switch (part.kind) {
      case "text":
        if (skips) joiner.gap();
        this.put(part.form, part.text, part.token, joiner);
        break;
      case "call":
        if (skips || part.rule === this.whitespace) joiner.gap();
        joiner.enter(part.rule);
        for (const inner of part.inner) this.spelt(inner, part.rule.skips, joiner);
        break;
      case "blank":
        joiner.allowsSpace = true;
        break;
      case "condition":
        break;
    }
  }

  roleOfToken(text: string, kind: string, place: LiteralPlace): number {
    return this.openKinds.has(kind) ? OPERAND_ROLE : this.roleOf(text, place);
  }

  private put(form: Form, text: string, token: string | null, joiner: Joiner): void {
    if (form.kind !== "literal" && form.kind !== "token") joiner.put(text, OPERAND_ROLE);
    else if (token === null) joiner.put(text, this.roleOf(text, form.place));
    else joiner.putToken(text, this.roleOfToken(text, token, form.place), token);
  }

  private roleOf(text: string, place: LiteralPlace): number {
    const roles = this.roles.get(place) ?? new Map<string, number>();
    const known = roles.get(text);
    if (known !== undefined) return known;
    const role = roleOfLiteral(text, place);
    if (roles.size < MOST_KEPT_ROLES) this.roles.set(place, roles.set(text, role));
    return role;
  }
}
