import { type Blueprint, type Form, type RuleForm, remembered } from "../blueprint.ts";
import { isRecord } from "../compare.ts";
import type { Costs } from "../costs.ts";
import { type Joiner, OPERAND_ROLE, roleOfLiteral } from "../joiner.ts";
import { TokenText } from "./binding.ts";
import { Spellings, type SpeltPart } from "./spellings.ts";

/** A form that stores any text has one role for all of them, so only sets of keywords and marks come near this. */
const MOST_ROLES_OF_A_FORM = 64;

/** Hands literals, tokens and other texts to a joiner, each with its role. */
export class Speller {
  readonly spellings: Spellings;
  private readonly whitespace: RuleForm | undefined;
  private readonly openKinds: ReadonlySet<string>;
  private readonly roles = new Map<Form, Map<string, number>>();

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

  private put(form: Form, text: string, token: string | null, joiner: Joiner): void {
    if (token === null) joiner.put(text, this.roleOf(form, text));
    else joiner.putToken(text, this.openKinds.has(token) ? OPERAND_ROLE : this.roleOf(form, text), token);
  }

  private roleOf(form: Form, text: string): number {
    if (form.kind !== "literal" && form.kind !== "token") return OPERAND_ROLE;
    const roles = this.roles.get(form) ?? remembered(this.roles, form, () => new Map());
    const known = roles.get(text);
    if (known !== undefined) return known;
    const role = roleOfLiteral(text, form.place);
    if (roles.size < MOST_ROLES_OF_A_FORM) roles.set(text, role);
    return role;
  }
}
