// The explanation of a term or of a control: on hover, on focus, or at a tap.
const bubble = {
  owner: null,

  show(owner) {
    const box = $('bubble');
    this.hide();
    this.owner = owner;
    owner.setAttribute('aria-describedby', 'bubble');
    box.innerHTML = owner.dataset.meaning;
    box.hidden = false;
    const at = owner.getBoundingClientRect();
    const below = at.bottom + box.offsetHeight + 12 < innerHeight;
    box.style.left = `${Math.max(8, Math.min(at.left, innerWidth - box.offsetWidth - 8))}px`;
    box.style.top = `${Math.max(8, below ? at.bottom + 4 : at.top - box.offsetHeight - 4)}px`;
  },

  hide() {
    this.owner?.removeAttribute('aria-describedby');
    this.owner = null;
    $('bubble').hidden = true;
  },

  listen() {
    const follow = ({target}) => {
      const owner = target.closest?.('[data-meaning]');
      if (owner) this.show(owner);
      else if (this.owner && !target.closest?.('#bubble')) this.hide();
    };
    for (const type of ['pointerover', 'focusin', 'click']) addEventListener(type, follow);
    addEventListener('scroll', () => this.owner && (this.owner === document.activeElement ? this.show(this.owner) : this.hide()), true);
    addEventListener('keydown', event => {
      if (event.key === 'Escape') this.hide();
      else if ((event.key === 'Enter' || event.key === ' ') && event.target.matches('.term')) {
        event.preventDefault();
        follow(event);
      }
    });
  },
};
