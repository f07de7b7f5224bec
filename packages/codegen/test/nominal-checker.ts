import { bodiesOf, completes, expanded, expressionsOf, isSameType, typesWithin } from "../src/index.ts";

const substitute = (type, names, args) =>
  type.kind === "parameter"
    ? args[names.indexOf(type.name)]
    : {
        ...type,
        ...(type.item && { item: substitute(type.item, names, args) }),
        ...(type.items && { items: type.items.map((it) => substitute(it, names, args)) }),
        ...(type.args && { args: type.args.map((it) => substitute(it, names, args)) }),
        ...(type.result && {
          parameters: type.parameters.map((it) => ({ type: substitute(it.type, names, args) })),
          result: substitute(type.result, names, args),
        }),
      };

function isSame(a, b) {
  if (!["result", "support", "void"].includes(a.kind)) return isSameType(a, b);
  return a.kind === b.kind && a.name === b.name && (!a.value || isSameType(a.value, b.value));
}

/** The types that an expression's operands must have, where it has a say in them. */
function wantedBy({ kind, type, operands, operation }) {
  const shown = expanded(type);
  if (kind === "call") {
    const callee = operands[0].routine ?? expanded(operands[0].type);
    return [null, ...(callee.parameters?.map((it) => it.type) ?? operands.slice(1).map(() => null))];
  }
  if (operation === "appended" || operation === "push") return [null, expanded(operands[0].type).item];
  if (kind !== "build" || shown.kind === "primitive") return operands.map(() => null);
  if (shown.kind !== "named") return shown.items ?? operands.map(() => shown.item);
  return shown.definition.fields.map((it) => substitute(it.type, shown.definition.typeParameters, shown.args));
}

/** What a compiler would refuse in a language with nominal types and no implicit conversions. */
export function faultsIn({ routines, schema, state }) {
  const faults = [];
  const definitions = new Set(schema.definitions);
  let owner = "";
  const need = (holds, fault) => holds || faults.push(`${owner}: ${fault}`);

  function checkValue(value, scope) {
    const own = value.type.value ?? value.type;
    for (const type of ["support", "void"].includes(own.kind) ? [] : typesWithin(own))
      need(type.kind !== "named" || definitions.has(type.definition), "a type is not in the schema");
    if (value.kind === "variable") need(isVisible(value.variable, scope), `${value.variable.name} is out of scope`);
    if (value.kind === "lambda") checkFunction(value, scope);
    const wanted = wantedBy(value);
    need(wanted.length === value.operands.length, `a ${value.kind} has the wrong number of operands`);
    for (const [index, operand] of value.operands.entries()) {
      need(!wanted[index] || isSame(operand.type, wanted[index]), `operand ${index} of a ${value.kind} is mistyped`);
      checkValue(operand, scope);
    }
  }

  function isVisible(variable, scope) {
    return variable.storage === "support" || state.includes(variable) || scope.includes(variable);
  }

  function checkBody(body, outer, returns) {
    const scope = [...outer];
    for (const [index, statement] of body.entries()) {
      const { kind, variable, value, label } = statement;
      need(completes(body.slice(0, index)), `a ${kind} is unreachable`);
      for (const part of expressionsOf(statement)) checkValue(part, scope);
      if (kind === "assign")
        need(isVisible(variable, scope) && variable.storage !== "constant", `${variable.name} is assigned`);
      if (variable && value) need(isSame(value.type, variable.type), `${variable.name} is given another type`);
      if (kind === "return") need(isSame(value.type, returns), "another type is returned");
      if (kind === "break" || kind === "continue")
        need(scope.includes(label), `${label.name} does not enclose its ${kind}`);
      if (kind === "declare") scope.push(variable);
      for (const inner of bodiesOf(statement)) checkBody(inner, [...scope, label], returns);
    }
  }

  function checkFunction({ parameters, returns, body }, scope) {
    checkBody(body, [...scope, ...parameters], returns);
    need(!completes(body), "the end can be reached");
  }

  for (const routine of routines) {
    owner = routine.name;
    checkFunction(routine, []);
  }
  return faults;
}
