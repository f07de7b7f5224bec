import token from "../../../../runtime/src/tokens/token.ts?raw";

export const TOKEN_RUNTIME_SOURCES: readonly string[] = [token];
