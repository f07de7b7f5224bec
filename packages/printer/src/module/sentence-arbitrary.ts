// Every arbitraries module gets a copy of what follows the imports. It is not in the runtime, which depends on nothing.

import * as fc from "fast-check";
import type { SuppliedText } from "../runtime/sample/generator.ts";
import { seededRandom } from "../runtime/sample/random.ts";
import type { Sampler, Sentence } from "../runtime/sample/sampler.ts";

type Shrinks<Value> = ReturnType<fc.Arbitrary<Value>["shrink"]>;

export class SentenceArbitrary<Value> extends fc.Arbitrary<Value> {
  private readonly sampler: Sampler;
  private readonly overrides: ReadonlyMap<string, fc.Arbitrary<string> | undefined>;
  private readonly read: (text: string) => Value;
  private readonly sentences = new WeakMap<object, Sentence>();

  constructor(
    sampler: Sampler,
    overrides: ReadonlyMap<string, fc.Arbitrary<string> | undefined>,
    read: (text: string) => Value,
  ) {
    super();
    this.sampler = sampler;
    this.overrides = overrides;
    this.read = read;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Value> {
    const supply = (name: string): SuppliedText => {
      const arbitrary = this.overrides.get(name) ?? fc.constant("");
      const misuse = `rules.${name} must be an arbitrary of strings`;
      if (typeof arbitrary.generate !== "function") throw new TypeError(misuse);
      const supplied = ({ value, context }: fc.Value<string>): SuppliedText => {
        if (typeof value !== "string") throw new TypeError(misuse);
        return { text: value, smaller: () => arbitrary.shrink(value, context).map(supplied) };
      };
      return supplied(arbitrary.generate(random, bias));
    };
    return this.wrap(this.sampler.sample(seededRandom(random.nextInt(0, 0x7fffffff)), supply));
  }

  canShrinkWithoutContext(_value: unknown): _value is Value {
    return false;
  }

  shrink(_value: Value, context: unknown): Shrinks<Value> {
    const sentence = this.sentences.get(Object(context));
    // Versions 4 and 5 of fast-check want different kinds of iterator. This makes one of either kind, with one item.
    const once = fc.integer({ min: 0, max: 1 }).shrink(1, undefined).take(1);
    return once.flatMap(() => this.smallerThan(sentence));
  }

  private *smallerThan(sentence: Sentence | undefined): Generator<fc.Value<Value>, undefined> {
    for (const smaller of sentence ? this.sampler.shrink(sentence) : []) yield this.wrap(smaller);
  }

  private wrap(sentence: Sentence): fc.Value<Value> {
    this.sentences.set(sentence, sentence);
    return new fc.Value(this.read(sentence.text), sentence);
  }
}
