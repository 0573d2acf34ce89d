// One chart on the page. Its last picture stays until the next is ready.
class Card {
  constructor(about, model) {
    this.about = about;
    this.model = model;
    this.lane = jobs.of(about);
    this.canvas = el('canvas', {role: 'img', 'aria-label': about.name, tabIndex: 0});
    this.pointer = new Pointer(this);
    this.node = el('.card.stale', {id: `chart-${about.id}`}, this.canvas, this.pointer.readout,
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
    this.canvas.ariaLabel = picture.spoken;
    this.node.style.setProperty('--tall', picture.tall);
    this.node.classList.remove('stale');
    this.pointer.again();
  }
}
