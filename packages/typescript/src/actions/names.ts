import type { Config } from "@tbnf/codegen";
import type { Constructor, Declared, DeclaredType, ExternVariable, Reporter, Span, Typing } from "@tbnf/core";
import { NamePool, userName } from "../module/names.ts";
import { isIdentifier } from "../module/syntax.ts";

/** The names that declarations have in TypeScript, after the configuration's hooks and TypeScript's own rules. */
export class DeclaredNames {
  readonly #types = new Map<Declared, string>();
  readonly #values = new Map<Constructor, string>();
  readonly #config: Config;
  readonly #report: Reporter;

  constructor(typing: Typing, config: Config, usesClasses: boolean, report: Reporter) {
    this.#config = config;
    this.#report = report;
    const constructors = [...typing.values.values()].filter((value) => value.kind !== "extern");
    // A module that exports a function named `then` is taken for a promise, and `import()` never gives it.
    const [types, values] = [new NamePool(usesClasses ? ["then"] : []), new NamePool(["then"])];
    for (const declared of [...typing.types.values(), ...constructors.filter(({ kind }) => kind === "case")]) {
      this.#types.set(declared, types.fresh(this.#rename("rename_type", declared.name, declared.nameSpan)));
    }
    const classes = new Map(usesClasses ? constructors.map((value) => [value, this.#typeName(value)]) : []);
    for (const name of classes.values()) values.fresh(name);
    for (const value of constructors) {
      const wish = this.#rename("rename_ctor", value.name, value.nameSpan);
      const isClassItself = usesClasses && wish === this.#rename("rename_type", value.name, value.nameSpan);
      this.#values.set(value, isClassItself ? this.#typeName(value) : values.fresh(wish));
      this.#checkFields(value);
    }
    this.typeNames = [...this.#types.values()];
    this.valueNames = [...new Set([...classes.values(), ...this.#values.values()])];
  }

  readonly typeNames: readonly string[];
  readonly valueNames: readonly string[];

  /** A declared type, or the type of what one constructor gives. */
  ofType(declared: DeclaredType | Constructor): string {
    return userName(this.#typeName(declared));
  }

  ofConstructor(value: Constructor): string {
    return userName(this.#values.get(value) ?? value.name);
  }

  ofField(name: string, owner: Declared): string {
    return this.#rename("rename_field", name, owner.nameSpan);
  }

  /** Where an extern is found in the externs module. A hook may give a dotted path. */
  pathOf(extern: ExternVariable | DeclaredType): string[] {
    const isValue = "kind" in extern;
    const path = this.#rename(isValue ? "rename_var" : "rename_type", extern.name, extern.nameSpan).split(".");
    // Only a value can be reached under a name that is not an identifier.
    return isValue ? path : path.map((name) => (isIdentifier(name) ? name : new NamePool().fresh(name)));
  }

  #typeName(declared: DeclaredType | Constructor): string {
    return (
      this.#types.get("kind" in declared && declared.kind === "record" ? declared.owner : declared) ?? declared.name
    );
  }

  #checkFields(value: Constructor): void {
    const taken = new Map(value.kind === "case" ? [["$type", "$type"]] : []);
    for (const { name } of value.fields) {
      const renamed = this.ofField(name, value);
      const other = taken.get(renamed);
      if (other !== undefined) {
        const message = `rename_field gives the fields ${other} and ${name} of ${value.name} the same name, ${renamed}`;
        this.#report.error("invalid-config", value.nameSpan, message);
      }
      taken.set(renamed, name);
    }
  }

  #rename(hook: keyof Config, name: string, span: Span): string {
    const refuse = (fault: string): string => {
      this.#report.error("invalid-config", span, `the configuration's ${hook}(${JSON.stringify(name)}) ${fault}`);
      return name;
    };
    try {
      const renamed: unknown = this.#config[hook]?.(name) ?? name;
      if (typeof renamed === "string" && renamed !== "") return renamed;
      return refuse(`returned ${renamed === "" ? "an empty string" : `a value of type ${typeof renamed}`}, not a name`);
    } catch (error) {
      return refuse(`threw: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
}
