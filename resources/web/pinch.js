// Two fingers, or the wheel with Ctrl, zoom and pan a chart that has axes.
class Pinch {
  #fingers = new Map();
  #last = null;
  #wanted = null;
  #busy = false;

  constructor(card) {
    this.card = card;
    const {canvas} = card, both = () => this.#fingers.size > 1 && card.picture?.axes;
    canvas.addEventListener('pointerdown', event => {
      if (event.isPrimary) this.#fingers.clear();
      this.#follow(event);
      this.#last = both() ? this.#spread() : null;
    });
    canvas.addEventListener('pointermove', event => {
      if (!this.#fingers.has(event.pointerId)) return;
      this.#follow(event);
      if (!this.#last || !both()) return;
      const now = this.#spread(), last = this.#last;
      this.#last = now;
      this.#zoom(now.x, now.y, last.apart / now.apart, now.x - last.x, now.y - last.y);
    });
    // Otherwise the browser would take the two fingers for a scroll.
    canvas.addEventListener('touchmove', event => both() && event.cancelable && event.preventDefault(), {passive: false});
    canvas.addEventListener('wheel', event => {
      if (!event.ctrlKey || !card.picture?.axes) return;
      event.preventDefault();
      this.#zoom(event.offsetX, event.offsetY, 1.25 ** Math.max(-2, Math.min(2, event.deltaY / 40)), 0, 0);
    }, {passive: false});
  }

  /** Until the next touch begins, so that lifting the fingers is no tap. */
  get active() {
    return Boolean(this.#last);
  }

  #follow({pointerId, clientX, clientY, pointerType}) {
    const {left, top} = this.card.canvas.getBoundingClientRect();
    if (pointerType === 'touch') this.#fingers.set(pointerId, {x: clientX - left, y: clientY - top});
  }

  #spread() {
    const [a, b] = this.#fingers.values();
    return {x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, apart: Math.max(10, Math.hypot(a.x - b.x, a.y - b.y))};
  }

  /** Moves add up while the last is being drawn. */
  async #zoom(x, y, factor, across, down) {
    const sum = this.#wanted ?? {factor: 1, across: 0, down: 0};
    this.#wanted = {x, y, factor: sum.factor * factor, across: sum.across + across, down: sum.down + down};
    if (this.#busy) return;
    this.#busy = true;
    const {about, lane, model, node, pointer} = this.card;
    pointer.hide();
    while (this.#wanted && node.isConnected) {
      const request = {kind: 'zoom', model, chart: about.id, ...this.#wanted};
      this.#wanted = null;
      const ranges = await lane.ask(request).catch(complain);
      if (ranges && node.isConnected) app.obey({kind: 'zoom', id: about.id, ranges});
    }
    this.#busy = false;
  }
}
