// The values that the ordered oracle gives: nodes, unions and actions.
import { isTable } from "./ordered-operators.ts";
import { armsOf, partsOf } from "./ordered-rules.ts";

const fieldsIn = (expr) => [...(expr.kind === "field" ? [expr] : []), ...partsOf(expr).flatMap(fieldsIn)];
const storedBy = (field) => (field.body.kind === "field" ? storedBy(field.body) : field.body);
const hasActions = (rule) => rule.declaredType || armsOf(rule.body).some(({ kind }) => kind === "action");
const isAnyChar = ({ set }) => set?.[0][0] === 0 && set[0][1] === 0x10ffff;

/** How often a field of that name can match: the least and the most. */
function countOf(name, expr) {
  const parts = partsOf(expr).map((part) => countOf(name, part));
  const [leasts, mosts] = [parts.map(([least]) => least), parts.map(([, most]) => most)];
  if (expr.kind === "choice") return [Math.min(...leasts), Math.max(...mosts)];
  if (expr.kind === "optional") return [0, mosts[0]];
  if (expr.kind === "repeat" || expr.kind === "count") return [leasts[0] * expr.min, mosts[0] && Infinity];
  const own = expr.kind === "field" && expr.name === name ? 1 : 0;
  return [leasts, mosts].map((counts) => counts.reduce((sum, count) => sum + count, own));
}

const knownSlots = new WeakMap();

/** By name, what the fields of `expr` can hold. */
function slotsOf(expr) {
  const slotOf = (name) => {
    const [least, most] = countOf(name, expr);
    const stored = fieldsIn(expr)
      .filter((field) => field.name === name)
      .map(storedBy);
    return {
      isList: most > 1,
      isOptional: least === 0 && most === 1,
      callees: [...new Set(stored.flatMap((it) => it.rule ?? []))],
      hasChar: stored.some(isAnyChar),
      hasText: stored.some((it) => it.kind !== "call" && !isAnyChar(it)),
    };
  };
  if (!knownSlots.has(expr)) knownSlots.set(expr, new Map(fieldsIn(expr).map(({ name }) => [name, slotOf(name)])));
  return knownSlots.get(expr);
}

/**
 * Returns the functions that give a rule's value and the outcome of a test. A match is `{ arm, fields, text, position, value }`, and each of its
 * fields `{ field, position, value }`.
 */
