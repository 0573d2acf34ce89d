// The controls of a page that plays. Its time moves on only once the last moment has been drawn.
const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');

const clock = {
  speed: 1,
  frame: 0,

  bar(playback) {
    this.playback = playback;
    this.play = button('Play', () => this.obey('play'), {id: 'play', className: 'accent'});
    this.slider = el('input', {type: 'range', name: playback.id, 'aria-label': playback.name,
      min: playback.min, max: playback.max, step: playback.step,
      oninput: () => this.obey('seek', {value: this.slider.valueAsNumber}),
      onkeydown: event => {
        const action = {ArrowLeft: () => this.step(-1), ArrowRight: () => this.step(1), ' ': () => this.obey('play')}[event.key];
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
      track(this.slider), speed);
    node.show = values => {
      this.slider.value = values[playback.id].text;
      this.slider.setAttribute('aria-valuetext', values[playback.id].shown);
      shade(this.slider);
      this.play.textContent = app.view.playing ? 'Pause' : 'Play';
    };
    return node;
  },

  obey(kind, more) {
    app.obey({kind, min: this.slider.min, max: this.slider.max, motion: !lessMotion.matches, ...more});
  },

  step(strides) {
    this.obey('step', {strides});
  },

  pause() {
    if (app.view.playing) app.obey({kind: 'pause'});
  },

  follow(playing) {
    if (!playing) {
      cancelAnimationFrame(this.frame);
      this.frame = 0;
    } else if (!this.frame) {
      this.last = performance.now();
      this.frame = requestAnimationFrame(() => this.tick());
    }
  },

  tick() {
    this.frame = requestAnimationFrame(() => this.tick());
    if (stage.cards.some(card => jobs.isShowing(card.lane))) return;
    const seconds = (performance.now() - this.last) / 1000;
    this.last += 1000 * seconds;
    this.obey('tick', {seconds, speed: this.speed});
  },
};
