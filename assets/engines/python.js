// Python in a worker, started from the parts of a live file. Sends "stage" while it starts.

const HEARTBEAT = 200; // milliseconds, after which work shows its progress
const PATIENCE = 2500; // milliseconds that cancelled work has to stop in, before Python is started afresh

export class Python extends EventTarget {
  /** While it starts: { text, share }. */
  starting = { text: "Fetching Python", share: 0 };
  #worker = null;
  #failure = null;
  /** By number, the requests that the worker has not finished, cancelled ones too. */
  #jobs = new Map();
  #count = 0;
  #launched = null;

  /** Once is enough. The first request starts it too. */
  start() {
    this.#launched ??= new Promise((resolve) =>
      document.readyState === "loading" ? document.addEventListener("DOMContentLoaded", resolve) : resolve(),
    ).then(() => this.#launch());
  }

  async send(path, body, { signal, progress }) {
    const bytes = new Uint8Array(await new Blob([body]).arrayBuffer());
    signal?.throwIfAborted();
    if (this.#failure) return this.#failure;
    this.start();
    const [operation, query = ""] = path.split("?");
    const id = ++this.#count;
    const job = { request: { id, operation, bytes, query } };
    const tell = () => progress?.(this.starting ? "waiting for Python to start" : (job.stage ?? "starting"));
    const heartbeat = setInterval(tell, HEARTBEAT);
    const listening = new AbortController();
    try {
      return await new Promise((resolve, reject) => {
        this.#jobs.set(id, Object.assign(job, { resolve }));
        const cancel = () => {
          this.#cancel(id);
          reject(signal.reason);
        };
        signal?.addEventListener("abort", cancel, { signal: listening.signal });
        if (!this.starting) this.#worker.postMessage(job.request);
      });
    } finally {
      clearInterval(heartbeat);
      listening.abort();
    }
  }

  /** Python hears of it at its next pass. Where it cannot, as in a browser that cannot suspend it, it is ended. */
  #cancel(id) {
    const job = this.#jobs.get(id);
    if (this.starting || !job) return this.#jobs.delete(id);
    job.cancelled = true;
    this.#worker.postMessage({ cancel: id });
    this.#endIfDeaf(job);
  }

  #endIfDeaf(job) {
    if (job.cancelled && job.began) setTimeout(() => this.#jobs.has(job.request.id) && this.#launch(), PATIENCE);
  }

  async #launch() {
    this.#worker?.terminate();
    for (const [id, job] of this.#jobs) {
      if (job.cancelled) this.#jobs.delete(id);
      job.began = false;
    }
    this.#tell({ text: "Unpacking Python", share: 0.1 });
    try {
      const elements = [...document.querySelectorAll("[data-part]")];
      const parts = Object.fromEntries(elements.map(({ dataset, textContent }) => [dataset.part, textContent]));
      if (!parts["python/licences.txt"]) throw new Error("the file was cut short");
      const source = parts["python/worker.txt"];
      // A file on disk has no origin, and may start a module worker only from a data URL.
      this.#worker = new Worker(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`, { type: "module" });
      this.#worker.onmessage = ({ data }) => this.#hear(data);
      this.#worker.onerror = ({ message }) => this.#fail(message ?? "its worker was refused");
      this.#worker.postMessage({ parts });
    } catch (error) {
      this.#fail(error.message);
    }
  }

  #hear({ starting, failed, crashed, id, ...news }) {
    const job = this.#jobs.get(id);
    if (failed) this.#fail(failed);
    else if (starting !== undefined) {
      this.#tell(starting);
      if (!starting) for (const { request } of this.#jobs.values()) this.#worker.postMessage(request);
    } else if (crashed || "line" in news) {
      this.#jobs.delete(id);
      job?.resolve(
        crashed
          ? { error: `Python stopped at this, and is starting again: ${crashed}` }
          : JSON.parse(news.line || "{}"),
      );
      if (crashed) this.#launch();
    } else if (job) {
      Object.assign(job, news);
      if (news.began) this.#endIfDeaf(job);
    }
  }

  #fail(cause) {
    this.#failure = { error: `Python could not start in this browser, so only what was recorded plays: ${cause}` };
    for (const job of this.#jobs.values()) job.resolve(this.#failure);
    this.#jobs.clear();
    this.#tell(null);
  }

  #tell(starting) {
    this.starting = starting;
    this.dispatchEvent(new Event("stage"));
  }
}
