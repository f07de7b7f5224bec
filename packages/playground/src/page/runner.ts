import type { State } from "../state.ts";
import type { Answers } from "../worker/service.ts";

const PARSE_SECONDS = 3;
const OTHER_SECONDS = 30;

/** Puts questions to the worker, one at a time, and replaces it when it takes too long. */
export class Runner {
  #worker: Promise<Worker> | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  /** Rejects with an Error whose message is fit to show. */
  ask<Question extends keyof Answers>(question: Question, state: State): Promise<Answers[Question]> {
    const turn = this.#queue.then(() => this.#ask(question, state));
    this.#queue = turn.catch(() => {});
    return turn;
  }

  async #ask<Question extends keyof Answers>(question: Question, state: State): Promise<Answers[Question]> {
    this.#worker ??= start();
    const worker = await this.#worker;
    const readsInput = question === "parse" || question === "recover";
    const [work, seconds] = readsInput ? ["Parsing", PARSE_SECONDS] : ["Work on the grammar", OTHER_SECONDS];
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        worker.terminate();
        this.#worker = null;
        reject(new Error(`${work} was stopped after ${seconds} seconds.`));
      }, seconds * 1000);
      worker.onmessage = ({ data }) => {
        clearTimeout(timer);
        if ("answer" in data) resolve(data.answer);
        else reject(new Error(data.failure));
      };
      worker.postMessage({ question, state });
    });
  }
}

function start(): Promise<Worker> {
  const advice =
    location.protocol === "file:"
      ? "A browser does not run the compiler from a file. Put this folder on a web server, or run `tbnf playground`."
      : "The compiler did not load. Check that the server is running, and reload the page.";
  return new Promise<Worker>((resolve, reject) => {
    const worker = new Worker("worker.js");
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  }).catch(() => Promise.reject(new Error(advice)));
}
