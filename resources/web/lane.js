// A queue of requests to one worker. A busy worker hears nothing, so the way to stop it is to end
// it; a spare stands ready to take its place.
const PATIENCE = 700;

const crew = {
  spare: null,
  start(cargo, source) {
    this.cargo = cargo;
    this.address = URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));
  },
  hire() {
    if (!this.address) return new SlicedWorker();
    const worker = new Worker(this.address);
    worker.postMessage(this.cargo);
    return worker;
  },
  /** Has the spare build a study, which is most of what makes a new worker slow. */
  prepare(model) {
    if (!this.address) return;
    const spare = this.spare ??= this.hire();
    if (spare.model === model) return;
    spare.model = model;
    spare.unheard = (spare.unheard ?? 0) + 1;
    spare.onmessage = () => spare.unheard--;
    spare.postMessage(JSON.stringify({kind: 'warm', model}));
  },
  take() {
    const worker = this.spare ?? this.hire();
    this.spare = null;
    return worker;
  },
};

class Lane {
  #worker = null;
  #running = null;
  #waiting = [];
  #timer = 0;

  /** `changed` is called when a job ends and when it reports progress. */
  constructor(changed) {
    this.changed = changed;
  }

  get jobs() {
    return [this.#running, ...this.#waiting].filter(Boolean);
  }

  get progress() {
    return this.#running?.progress;
  }

  /**
   * Resolves to the answer, or to undefined if the job was dropped. `hear` gets the messages before
   * the answer. A job drops a waiting one of its `topic`, and stops the running one if `stops` says
   * so. A job without a topic is always answered.
   */
  ask(request, {hear = () => {}, topic, stops = () => false, ...notes} = {}) {
    return new Promise((resolve, reject) => {
      this.drop(job => topic && job.topic === topic, stops);
      this.#waiting.push({request, hear, topic, resolve, reject, ...notes});
      this.#next();
    });
  }

  drop(unwanted, stops = unwanted) {
    this.#waiting.filter(unwanted).forEach(job => job.resolve());
    this.#waiting = this.#waiting.filter(job => !unwanted(job));
    if (this.#running?.topic && stops(this.#running)) {
      this.#running.unwanted = true;
      this.#stopIfLong();
    }
  }

  /** A short job is left to finish, since ending its worker would lose all that it remembers. */
  #stopIfLong() {
    const job = this.#running;
    clearTimeout(this.#timer);
    if (!job?.unwanted) return;
    const left = job.progress && !job.request.brief ? 0
      : job.started + (job.request.brief ? 3 : 1) * PATIENCE - performance.now();
    this.#timer = setTimeout(() => this.#end({stopped: true}), left);
  }

  #next() {
    if (this.#running || !this.#waiting.length) return;
    if (!this.#worker) {
      const worker = this.#worker = crew.take();
      worker.onmessage = ({data}) => {
        if (worker.unheard) worker.unheard--;
        else if (worker === this.#worker) this.#hear({...JSON.parse(data.json), numbers: data.numbers});
      };
      worker.onerror = event => worker === this.#worker && this.#end({fault: event.message ?? 'this site forbids workers'});
    }
    this.#running = this.#waiting.shift();
    this.#running.started = performance.now();
    this.#worker.postMessage(JSON.stringify(this.#running.request));
  }

  #hear(message) {
    if (message.kind === 'done') return this.#end(message);
    if (message.kind !== 'progress') return this.#running.hear(message);
    this.#running.progress = message;
    this.#stopIfLong();
    this.changed();
  }

  #end({answer, refusal, fault, stopped}) {
    const job = this.#running;
    clearTimeout(this.#timer);
    this.#running = null;
    if (stopped || fault) {
      this.#worker?.terminate();
      this.#worker = null;
    }
    if (fault) {
      job?.reject(new Error(`Fahan could not compute this in the browser. The desktop app may. (${fault})`));
    } else if (refusal) job.reject(new Error(refusal));
    else job.resolve(answer);
    this.#next();
    // After whatever the answer sets off, so that the page is not called ready in between.
    queueMicrotask(this.changed);
  }
}
