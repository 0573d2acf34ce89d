// The page on show: its own controls and buttons, and its charts, table or text.
/** A picture that is out of date for longer than this is paled, so that nobody trusts it. */
const GRACE = 400;

const stage = {
  cards: [],
  parts: [],
  graces: new Map(),
  resizing: new ResizeObserver(() => {
    const room = $('stage').clientHeight - $('headlines').offsetHeight - $('strip').offsetHeight - (innerHeight > 700 ? $('words').offsetHeight : 0);
    if (!jobs.dragging) $('stage').style.setProperty('--room', `${room}px`);
    if (JSON.stringify(stage.measure()) !== stage.asked) jobs.refresh();
  }),

  build(page) {
    this.cards = page.charts.map(about => new Card(about, page.model));
    this.enlarged = null;
    this.parts = [page.playback && clock.bar(page.playback), ...page.controls.map(about => control(about, 'strip'))].filter(Boolean);
    this.actions = page.actions.map((action, index) =>
      el('button', {html: action.label, disabled: true, onclick: () => this.act(action, index)}));
    this.data = page.tables.length ? dataPage(page.tables) : null;
    fill($('strip'), this.parts, this.actions);
    fill($('content'), page.article && el('article', {html: page.article, tabIndex: 0, 'aria-label': 'About this model'}),
      this.data, this.chips = el('.chips', {role: 'group', 'aria-label': 'Charts'}), this.cards.length && el('.charts', {}, this.cards.map(card => card.node)));
    $('stage').scrollTop = 0;
    this.resizing.disconnect();
    // On a phone the summary has no box of its own, so its parts are watched.
    [...['stage', 'headlines', 'words', 'strip'].map(id => $(id)), ...this.cards.map(card => card.node)].forEach(node => this.resizing.observe(node));
  },

  show(view) {
    this.parts.forEach(part => part.show(view.values));
  },

  /** A phone shows one chart at a time in a lesson, and on its side. The others are a tap away. */
  arrange(first) {
    const single = this.cards.length > 1 && (low.matches || (small.matches && app.view.mode === 'lesson'));
    const choose = chosen => {
      this.enlarge(chosen);
      [...this.chips.children].forEach((chip, i) => chip.setAttribute('aria-pressed', this.cards[i] === chosen));
    };
    const was = this.chips.hasChildNodes();
    fill(this.chips, single && this.cards.map(card => button(card.about.name, () => choose(card), {className: 'flat tab'})));
    if (single) choose(this.cards.find(card => card.about.id === first) ?? this.enlarged ?? this.cards[0]);
    else if (was) this.enlarge(null);
  },

  enlarge(card) {
    this.enlarged = card;
    for (const each of this.cards) {
      each.node.hidden = Boolean(card) && each !== card;
      each.node.classList.toggle('alone', each === card);
    }
  },

  act(action, index) {
    jobs.of(action).ask({kind: 'act', index, scenario: app.view.scenario, others: app.ask({kind: 'others'})})
      .then(scenario => app.obey({kind: 'moved', scenario}), complain);
    jobs.report();
  },

  measure() {
    return Object.fromEntries(this.cards.filter(card => card.size.width).map(card => [card.about.id, card.size]));
  },

  sizes() {
    const sizes = this.measure();
    this.asked = JSON.stringify(sizes);
    return sizes;
  },

  /** New pictures have been asked for. */
  expect() {
    for (const node of [$('summary'), ...this.cards.map(card => card.node)]) {
      if (!this.graces.has(node)) {
        this.graces.set(node, setTimeout(() => {
          this.graces.delete(node);
          node.classList.add('stale');
        }, GRACE));
      }
    }
    this.data?.refresh();
  },

  arrived(node) {
    clearTimeout(this.graces.get(node));
    this.graces.delete(node);
    node.classList.remove('stale');
  },

  hear(message, samePage) {
    const card = message.kind === 'chart' && this.cards.find(each => each.about.id === message.id);
    if (card) {
      this.arrived(card.node);
      card.show(message);
    } else if (message.kind === 'summary') {
      this.arrived($('summary'));
      if (!app.view.veiled) headlines.show(message);
    } else if (samePage && message.kind === 'action' && this.actions[message.index]) {
      this.actions[message.index].disabled = !message.offered;
    } else if (samePage && message.kind === 'extent') {
      document.getElementsByName(message.id).forEach(slider => Object.assign(slider, {min: message.min, max: message.max}));
      this.show(app.view);
      panel.show(app.view);
    }
  },
};
