import {
  type Analysis,
  getRule,
  getShape,
  isNodeRule,
  isUnion,
  LITERALS_FIELD,
  type Member,
  type NodeShape,
  type NodeType,
  prune,
  type Reporter,
  type Rule,
  type Slot,
  subtermsOf,
  type Type,
  type UnionOption,
  wrapperTagOf,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { Renamer } from "../renamer.ts";
import { resolveCycles } from "./cycles.ts";
import { DeclaredDefinitions } from "./declarations.ts";
import {
  type Heading,
  type NamedType,
  NEVER,
  named,
  POSITION,
  type RecordDefinition,
  type RecordField,
  STR,
  type TypeDefinition,
  type UnionDefinition,
  type ValueType,
} from "./types.ts";

type RecordType = NamedType<RecordDefinition>;

/** Every type that a grammar's values have, with a definition for each record and union. */
export class Schema {
  /** The declared ones first, then those of the rules in the grammar's order, then the anonymous ones. */
  readonly definitions: TypeDefinition[];
  readonly declared: DeclaredDefinitions;
  readonly #analysis: Analysis;
  readonly #rules = new Map<string, ValueType>();
  /** By the rule's name, a space and the tag. */
  readonly #nodes = new Map<string, RecordType>();
  readonly #converted = new Map<Type, ValueType>();
  readonly #numbers = new Map<Type, number>();
  readonly #items = new Map<readonly Member[], ValueType>();
  /** By what they hold, so that two fields over the same things have one type. */
  readonly #anonymous = new Map<string, NamedType>();
  readonly #wrappers = new Map<TypeDefinition, Map<string, RecordType>>();
  /** Fills in definitions, which may name each other. A queue, since chains of rules can be long. */
  readonly #pending: (() => unknown)[] = [];

  constructor(analysis: Analysis, rename: Renamer, report: Reporter) {
    this.#analysis = analysis;
    this.declared = new DeclaredDefinitions(analysis, rename);
    this.definitions = [...this.declared.all];
    for (const rule of analysis.grammar.rules) this.#defineRule(rule);
    this.declared.fill((type) => this.of(type), report);
    for (const fill of this.#pending) fill();
    resolveCycles(this.definitions);
  }

  ofRule(rule: string): ValueType {
    return this.#rules.get(rule) ?? this.of(this.#analysis.typing.typeOfRule(rule), rule);
  }

  /** The record that a rule builds with this tag. */
  ofNode(rule: string, tag: string): RecordType {
    const type = this.#nodes.get(`${getRule(this.#analysis.grammar, rule).typeRule ?? rule} ${tag}`);
    if (!type) throw new Error(`${rule} builds no node ${tag}`);
    return type;
  }

  ofSlot(slot: Slot, owner = ""): ValueType {
    const item = this.ofItem(slot, owner);
    return slot.arity === "one" ? item : { kind: slot.arity === "many" ? "list" : "optional", item };
  }

  ofItem(slot: Slot, owner = ""): ValueType {
    return remembered(this.#items, slot.members, () =>
      this.of(this.#analysis.typing.typeOfSlot({ ...slot, arity: "one" }), `${owner} ${slot.name}`),
    );
  }

  /** The `{ $type, value }` record in which the slot stores the member, or null if it is stored as it is. */
  wrapperOf(slot: Slot, member: Member): RecordType | null {
    const [tag, item] = [wrapperTagOf(slot, member, this.#analysis), this.ofItem(slot)];
    return (tag !== null && item.kind === "named" && this.#wrappers.get(item.definition)?.get(tag)) || null;
  }

  /** A type of the checker's. `wish` names it if nothing else does. */
  of(type: Type, wish = "Value"): ValueType {
    const shown = prune(type);
    return remembered(this.#converted, shown, () => this.#convert(shown, wish));
  }

  /** The type of an action in TypeScript. It is never the alias that its rule defines by it. */
  ofAction(type: Type): ValueType {
    const shown = prune(type);
    return shown.kind === "inline" ? shown : this.of(type);
  }

  #convert(type: Type, wish: string): ValueType {
    const within = (part: Type): ValueType => this.of(part, wish);
    switch (type.kind) {
      case "variable":
      case "error":
        return NEVER;
      case "primitive":
      case "parameter":
      case "foreign":
      case "inline":
        return type;
      case "literal":
        return { kind: "literal", texts: [type.text] };
      case "list":
      case "optional":
        return { kind: type.kind, item: within(type.item) };
      case "tuple":
        return { kind: "tuple", items: type.items.map(within) };
      case "function": {
        const parameters = type.parameters.map(({ name, type }) => ({ name, type: within(type) }));
        return { kind: "function", parameters, result: within(type.result) };
      }
      case "declared":
        return named(this.declared.ofType(type.declared), type.args.map(within));
      case "rule":
        return this.ofRule(type.name);
      case "node":
        return "wraps" in type.source ? this.#wrapper([type]) : this.ofNode(type.source.rule, type.tag);
      case "union": {
        const texts = type.options.flatMap((it) => (!it.wrapper && it.type.kind === "literal" ? [it.type.text] : []));
        if (texts.length === type.options.length) return texts.length > 0 ? { kind: "literal", texts } : NEVER;
        const keys = type.options.map(({ type, wrapper }) => (wrapper ? `field ${wrapper.key}` : this.#keyOf(type)));
        return remembered(this.#anonymous, `union ${[...new Set(keys)].sort()}`, () =>
          this.#union(anonymous(wish), type.options),
        );
      }
    }
  }

  /** Equal for a member of two unions. */
  #keyOf(member: Type): string {
    const type = prune(member);
    if (type.kind === "node") return type.key;
    if (type.kind === "rule" || type.kind === "primitive") return `${type.kind} ${type.name}`;
    return `other ${remembered(this.#numbers, type, () => this.#numbers.size)}`;
  }

  #defineRule(rule: Rule): void {
    const { typing } = this.#analysis;
    const heading: Heading = { name: rule.name, origin: rule, doc: rule.doc, typeParameters: [] };
    const shape = getShape(this.#analysis, rule.name);
    const checked = typing.typeOfRule(rule.name);
    const definition = checked.kind === "rule" ? checked.definition : checked;
    const node = (own: Heading, { tag, slots }: NodeShape): RecordType => {
      const fields = (): RecordField[] =>
        slots.map((slot) => ({
          name: slot.name,
          type: this.ofSlot(slot, own.name),
          ...(slot.name === LITERALS_FIELD && { isOptional: true }),
        }));
      const type = this.#record(own, tag, fields, rule.hasPosition);
      this.#nodes.set(`${rule.name} ${tag}`, type);
      return type;
    };
    const alias = (): NamedType => {
      const type = this.#add({ kind: "alias", ...heading, type: NEVER, expansion: null });
      this.#pending.push(() => Object.assign(type.definition, { type: this.of(definition, rule.name) }));
      return type;
    };
    const union = (): NamedType => {
      const type = this.#union(heading, definition.kind === "union" ? definition.options : []);
      this.#converted.set(definition, type);
      return type;
    };
    if (shape.kind !== "actions" && (rule.typeRule ?? rule.name) !== rule.name) return;
    switch (shape.kind) {
      case "node":
        this.#rules.set(rule.name, node(heading, shape.node));
        break;
      case "variants":
        this.#rules.set(rule.name, union());
        for (const each of shape.nodes) node({ ...anonymous(each.tag), origin: "label" }, each);
        break;
      case "alias": {
        const isOwnUnion = shape.slot.arity === "one" && isUnion(shape.slot, this.#analysis);
        const type = isOwnUnion ? union() : alias();
        this.#rules.set(rule.name, type);
        if (isOwnUnion) this.#items.set(shape.slot.members, type);
        break;
      }
      case "text": {
        const slots: Slot[] = [{ name: "value", arity: "one", members: [{ kind: "text" }] }];
        this.#rules.set(rule.name, rule.hasPosition ? node(heading, { tag: rule.tag, slots }) : alias());
        break;
      }
      case "extern":
        this.#rules.set(rule.name, alias());
        break;
      case "actions":
        if (rule.part === null) this.#defineAlias(heading, prune(definition));
        this.#pending.push(() => {
          for (const { action, slots } of shape.arms) {
            for (const slot of slots) this.ofSlot(slot, rule.name);
            for (const term of subtermsOf(typing.termOf(action))) this.of(term.type, rule.name);
          }
        });
        break;
      default:
        shape satisfies never;
    }
  }

  /**
   * The users of a rule with actions name the inferred type itself, which a target may leave without the alias.
   * But one that only TypeScript knows goes by the name of the first rule that has it.
   */
  #defineAlias(heading: Heading, type: Type): void {
    const alias = this.#add({ kind: "alias", ...heading, type: NEVER, expansion: null });
    const isInline = (it: Type): boolean => it.kind === "inline";
    const namesIt =
      !this.#converted.has(type) &&
      (isInline(type) || (type.kind === "union" && type.options.some((it) => isInline(it.type))));
    if (namesIt) this.#converted.set(type, alias);
    this.#pending.push(() =>
      Object.assign(alias.definition, {
        type: namesIt ? this.#convert(type, heading.name) : this.of(type, heading.name),
      }),
    );
  }

  #add<Definition extends TypeDefinition>(definition: Definition): NamedType<Definition> {
    this.definitions.push(definition);
    return named(definition);
  }

  #record(heading: Heading, tag: string, fieldsOf: () => RecordField[], hasPosition: boolean): RecordType {
    const fields: RecordField[] = [];
    this.#pending.push(() =>
      fields.push(...fieldsOf(), ...(hasPosition ? [{ name: "position", type: POSITION }] : [])),
    );
    return this.#add({ kind: "record", ...heading, tag, fields, constructorName: null });
  }

  #union(heading: Heading, options: readonly UnionOption[]): NamedType<UnionDefinition> {
    const type = this.#add<UnionDefinition>({ kind: "union", ...heading, members: [] });
    this.#pending.push(() => {
      const bare = new Set<ValueType>();
      const wrapped = new Map<string, Map<string, NodeType>>();
      for (const { type, wrapper } of options) {
        const rule = wrapper && "wraps" in wrapper.source ? wrapper.source.wraps : null;
        if (!wrapper || (rule !== null && isNodeRule(rule, this.#analysis))) bare.add(this.of(type));
        else remembered(wrapped, wrapper.tag, () => new Map()).set(wrapper.key, wrapper);
      }
      const wrappers = new Map(Array.from(wrapped, ([tag, nodes]) => [tag, this.#wrapper([...nodes.values()])]));
      this.#wrappers.set(type.definition, wrappers);
      type.definition.members = [...bare, ...wrappers.values()];
    });
    return type;
  }

  /** One record for the wrappers of one tag, which the instances of a parametric rule share. */
  #wrapper(nodes: readonly NodeType[]): RecordType {
    const tag = nodes[0]?.tag ?? "";
    const options = nodes.flatMap(({ fields }) => fields.map(({ type }): UnionOption => ({ type, wrapper: null })));
    const valueType = ([only, other] = options): ValueType =>
      other ? this.#union(anonymous(`${tag} value`), options) : only ? this.of(only.type, tag) : STR;
    return remembered(this.#nodes, `wrapper of ${nodes.map(({ key }) => key).sort()}`, () =>
      this.#record(
        anonymous(`${tag} node`),
        tag,
        () => [{ name: "value", type: valueType() }],
        this.#analysis.positions,
      ),
    );
  }
}

function anonymous(name: string): Heading {
  return { name, origin: "anonymous", doc: null, typeParameters: [] };
}
