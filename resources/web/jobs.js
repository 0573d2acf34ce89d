// Keeps the workers in step with the view: one has the main computation, one the page's others,
// and one runs errands.
const REST = 150;
/** A phone, a tablet or a frame; and one that is wider than it is high. The same queries are in phone.css. */
const small = matchMedia('(max-width: 52rem), (max-height: 30rem), (max-width: 64rem) and (max-height: 38rem)');
const low = matchMedia('(orientation: landscape) and (max-height: 30rem), (orientation: landscape) and (max-width: 64rem) and (max-height: 38rem)');
const darkScheme = matchMedia('(prefers-color-scheme: dark)');

const jobs = {
  main: new Lane(() => jobs.report()),
  others: new Lane(() => jobs.report()),
  errands: new Lane(() => jobs.report()),
  dragging: false,
  /** While a slider moves, an ensemble stops at its first picture. */
  restless: 0,

  of(part) {
    return part.main ? this.main : this.others;
  },

  screen() {
    return {
      dark: document.documentElement.classList.contains('dark'),
      scale: parseFloat(getComputedStyle(document.documentElement).fontSize) / 16,
      resolution: Math.min(devicePixelRatio, 3),
      dragging: this.dragging,
      jumps: app.view.jumps ?? 0,
    };
  },

  move(command) {
    this.dragging = true;
    clearTimeout(this.restless);
    this.restless = setTimeout(() => {
      this.restless = 0;
      if (this.unfinished || this.isShowing(this.main) || this.isShowing(this.others)) this.refresh();
      this.report();
    }, REST);
    app.obey(command);
  },

  release() {
    if (!this.dragging) return;
    this.dragging = false;
    app.obey({kind: 'release'});
    this.refresh();
  },

  isShowing: lane => lane.jobs.some(job => job.topic === 'show'),

  refresh() {
    const {view, page} = app;
    if (view.mode === 'start') return;
    const request = {kind: 'show', scenario: view.scenario, sizes: stage.sizes(), brief: Boolean(this.restless), ...this.screen()};
    this.unfinished = false;
    this.show(this.main, {...request, main: true}, view.mainVersion);
    if (page.others) this.show(this.others, {...request, main: false}, view.otherVersion);
    else this.others.drop(job => job.topic);
    stage.expect();
    this.report();
  },

  show(lane, request, version) {
    const page = app.page;
    const charts = page.charts.filter(chart => chart.main === request.main && request.sizes[chart.id]).map(chart => chart.id);
    lane.drop(job => job.request.kind === 'card');
    lane.ask(request, {
      topic: 'show', version, charts,
      stops: job => job.version !== version || charts.some(id => !job.charts?.includes(id)),
      hear: message => app.page?.model === page.model && stage.hear(message, app.page === page),
    }).then(answer => this.unfinished ||= answer?.whole === false, complain);
  },

  report() {
    if (app.failed) return;
    const lanes = [this.main, this.others, this.errands];
    const busy = this.restless || lanes.some(lane => lane.jobs.length);
    const progress = lanes.map(lane => lane.progress).find(Boolean);
    document.documentElement.dataset.state = busy || !app.view ? 'busy' : 'ready';
    $('progress').hidden = !progress;
    $('sentence').setAttribute('aria-busy', Boolean(this.restless) || this.isShowing(this.main));
    if (progress) {
      $('progress').firstChild.value = progress.share;
      $('progress').lastChild.textContent = progress.text;
    }
    clearTimeout(this.idle);
    if (!busy && app.page) this.idle = setTimeout(() => app.page && crew.prepare(app.page.model), 200);
  },
};
