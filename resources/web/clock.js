// Plays a page through time. It moves on only once the last moment has been drawn.
const LONGEST_FRAME = 0.1;
const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');

const clock = {
  speed: 1,
  /** Where play ends: Infinity, or the end of a step. Undefined while paused. */
  until: undefined,

  bar(playback) {
    this.playback = playback;
    this.play = button('Play', () => this.toggle(), {id: 'play', className: 'accent'});
    this.slider = el('input', {type: 'range', name: playback.id, 'aria-label': playback.name,
      min: playback.min, max: playback.max, step: playback.step,
      oninput: () => {
        this.pause();
        this.seek(this.slider.valueAsNumber);
      },
      onkeydown: event => {
        const action = {ArrowLeft: () => this.step(-1), ArrowRight: () => this.step(1), ' ': () => this.toggle()}[event.key];
        if (!action) return;
        event.preventDefault();
        action();
      }});
    const speed = el('select', {'aria-label': 'Speed', onchange: () => this.speed = Number(speed.value)},
      [0.5, 1, 2, 4].map(each => option(each, `${each}×`)));
    speed.value = this.speed;
    const node = el('.row.play-bar', {}, this.play,
      button('‹', () => this.step(-1), {id: 'step-back', className: 'flat step', 'aria-label': 'One step back'}),
      button('›', () => this.step(1), {id: 'step-on', className: 'flat step', 'aria-label': 'One step on'}),
      this.slider, speed);
    node.show = values => {
      this.slider.value = values[playback.id].text;
      this.slider.ariaValueText = values[playback.id].shown;
      shade(this.slider);
    };
    return node;
  },

  get range() {
    return {min: Number(this.slider.min), max: Number(this.slider.max)};
  },

  get now() {
    return Math.max(this.range.min, Math.min(this.range.max, app.view.values[this.playback.id].text));
  },

  seek: value => app.obey({kind: 'seek', value}),

  still(strides) {
    return app.ask({kind: 'still', time: this.now, strides, ...this.range});
  },

  toggle() {
    if (this.until === Infinity) return this.pause();
    if (this.now >= this.range.max) this.seek(this.range.min);
    this.start(Infinity);
  },

  /** A step forward is played, so that the class sees what happens in it. */
  step(strides) {
    const stepping = Number.isFinite(this.until), target = this.still(strides);
    this.pause();
    if (strides > 0 && !lessMotion.matches && !stepping) this.start(target);
    else this.seek(target);
  },

  start(until) {
    this.pause();
    Object.assign(this, {until, last: performance.now(), shown: NaN});
    this.play.textContent = 'Pause';
    this.tick();
  },

  pause() {
    cancelAnimationFrame(this.frame);
    this.until = undefined;
    if (this.play) this.play.textContent = 'Play';
  },

  tick() {
    this.frame = requestAnimationFrame(() => this.tick());
    if (stage.cards.some(card => jobs.isShowing(card.lane))) return;
    const time = performance.now(), now = this.now, end = Math.min(this.until, this.range.max);
    const seconds = Math.min(LONGEST_FRAME, (time - this.last) / 1000);
    this.last = time;
    this.exact = Math.min(end, (now === this.shown ? this.exact : now) + seconds * this.speed * this.playback.pace);
    if (!lessMotion.matches) this.seek(this.exact);
    else if (this.exact >= this.still(1)) this.seek(this.still(1));
    this.shown = this.now;
    if (this.exact >= end) this.pause();
  },
};
