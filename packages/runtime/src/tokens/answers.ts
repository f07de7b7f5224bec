import type { ScanTest } from "./dfa.ts";
import type { PredicateTest } from "./simulation.ts";

/** What the predicates have said while one edge of a DFA was made. Each is asked once. */
export class Answers {
  /** As a `Dfa` numbers them, in the order of asking. */
  readonly questions: number[] = [];
  readonly answers: boolean[] = [];
  /** Whether the next questions are about the place before the edge's character. */
  isBefore = false;
  /** While this is set, every predicate is taken to hold, and only counted. */
  isAssuming = false;
  assumptions = 0;
  private readonly before: number;
  private readonly after: number;
  private readonly test: ScanTest;

  constructor(before: number, after: number, test: ScanTest) {
    this.before = before;
    this.after = after;
    this.test = test;
  }

  readonly holds: PredicateTest = (predicate) => {
    if (this.isAssuming) {
      this.assumptions++;
      return true;
    }
    const question = 2 * predicate + (this.isBefore ? 1 : 0);
    const known = this.questions.indexOf(question);
    if (known >= 0) return this.answers[known] ?? false;
    const answer = Boolean(this.test(predicate, this.isBefore ? this.before : this.after));
    this.questions.push(question);
    this.answers.push(answer);
    return answer;
  };
}
