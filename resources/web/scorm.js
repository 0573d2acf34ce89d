// The course system, where the page is a SCORM 1.2 package. The module decides what it is told.
const COURSE_PAUSE = 1000;

const course = {
  api: null,
  /** What the system has taken, by name; and where each interaction of this visit went. */
  sent: new Map(),
  places: new Map(),

  /** The runtime is in this window or one above it, or above the one that opened it. */
  find() {
    for (const start of [window, window.top.opener]) {
      for (let at = start; at; at = at === at.parent ? null : at.parent) {
        try {
          if (at.API?.LMSInitialize) return at.API;
        } catch {
          // A window of another site.
        }
      }
    }
    return null;
  },

  connect() {
    const api = this.find();
    if (api && String(api.LMSInitialize('')) === 'true') this.api = api;
  },

  begin() {
    const get = name => String(this.api.LMSGetValue(name) ?? '');
    this.began = Date.now();
    this.count = Number(get('cmi.interactions._count')) || 0;
    const text = get('cmi.suspend_data');
    app.obey({kind: 'course', name: get('cmi.core.student_name'), student: get('cmi.core.student_id'), text});
    // An earlier visit reported these, and interactions cannot be read back.
    this.earlier = new Map(app.ask({kind: 'course'}).interactions.map(each => [each.id, JSON.stringify(each)]));
    this.set('cmi.core.exit', 'suspend');
    this.report();
    addEventListener('visibilitychange', () => this.report());
    addEventListener('pagehide', () => this.finish());
  },

  set(name, value) {
    if (this.sent.get(name) === value) return true;
    const taken = String(this.api.LMSSetValue(name, value)) === 'true';
    if (taken) this.sent.set(name, value);
    this.uncommitted = true;
    return taken;
  },

  /** A step is reported at once, and typing once it pauses. */
  follow(kind) {
    if (!this.earlier || this.ended) return;
    clearTimeout(this.timer);
    if (['next', 'back'].includes(kind)) this.report();
    else this.timer = setTimeout(() => this.report(), COURSE_PAUSE);
  },

  interact({id, type, response, pattern, result}) {
    if (!this.places.has(id)) this.places.set(id, this.count++);
    const at = `cmi.interactions.${this.places.get(id)}.`;
    return [this.set(`${at}id`, id), this.set(`${at}type`, type), !pattern || this.set(`${at}correct_responses.0.pattern`, pattern),
      this.set(`${at}student_response`, response), this.set(`${at}result`, result)];
  },

  report() {
    if (this.ended || !app.view.lesson) return;
    const {values, interactions, notice} = app.ask({kind: 'course'});
    const news = interactions.filter(each => this.places.has(each.id) || this.earlier.get(each.id) !== JSON.stringify(each));
    // A text that has become shorter leaves parts behind.
    const gone = [...this.places.keys()].filter(id => /reason|notes/.test(id) && !interactions.some(each => each.id === id));
    let taken;
    try {
      taken = [...Object.entries(values).map(([name, value]) => this.set(name, value)), ...news.flatMap(each => this.interact(each)),
        ...gone.map(id => this.set(`cmi.interactions.${this.places.get(id)}.student_response`, ''))].every(Boolean);
      if (this.uncommitted) this.uncommitted = String(this.api.LMSCommit('')) !== 'true';
    } catch {
      taken = false;
    }
    this.trouble = !taken || this.uncommitted
      ? 'The course system did not take your latest work. Check your connection; at the end, use Save to hand in as well.' : notice;
    if (this.trouble) tell(this.trouble);
  },

  finish() {
    this.report();
    if (this.ended) return;
    this.ended = true;
    const seconds = Math.round((Date.now() - this.began) / 1000);
    this.set('cmi.core.session_time', [seconds / 3600, seconds / 60 % 60, seconds % 60].map(part => String(Math.floor(part)).padStart(2, '0')).join(':'));
    this.api.LMSFinish('');
  },
};
