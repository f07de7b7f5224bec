// What the ordered oracle needs to know of a grammar before it reads any input, worked out from the reader's output.

export const partsOf = (expr) => expr.items ?? expr.arms ?? (expr.body ? [expr.body] : []);
export const armsOf = (expr) => (expr.kind === "choice" ? expr.arms : [expr]);

function mapParts(expr, change) {
  if (expr.items) return { ...expr, items: expr.items.map((item) => change(item)) };
  if (expr.arms) return { ...expr, arms: expr.arms.map((arm) => change(arm)) };
  return expr.body ? { ...expr, body: change(expr.body) } : expr;
}

const BUILT_IN_WHITESPACE = {
  name: "Whitespace",
  tag: "Whitespace",
  body: { kind: "repeat", min: 0, body: { kind: "chars", set: [9, 10, 12, 13, 32].map((code) => [code, code]) } },
  parameters: [],
  yields: "structure",
  displayName: null,
  checks: [],
};

/** By name. Includes are pasted, each use of a parametric rule is a rule, and a field stands on what it stores. */
export function rulesOf(written) {
  const templates = new Map([BUILT_IN_WHITESPACE, ...written.rules].map((rule) => [rule.name, rule]));
  const pasted = new Map();

  function instance(template, args) {
    const spelled = JSON.stringify(args, (key, value) => (key === "span" ? undefined : value));
    const name = args.length > 0 ? template.name + spelled : template.name;
    if (!pasted.has(name)) {
      const rule = { ...template, name };
      pasted.set(name, rule);
      rule.body = paste(template.body, new Map(template.parameters.map((parameter, at) => [parameter, args[at]])));
    }
    return pasted.get(name);
  }

  function paste(expr, args) {
    const arg = args.get(expr.rule);
    if (expr.kind === "call") {
      const given = expr.args.map((it) => paste(it, args));
      return arg ?? { kind: "call", rule: instance(templates.get(expr.rule), given).name };
    }
    if (expr.kind === "skipping") return { ...expr, rule: arg?.rule ?? expr.rule, body: paste(expr.body, args) };
    if (expr.kind !== "include") return mapParts(expr, (part) => paste(part, args));
    if (arg && arg.kind !== "call") return arg;
    const name = arg?.rule ?? expr.rule;
    return templates.has(name) ? paste(templates.get(name).body, new Map()) : pasted.get(name).body;
  }

  for (const template of templates.values()) if (template.parameters.length === 0) instance(template, []);
  return new Map(Array.from(pasted, ([name, rule]) => [name, { ...rule, body: placeFields(rule.body, rule) }]));
}

const isReused = (name, expr) =>
  (expr.kind === "same" && expr.field === name) || partsOf(expr).some((it) => isReused(name, it));

function placeFields(expr, rule) {
  const placed = mapParts(expr, (part) => placeFields(part, rule));
  if (placed.kind !== "field") return placed;
  const body = storing(placed.name, placed.body);
  return isReused(placed.name, rule.body) ? { kind: "remember", field: placed.name, body } : body;
}

const isValue = ({ kind, role }) => kind === "call" || kind === "field" || kind === "pattern" || role === "text";
const holdsValues = (expr) =>
  isValue(expr) || (expr.kind !== "lookahead" && expr.role !== "separator" && partsOf(expr).some(holdsValues));
const isLiterals = (expr) => expr.kind === "literal" || (expr.kind === "choice" && expr.arms.every(isLiterals));

/** A field stores each rule inside it, and each whole arm without one. With no rule inside, it stores the text. */
function storing(name, expr) {
  const isEmpty = (arm) => arm.items?.length === 0;
  if (expr.kind === "choice" && (holdsValues(expr) || isLiterals(expr)))
    return mapParts(expr, (arm) => (isEmpty(arm) ? arm : storing(name, arm)));
  if (isValue(expr) || !holdsValues(expr)) return { kind: "field", name, body: expr };
  return mapParts(expr, (part) => (holdsValues(part) ? storing(name, part) : part));
}

