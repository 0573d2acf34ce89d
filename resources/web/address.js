// The address follows the state. Safari refuses more than about three changes a second.
const ADDRESS_PAUSE = 350;

const address = {
  wanted: '',
  timer: 0,

  follow(text) {
    this.wanted = text;
    if (this.timer || location.hash === `#${text}`) return;
    this.flush();
    this.timer = setTimeout(() => {
      this.timer = 0;
      this.follow(this.wanted);
    }, ADDRESS_PAUSE);
  },

  link() {
    return `${location.href.split('#')[0]}#${this.wanted}`;
  },

  flush() {
    try {
      history.replaceState(null, '', this.link());
    } catch {
      // Some frames have no address of their own to change.
      this.follow = text => this.wanted = text;
    }
  },
};
