// The address follows the state. Safari refuses more than about three changes a second.
const ADDRESS_PAUSE = 350;

const address = {
  wanted: '',
  timer: 0,

  /** Another page or lesson gets an entry of its own, for Back; but not in a frame, whose history is its host's. */
  follow(text, arrived = true) {
    const place = each => each.match(/^lesson=[^&]*|^(model=[^&]*&)?page=[^&]*/)?.[0];
    if (!arrived && self === top && place(text) !== place(this.wanted)) {
      this.flush();
      this.wanted = text;
      return this.flush('pushState');
    }
    this.wanted = text;
    if (this.timer || (location.hash === `#${text}` && history.state)) return;
    this.flush();
    this.timer = setTimeout(() => {
      this.timer = 0;
      this.follow(this.wanted);
    }, ADDRESS_PAUSE);
  },

  link() {
    return `${location.href.split('#')[0]}#${this.wanted}`;
  },

  flush(way = 'replaceState') {
    try {
      history[way]('fahan', '', this.link());
    } catch {
      // Some frames have no address of their own to change.
      this.follow = text => this.wanted = text;
    }
  },
};
