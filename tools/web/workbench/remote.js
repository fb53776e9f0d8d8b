// A worker, as an object whose jobs return promises.
/** @typedef {typeof import("./worker.js").jobs} Jobs */

export class Cancelled extends Error {}

export class Remote {
  #worker;
  /** @type {{ resolve: (result: any) => void, reject: (error: Error) => void }[]} */
  #waiting = [];
  /** @type {Error | undefined} */
  #ended;
  /** @type {((done: number) => void) | undefined} */
  onProgress;

  /** @param {{ workerUrl: string, module: WebAssembly.Module }} assets */
  constructor({ workerUrl, module }) {
    this.#worker = new Worker(workerUrl);
    this.#worker.onmessage = ({ data }) => {
      if ("done" in data) this.onProgress?.(data.done);
      else if ("error" in data) this.#waiting.shift()?.reject(new Error(data.error));
      else this.#waiting.shift()?.resolve(data.result);
    };
    this.#worker.onerror = () => this.end(new Error("this browser cannot run the shaper"));
    this.version = this.call("start", module);
    this.version.catch(() => {});
  }

  /**
   * @template {keyof Jobs} Job
   * @param {Job} job
   * @param {Parameters<Jobs[Job]>} values
   * @returns {Promise<Awaited<ReturnType<Jobs[Job]>>>}
   */
  call(job, ...values) {
    if (this.#ended) return Promise.reject(this.#ended);
    this.#worker.postMessage({ job, values });
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  /** @param {Error} reason */
  end(reason = new Cancelled()) {
    this.#ended = reason;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }
}
