// One chart on the page. Its last picture stays until the next is ready.
class Card {
  constructor(about, model) {
    this.about = about;
    this.model = model;
    this.lane = jobs.of(about);
    this.canvas = el('canvas', {role: 'img', 'aria-label': about.name, tabIndex: 0});
    this.dot = el('.dot', {hidden: true});
    this.pinch = new Pinch(this);
    this.fit = button('Fit', () => app.obey({kind: 'fit', id: about.id}), {className: 'fit', hidden: true, title: 'Fit the axes again'});
    this.pointer = new Pointer(this);
    this.node = el('.card.stale', {id: `chart-${about.id}`}, this.canvas, this.dot, this.pointer.readout, this.fit,
      el('button.flat.more', {'aria-label': `Table, description and image of ${about.name}`,
        title: 'Table, description and image', 'aria-haspopup': 'dialog', onclick: () => openDetails(this)}, '⋯'));
    for (const side of ['x', 'y', 'width', 'height']) this.node.style.setProperty(`--${side}`, about[side]);
  }

  get size() {
    return {width: this.node.clientWidth, height: this.node.clientHeight};
  }

  show(picture) {
    this.picture = picture;
    replay(this.canvas, picture, Math.min(devicePixelRatio, 3));
    this.canvas.setAttribute('aria-label', picture.spoken);
    this.node.style.setProperty('--tall', picture.tall);
    this.node.classList.toggle('plot', picture.axes);
    if (!this.node.hidden) $('stage').classList.toggle('plotting', picture.axes);
    this.fit.hidden = !picture.zoomed;
    this.dot.hidden = !picture.dot;
    if (picture.dot) Object.assign(this.dot.style, {left: `${picture.dot.x}px`, top: `${picture.dot.y}px`});
    this.node.classList.remove('stale');
    this.pointer.again();
  }
}
