// Starts the page, and shows each view that the module answers a command with.
const app = {
  view: null,
  page: null,

  ask(question) {
    return JSON.parse(this.module.ask(JSON.stringify(question)));
  },

  obey(command) {
    const before = this.view, focused = document.activeElement;
    const view = this.view = JSON.parse(this.module.obey(JSON.stringify(command)));
    if (!before) this.begin(view);
    if (!['everything', 'tick', 'release', 'pause', 'catch-up'].includes(command.kind)) fill($('messages'));
    view.messages.forEach(tell);
    if (view.unsaved) tell(view.unsaved);
    if (course.trouble) tell(course.trouble);
    clock.follow(view.playing);
    Object.assign($('app').dataset, {mode: view.mode, address: view.address, phase: view.lesson?.phase ?? '', veil: view.veiled ? (view.page ?? this.page).charts.length ? 'numbers' : 'all' : ''});
    queueMicrotask(() => keepFocus(focused));
    address.follow(view.address, ['address', 'travel'].includes(command.kind));
    if (view.mode === 'start') {
      this.page = null;
      lesson.show(null);
      return start.show();
    }
    if (view.panel) panel.build(view.panel, view.mode);
    if (view.page) {
      if (view.page.model !== this.page?.model || view.veiled) headlines.clear();
      this.page = view.page;
      navigation.show(view.page);
      stage.build(view.page);
    }
    panel.show(view);
    stage.show(view);
    lesson.show(view.lesson);
    if (view.page || view.lesson?.turns !== before?.lesson?.turns) stage.arrange(view.lesson?.focus);
    if (view.page || view.scenario !== before?.scenario || view.jumps !== before.jumps) jobs.refresh();
    jobs.report();
    course.follow(command.kind);
  },

  begin(view) {
    $('title').textContent = view.title;
    $('app').classList.toggle('explorer', view.explorer);
    if (view.explorer) navigation.tabs(this.ask({kind: 'tabs'}));
    $('still').hidden = true;
    $('app').hidden = false;
  },

  repaint() {
    if (this.view.mode === 'start') start.show();
    else jobs.refresh();
  },
};

/** A control that has gone or is disabled hands the focus on, so that Tab does not start again from the top. */
function keepFocus(had) {
  const usable = node => node.isConnected && node.getClientRects().length && !node.disabled;
  const now = document.activeElement;
  if (had === document.body || (now !== document.body && usable(now))) return;
  [had.id && $(had.id), $('stage'), $('lesson').querySelector('h2'), $('start-title')].find(node => node && usable(node))?.focus({preventScroll: true});
}

function applyTheme(chosen = liking.get('theme')) {
  document.documentElement.classList.toggle('dark', chosen ? chosen === 'dark' : darkScheme.matches);
  app.theme = chosen;
  if (app.view) app.repaint();
}

/** A field keeps these keys for its own text. */
function undoKeys(event) {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || !app.page || $('sheet').open) return;
  if (event.target.typing || event.target.matches('textarea, #lesson input[type=text]')) return;
  event.preventDefault();
  app.obey({kind: key === 'y' || event.shiftKey ? 'redo' : 'undo'});
}

function listen() {
  const open = kind => app.obey({kind, text: location.hash.slice(1)});
  const fault = reason => tell(`Something went wrong inside Fahan. Loading the page again keeps your settings. (${reason})`);
  on($('home'), 'click', () => app.obey({kind: 'home'}));
  on($('menu'), 'click', openMenu);
  on($('sheet-close'), 'click', () => $('sheet').close());
  on($('sheet'), 'click', ({target}) => target === $('sheet') && target.close());
  on($('sheet'), 'close', () => [jobs.main, jobs.others].forEach(lane => lane.drop(job => job.topic === 'details')));
  bubble.listen();
  if (course.api) course.begin();
  else open('address');
  if (!course.api && host.file('course.json')) tell('No course system answers, so your work is kept in this browser only. At the end, use Save to hand in.');
  if (liking.get('everything')) app.obey({kind: 'everything', on: true});
  darkScheme.addEventListener('change', () => applyTheme(app.theme));
  for (const size of [small, low]) size.addEventListener('change', () => app.page && stage.arrange(app.view.lesson?.focus));
  addEventListener('pointerdown', ({target}) => stage.cards.forEach(card => card.node.contains(target) || card.pointer.hide()));
  // An entry that the page made has a state; one that was typed or linked to has none.
  addEventListener('popstate', event => open(event.state ? 'travel' : 'address'));
  for (const type of ['focus', 'storage']) addEventListener(type, () => app.view.lesson && app.obey({kind: 'catch-up'}));
  addEventListener('pagehide', () => {
    if (document.activeElement?.typing) document.activeElement.onchange();
    app.obey({kind: 'pause'});
  });
  addEventListener('keydown', undoKeys);
  // A slider that ends where it began tells of no change.
  addEventListener('pointerup', ({target}) => target.type === 'range' && jobs.release());
  addEventListener('error', event => event.error && fault(event.message));
}

async function boot() {
  applyTheme();
  if (!canRun()) return still.tooOld();
  const [files, workers] = [unpack('files').json(), workersRun()];
  const script = () => unpack('script').text();
  let module = await (hasNewWasm() ? unpack('module').arrayBuffer() : script());
  if ((await files)['course.json']) course.connect();
  globalThis.host = (course.api || window.name === 'fahan-preview' ? passingHost : pageHost)(await files);
  const warm = async () => {
    if (!await workers) return;
    crew.start({module, files: await files}, `${$('runtime').textContent}\n${host.file('worker.js')}`);
    jobs.main.ask({kind: 'warm'}).catch(() => {});
  };
  const fonts = Promise.all([loadFont('regular', '400'), loadFont('bold', '700')]);
  const [teavm] = await Promise.all([loadModule(module).catch(async error => {
    // A browser may take the probes and still refuse the module.
    if (typeof module === 'string') throw error;
    module = await script();
    await warm();
    return loadModule(module);
  }), warm(), fonts]);
  app.module = teavm.exports;
  Object.assign(document.documentElement.dataset, {module: typeof module === 'string' ? 'js' : 'wasm', workers: await workers});
  listen();
}

/** For scripts: a table of the model on show, as CSV at full precision. */
globalThis.fahan = {table: id => askTable(jobs.main, 'csv', id)};

function giveUp(error) {
  console.error(error);
  app.failed = true;
  $('app').hidden = true;
  still.explain(`the page could not start. The file may be incomplete, or this site may forbid its scripts. (${error.message})`);
}

boot().catch(giveUp);
