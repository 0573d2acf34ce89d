// Stands in for a worker where a site forbids them. It computes on the page's own thread, a slice at a time.
class SlicedWorker {
  static count = 0;
  #number = ++SlicedWorker.count;
  #timer = 0;

  postMessage(request) {
    const work = first => {
      const heard = [];
      host.send = (json, numbers) => heard.push({data: {json, numbers}});
      try {
        if (!app.module.slice(this.#number, request, first)) this.#timer = setTimeout(work, 15, false);
      } catch (error) {
        heard.push({data: {json: JSON.stringify({kind: 'done', fault: String(error)})}});
      }
      // Only now, since what a message sets off may call the module.
      heard.forEach(message => this.onmessage(message));
    };
    this.#timer = setTimeout(work, 0, true);
  }

  terminate() {
    clearTimeout(this.#timer);
    app.module.dismiss(this.#number);
  }
}

/** A policy may refuse a worker at once or by a later event, so one is tried. */
function workersRun() {
  return new Promise(answer => {
    try {
      const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(1); close()'], {type: 'text/javascript'})));
      worker.onmessage = () => answer(true);
      worker.onerror = () => answer(false);
      addEventListener('securitypolicyviolation', event => /worker|child|script/.test(event.violatedDirective) && answer(false));
      setTimeout(answer, 4000, false);
    } catch {
      answer(false);
    }
  });
}
