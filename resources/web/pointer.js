// A mouse or a finger on a chart. It reads values, hides a line by its label, and sets parameters
// on a chart that has some. A finger sets them only by a tap, or by taking hold of the chart's dot.
class Pointer {
  #at = null;
  #asking = false;
  #wanted = null;

  constructor(card) {
    this.card = card;
    this.readout = el('.readout');
    const isMouse = event => event.pointerType === 'mouse';
    const cancel = () => {
      this.hide();
      jobs.release();
    };
    let down = null;
    Object.assign(card.dot, {
      onpointerdown: event => card.dot.setPointerCapture(event.pointerId),
      onpointermove: event => void (event.buttons === 1 && this.#read(event, 'drag')),
      onpointerup: event => this.#read(event, 'lift'),
      onpointercancel: cancel,
    });
    Object.assign(card.canvas, {
      onpointerdown: event => {
        if (event.button) return;
        down = {x: event.clientX, y: event.clientY, reading: this.readout.hasChildNodes()};
        card.canvas.setPointerCapture(event.pointerId);
        if (isMouse(event)) this.#read(event, 'press');
      },
      onpointermove: event => {
        if (isMouse(event)) this.#read(event, event.buttons === 1 ? 'drag' : 'look');
        else if (down && !card.pinch.active && (down.slid ||= Math.abs(event.clientX - down.x) > 2 * SLOP)) this.#read(event, 'look');
      },
      onpointerup: event => {
        if (event.button || !down || card.pinch.active) return;
        if (isMouse(event)) this.#read(event, 'lift');
        else if (down.slid || Math.abs(event.clientY - down.y) > 2 * SLOP) return;
        else if (down.reading && !card.about.picks) this.hide();
        else this.#read(event, 'tap');
      },
      onpointerleave: event => void (isMouse(event) && this.hide()),
      onblur: () => this.hide(),
      onkeydown: event => {
        const steps = {ArrowLeft: -1, ArrowRight: 1}[event.key];
        if (event.key === 'Escape') this.hide();
        if (!steps || event.altKey) return;
        event.preventDefault();
        if (!this.#asking) this.#ask({...this.#at, steps: event.ctrlKey ? 10 * steps : steps, gesture: 'look'});
      },
      onpointercancel: cancel,
    });
  }

  hide() {
    this.#at = null;
    fill(this.readout);
  }

  /** A new picture is read again where the pointer rests. */
  again() {
    if (this.#at && !this.#asking) this.#ask({...this.#at, gesture: 'look'});
  }

  #read(event, gesture) {
    stage.cards.forEach(card => card === this.card || card.pointer.hide());
    const {left, top} = this.card.canvas.getBoundingClientRect();
    this.#at = {x: event.clientX - left, y: event.clientY - top};
    this.touched = event.pointerType !== 'mouse';
    // While the worker is busy the newest place wins, but a press is not lost to a mere move.
    const kept = this.#wanted?.gesture;
    if (kept === 'press' && gesture === 'lift') gesture = 'tap';
    else if (gesture === 'look' && kept && kept !== 'look') return;
    else if (gesture === 'lift' && kept === 'drag') gesture = 'tap';
    this.#wanted = {...this.#at, gesture};
    if (!this.#asking) this.#next();
  }

  #next() {
    const wanted = this.#wanted;
    this.#wanted = null;
    if (wanted) this.#ask(wanted);
  }

  async #ask({x, y, steps, gesture}) {
    const {about, lane, model, node} = this.card;
    this.#asking = true;
    const reading = await lane.ask({kind: 'read', model, chart: about.id, x, y, steps}).catch(complain);
    this.#asking = false;
    if (!reading || !node.isConnected) return;
    if (steps && 'x' in reading) this.#at = {x: reading.x, y: reading.y};
    this.readout.setAttribute('aria-live', steps ? 'polite' : 'off');
    const pick = about.picks && reading.pick;
    this.card.canvas.style.cursor = pick || reading.label ? 'pointer' : '';
    if (reading.label && (gesture === 'press' || gesture === 'tap')) {
      app.obey({kind: 'label', id: about.id, label: reading.label});
    } else if (pick && ['press', 'drag', 'tap'].includes(gesture)) jobs.move({kind: 'pick', id: about.id, ...pick});
    if (gesture === 'lift' || gesture === 'tap') jobs.release();
    // Under a finger, what was set shows in the sliders, and a readout would only cover it.
    if (this.touched && pick && gesture !== 'look') this.#at = null;
    this.#draw(this.#at && reading.tip);
    this.#next();
  }

  #draw(tip) {
    if (!tip) return fill(this.readout);
    const placed = (node, x, y, style = {}) => {
      Object.assign(node.style, {left: `${x}px`, top: `${y}px`}, style);
      return node;
    };
    const swatch = colour => {
      const dot = el('span.swatch');
      dot.style.background = colour;
      return dot;
    };
    const values = tip.values ?? [];
    const box = el('.tip', {}, el('', {html: tip.heading}),
      values.map(each => el('', {}, swatch(each.colour), el('span', {html: each.text}))),
      this.touched && el('button.flat.small.close', {'aria-label': 'Close the reading', onclick: () => this.hide()}, '×'));
    fill(this.readout,
      tip.values ? placed(el('.rule'), tip.x, tip.y, {height: `${tip.bottom - tip.y}px`}) : placed(el('.ring'), tip.x, tip.y),
      values.filter(each => each.y !== null).map(each => placed(swatch(each.colour), tip.x, each.y)), box);
    const {width, height} = this.card.size;
    const x = tip.x < width / 2 ? tip.x + 12 : tip.x - 12 - box.offsetWidth;
    const y = tip.values ? tip.y : tip.y - 16 - box.offsetHeight;
    placed(box, Math.max(0, Math.min(x, width - box.offsetWidth)), Math.max(0, Math.min(y, height - box.offsetHeight)));
  }
}