export function builderOf(rules, { declarations, preludes }, { externs, positions }) {
  const everywhere = (position) => (positions ? { position } : {});

  /** Text is one kind of thing, even beside a rule that gives text. */
  function isUnion({ callees, hasChar, hasText }) {
    if (callees.length + hasChar > 1) return true;
    const rule = rules.get(callees[0]);
    return hasText && rule !== undefined && (rule.yields === "structure" || rule.hasPosition);
  }

  /** Whether the rule may give null or an extern's value, so that even a node of its needs a wrapper. */
  function isUncertain(rule, seen = new Set()) {
    if (rule.body.kind === "extern") return true;
    if (isTable(rule)) return armsOf(rule.body).some((arm) => arm.body?.kind === "action");
    if (rule.yields !== "structure" || seen.has(rule)) return false;
    seen.add(rule);
    return (hasActions(rule) ? armsOf(rule.body) : [rule.body]).some((arm) => {
      if (arm.term && arm.term.kind !== "variable") return arm.term.kind === "code";
      const slot = slotsOf(arm).get(arm.term?.name ?? "@");
      if (!slot) return false;
      const isBare = rule.isUntagged && isUnion(slot);
      const isOther = (callee) => isUncertain(callee, seen) || (isBare && !mustBeNode(callee));
      if (slot.isOptional || (isBare && (slot.hasChar || slot.hasText))) return true;
      return (isBare || !isUnion(slot)) && slot.callees.some((name) => isOther(rules.get(name)));
    });
  }

  /** For a rule that is not uncertain. */
  function mustBeNode(rule, seen = new Set()) {
    if (rule.yields !== "structure") return rule.hasPosition;
    const slot = slotsOf(rule.body).get("@");
    if (!slot || seen.has(rule)) return true;
    if (slot.isList || isUnion(slot)) return !slot.isList;
    return !slot.hasChar && !slot.hasText && slot.callees.every((name) => mustBeNode(rules.get(name), seen.add(rule)));
  }

  function asMember({ field, position, value }) {
    const stored = storedBy(field);
    const rule = rules.get(stored.rule);
    if (rule && value?.$type !== undefined && !isUncertain(rule)) return value;
    return { $type: rule?.tag ?? (isAnyChar(stored) ? "char" : "$text"), value, ...everywhere(position) };
  }

  /** The value of every field that `expr` has, matched or not. */
  function fieldValues(expr, matched, { isUntagged }) {
    const entries = Array.from(slotsOf(expr), ([name, slot]) => {
      const values = matched
        .filter(({ field }) => field.name === name)
        .map((it) => (isUnion(slot) && !isUntagged ? asMember(it) : it.value));
      return [name, slot.isList ? values : (values[0] ?? null)];
    });
    return new Map(entries);
  }

  function declared(name, position) {
    const { kind, type, fields } = declarations.find(
      (it) => it.name === name && (it.kind !== "type" || (it.fields && !it.isExtern)),
    );
    if (kind === "variable") return externs[name];
    const parameters = kind === "case" ? type.parameters : fields;
    const keys = parameters.map((it, at) => it.name ?? (parameters.length === 1 ? "value" : `value${at}`));
    return (...args) => {
      const record = Object.fromEntries(keys.map((key, at) => [key, args[at]]));
      return kind === "case" ? { $type: name, ...record, ...everywhere(position) } : record;
    };
  }

  function run({ text }, scope) {
    const named = [...scope]
      .filter(([name]) => name !== "@")
      .map(([name, it]) => [name.replace(/^else$/, "else_"), it]);
    const fail = (refusal) => {
      throw { refusal };
    };
    return new Function(
      "fail",
      ...named.map(([name]) => name),
      `${preludes.map((it) => it.text).join(";")}; return (${text}\n);`,
    )(fail, ...named.map(([, it]) => it));
  }

  function evaluate(term, scope, position) {
    const inner = (part, bound = []) => evaluate(part, new Map([...scope, ...bound]), position);
    switch (term.kind) {
      case "int":
      case "float":
      case "str":
      case "bool":
        return term.value;
      case "variable":
        return scope.has(term.name) ? scope.get(term.name) : declared(term.name, position);
      case "apply":
        return inner(term.callee)(...term.args.map((arg) => inner(arg)));
      case "tuple":
      case "list":
        return term.items.map((item) => inner(item));
      case "let":
        return inner(term.body, [[term.name, inner(term.value)]]);
      case "lambda":
        return (...args) =>
          inner(
            term.body,
            term.parameters.map(({ name }, at) => [name, args[at]]),
          );
      case "member":
        return inner(term.object)[term.name];
      case "code":
        return run(term.code, scope);
      default:
        throw new Error(`the oracle has no meaning for ${term.kind}`);
    }
  }

  /** Without an arm, the fields are those of the atom. Operators of one name have the fields of them all. */
  function operationValue(rule, arm, fields, position) {
    const computes = rule.body.arms.slice(0, -1).every(({ body }) => body.kind === "action");
    if (!arm) return computes ? fields[0].value : asMember(fields[0]);
    if (arm.body.kind === "action") return evaluate(arm.body.term, fieldValues(arm, fields, rule), position);
    const arms = [...rules.values()]
      .flatMap(({ body }) => armsOf(body))
      .filter((it) => it.label === arm.label && it.body.kind !== "action");
    const isLocated = [...rules.values()].some(
      (it) => it.hasPosition && armsOf(it.body).some((own) => arms.includes(own)),
    );
    const own = isLocated ? { position } : everywhere(position);
    return { $type: arm.label, ...Object.fromEntries(fieldValues({ kind: "choice", arms }, fields, rule)), ...own };
  }

  function ruleValue(rule, { arm, fields, text, position, value }) {
    if (rule.body.kind === "extern") return value;
    if (rule.yields !== "structure") return rule.hasPosition ? { $type: rule.tag, value: text, position } : text;
    const own = rule.hasPosition || positions ? { position } : {};
    if (isTable(rule)) return operationValue(rule, arm, fields, position);
    const values = fieldValues(hasActions(rule) ? arm : rule.body, fields, rule);
    if (arm.kind === "action") return evaluate(arm.term, new Map([...Object.entries(own), ...values]), position);
    return values.has("@") ? values.get("@") : { $type: rule.tag, ...Object.fromEntries(values), ...own };
  }

  return {
    test: ({ code }, { rule, arm }, fields) => run(code, fieldValues(hasActions(rule) ? arm : rule.body, fields, rule)),
    value(rule, matched) {
      try {
        return { value: ruleValue(rule, matched) };
      } catch (thrown) {
        if (thrown instanceof Error) throw thrown;
        return thrown;
      }
    },
  };
}
