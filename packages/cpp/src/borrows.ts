import { type Expression, expressionsWithin, isText, type Routine, type Type, type Variable } from "@tbnf/native";
import { isShared, shown } from "@tbnf/native/owned";

const sites = new WeakMap<Routine, "rules" | "engine">();

/** A routine that is given the values of rules keeps their strings as they are. */
export function siteOf(routine: Routine): "rules" | "engine" {
  const isOfRules = (): boolean =>
    routine.isOfGrammar || expressionsWithin(routine.body).some((it) => it.kind === "call" && it.routine.isOfGrammar);
  const site = sites.get(routine) ?? (isOfRules() ? "rules" : "engine");
  sites.set(routine, site);
  return site;
}

/** Whether a copy counts one more owner, which a reference saves. */
export function isCounted(given: Type, site: string): boolean {
  const type = shown(given);
  if (type.kind === "optional") return isCounted(type.item, site);
  return (isShared(type) && type.kind !== "support") || type.kind === "word" || (site === "engine" && isText(type));
}

export function isBorrowed(routine: Routine, { type, isAssigned }: Variable): boolean {
  return !isAssigned && isCounted(type, siteOf(routine));
}

/** Whether it names something that lasts as long as such a local does, through fields that are never assigned. */
export function isStable(value: Expression | undefined, lasts: (local: Variable) => boolean): boolean {
  if (value?.kind === "variable")
    return value.variable.storage === "local" ? lasts(value.variable) : !value.variable.isAssigned;
  if (value?.kind === "primitive") return value.primitive === "input";
  const isStep = value?.kind === "convert" || (value?.kind === "member" && !value.field.isAssigned);
  return isStep ? isStable(value.operands[0], lasts) : value?.kind === "constant";
}
