/** Past these a grammar is refused, with the name of the limit, rather than left to exhaust the stack or memory. */
export const LIMITS = {
  /** Expressions within expressions in one rule, with includes pasted in. */
  nesting: 200,
  /** Expressions in the whole grammar, with includes pasted in and parametric rules instantiated. */
  expandedSize: 500_000,
  /** Distinct uses of parametric rules. */
  instances: 5_000,
} as const;
