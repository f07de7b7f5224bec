import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Answer } from "./tools.ts";

const MEMORY_LIMIT_MB = 1024;

/** Answers calls one at a time on another thread, which it replaces when a call takes too long or is cancelled. */
export class BoundedWorker {
  readonly #script: URL;
  readonly #seconds: number;
  #worker: Worker | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(script: URL, seconds: number) {
    this.#script = script;
    this.#seconds = seconds;
  }

  call(tool: string, args: unknown, cancelled: AbortSignal): Promise<Answer> {
    const turn = this.#queue.then(() => this.#run({ tool, args }, cancelled));
    this.#queue = turn;
    return turn;
  }

  async #run(call: object, cancelled: AbortSignal): Promise<Answer> {
    if (cancelled.aborted) return { texts: ["the call was cancelled"], isError: true };
    let deadline: AbortSignal | undefined;
    try {
      this.#worker ??= await this.#start();
      deadline = AbortSignal.timeout(Math.ceil(this.#seconds * 1000));
      this.#worker.postMessage(call);
      const [answer] = await once(this.#worker, "message", { signal: AbortSignal.any([deadline, cancelled]) });
      // An idle thread must not keep the process alive once the client has gone.
      this.#worker.unref();
      return answer;
    } catch (error) {
      await this.#worker?.terminate();
      this.#worker = null;
      const late = `stopped after ${this.#seconds} s; validate_grammar warns of rules that take exponential time`;
      return { texts: [deadline?.aborted ? late : String(error)], isError: true };
    }
  }

  async #start(): Promise<Worker> {
    // Standard output belongs to the protocol.
    const options = { stdout: true, resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB } };
    const worker = new Worker(this.#script, options);
    await once(worker, "message");
    return worker;
  }
}