export function nullabilityOf(rules) {
  const nullable = new Set();
  const isNullable = (expr) => {
    if (expr.kind === "literal") return expr.text === "";
    if (expr.kind === "chars") return false;
    if (expr.kind === "pattern") return isNullable(expr.expansion);
    if (expr.kind === "call") return nullable.has(expr.rule);
    if (expr.kind === "choice") return expr.arms.some(isNullable);
    return expr.kind === "optional" || expr.kind === "lookahead" || expr.min === 0 || partsOf(expr).every(isNullable);
  };
  for (let known = -1; known < nullable.size; ) {
    known = nullable.size;
    for (const { name, body } of rules.values()) if (isNullable(body)) nullable.add(name);
  }
  return isNullable;
}

/** Gives the names of the rules that an expression can reach before consuming anything, nearest first. */
function leftReachOf(rules) {
  const isNullable = nullabilityOf(rules);
  const leftCalls = (expr) => {
    if (expr.kind === "call") return [expr.rule];
    if (expr.operator && expr.operator.fixity !== "prefix") return [];
    const isLeading = (_, at) => expr.kind !== "sequence" || expr.items.slice(0, at).every(isNullable);
    return partsOf(expr).filter(isLeading).flatMap(leftCalls);
  };
  return (expr) => {
    const reached = new Set(leftCalls(expr));
    for (const name of reached) for (const next of leftCalls(rules.get(name).body)) reached.add(next);
    return reached;
  };
}

/** The rules that are marked `@leftrec` and can reach themselves before consuming anything. */
export function leftRecursiveOf(rules) {
  const reach = leftReachOf(rules);
  return new Set([...rules.values()].filter((rule) => rule.allowsLeftRecursion && reach(rule.body).has(rule.name)));
}

/** The nearest other marked rule of the rule's left cycle, unless it is marked itself and has a base of its own. */
export function leaderOf(rule, rules) {
  const reach = leftReachOf(rules);
  const cycle = [...reach(rule.body)].map((name) => rules.get(name)).filter((it) => reach(it.body).has(rule.name));
  if (cycle.some(({ body }) => armsOf(body).some(({ operator }) => operator))) return undefined;
  if (rule.allowsLeftRecursion && armsOf(rule.body).some((arm) => !reach(arm).has(rule.name))) return undefined;
  return cycle.find((member) => member !== rule && member.allowsLeftRecursion);
}

/** Whether errors expect the rule itself, rather than what it starts with. */
export function isNamed(rule, rules) {
  const seen = new Set([rule.name]);
  const isOnlyLiterals = (expr) => {
    if (["chars", "pattern", "same", "extern"].includes(expr.kind)) return false;
    if (expr.kind !== "call") return partsOf(expr).every(isOnlyLiterals);
    return seen.has(expr.rule) || (seen.add(expr.rule) && isOnlyLiterals(rules.get(expr.rule).body));
  };
  if (rule.name === "Whitespace") return false;
  if (rule.displayName !== null || rule.isHidden) return true;
  return rule.yields !== "structure" && (rule.checks.length > 0 || !isOnlyLiterals(rule.body));
}

export const isInSet = (set, code) => set.some(([first, last]) => first <= code && code <= last);

export function isSameChar(wanted, code, ignoreCase) {
  if (!ignoreCase || code === undefined) return wanted === code;
  return new RegExp(`^\\u{${wanted.toString(16)}}$`, "iu").test(String.fromCodePoint(code));
}

/** Whether a `@word` rule takes the code point, whatever its checks would say. */
export function isWordChar(code, rules) {
  const takes = (expr) => {
    if (expr.kind === "chars") return isInSet(expr.set, code);
    if (expr.kind === "literal") return isSameChar(expr.text.codePointAt(0), code, expr.ignoreCase);
    if (expr.kind === "pattern") return takes(expr.expansion);
    if (expr.kind === "call") return takes(rules.get(expr.rule).body);
    if (expr.kind === "choice") return expr.arms.some(takes);
    return partsOf(expr).every(takes) !== Boolean(expr.negated);
  };
  return [...rules.values()].some((rule) => rule.isWordClass && takes(rule.body));
}
