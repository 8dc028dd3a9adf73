// The one place where the page asks its questions. A recording answers those that it holds, and a source the rest.
//
// A source is a server, or Python in the browser. Its `send(operation, body, task)` resolves to { result },
// { error } or { unknown }. A task is { signal, progress }.

import { Python } from "./python.js";
import { NotRecorded, Recording } from "./recording.js";
import { Server } from "./server.js";

export function engineFor({ routes, recording, live }) {
  if (!recording) return new Engine(new Server(routes), null);
  return new Engine(live ? new Python() : null, new Recording(recording));
}

class Engine {
  /** The source's name for each graph, which it may have forgotten. */
  #keys = new WeakMap();

  constructor(source, recording) {
    Object.assign(this, { source, recording });
  }

  /** The recording, if nothing else can answer. */
  get limit() {
    return this.source ? null : this.recording;
  }

  /** Ask about a view's graph, k and problem. */
  async ask(name, view, more, task) {
    const { graph, k, problem } = view;
    const send = (naming) => this.post(name, JSON.stringify({ ...naming, k, problem, ...more }), task);
    const key = this.#keys.get(graph);
    const recorded = this.recording?.find(name, view, more);
    if (!recorded && this.limit) throw new NotRecorded(this.limit.lacking(name, view, more));
    const result = recorded || (key && (await send({ key }))) || (await send({ graph }));
    if (result.key) this.#keys.set(graph, result.key);
    return result;
  }

  /** The result, or null if the source asks for the graph itself. */
  async post(path, body, task = {}) {
    if (this.limit) throw new NotRecorded(this.limit.lacking(path));
    const { result = null, error, preview } = await this.source.send(path, body, task);
    if (error) throw Object.assign(new Error(error), { preview });
    return result;
  }
}
