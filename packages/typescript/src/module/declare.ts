import { type FunctionDeclarationStructure, StructureKind } from "ts-morph";
import { block, type Code } from "./syntax.ts";

export interface FunctionParts {
  readonly comment?: Code;
  readonly name: string;
  readonly typeParameters?: readonly string[];
  /** Types by parameter name. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly returns: string;
  readonly body: Code;
}

export function declareFunction(parts: FunctionParts): FunctionDeclarationStructure {
  return {
    kind: StructureKind.Function,
    leadingTrivia: [...(parts.comment ?? [])],
    name: parts.name,
    typeParameters: [...(parts.typeParameters ?? [])],
    parameters: Object.entries(parts.parameters).map(([name, type]) => ({ name, type })),
    returnType: parts.returns,
    // As one string, or ts-morph puts a blank line after every closing brace.
    statements: parts.body.join("\n"),
  };
}

/** For hot code. V8 checks at each call to a declared function that its name still holds it, which costs about 5%. */
export function declareConstantFunction(parts: FunctionParts): string {
  const parameters = Object.entries(parts.parameters).map(([name, type]) => `${name}: ${type}`);
  const generics = parts.typeParameters ? `<${parts.typeParameters.join(", ")}>` : "";
  const head = `const ${parts.name} = ${generics}(${parameters.join(", ")}): ${parts.returns} =>`;
  return `${[...(parts.comment ?? []), ...block(head, parts.body)].join("\n")};`;
}
