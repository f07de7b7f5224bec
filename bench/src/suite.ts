export type Parse = (text: string) => unknown;

export interface Contender {
  readonly name: string;
  /** Builds the parser. This is not timed. */
  prepare(): Parse | Promise<Parse>;
  /** Brings its result to the form of the first contender's, for the check that they agree. Not timed. */
  normalize?(result: unknown, text: string): unknown;
  /** What `normalize` must give, from the first contender's result, if it cannot give all of that. */
  expected?(first: unknown): unknown;
}

/** Parsers of one language. Times are given as ratios to the first. */
export interface Suite {
  readonly name: string;
  /** A text of about this many characters, the same on every run. */
  input(size: number): string;
  readonly contenders: readonly Contender[];
}

/** A measurement that is not a race between parsers. It prints its own table. */
export interface Study {
  readonly name: string;
  run(): void | Promise<void>;
}
