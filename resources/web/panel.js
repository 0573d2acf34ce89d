// The side panel: the preset, the sliders in their groups, and the seed.
const panel = {
  controls: [],

  build({presets, groups, random, everything, guest}, mode) {
    this.everything = everything;
    $('panel').classList.toggle('everything', everything);
    const open = new Set([...$('panel').querySelectorAll('details[open] summary')].map(each => each.textContent));
    const focused = document.activeElement.id, before = new Set(this.controls.map(each => each.dataset.id));
    this.controls = [];
    const sections = groups.map(group => {
      const controls = group.controls.map(about => control(about, 'panel'));
      this.controls.push(...controls);
      if (!group.title) return el('', {}, controls);
      const folds = group.advanced && everything;
      const heading = el(folds ? 'summary' : 'h2', {html: group.title});
      return el(folds ? 'details.group' : '.group', {open: open.has(heading.textContent)}, heading, controls);
    });
    this.presets = el('select', {id: 'preset', 'aria-label': 'Preset',
      onchange: () => app.obey({kind: 'preset', id: this.presets.value})},
    el('option', {value: '', disabled: true}, 'Your own settings'), presets.map(each => option(each.id, each.name)));
    this.pin = button('Pin', () => app.obey({kind: 'pin'}),
      {id: 'pin', title: 'Keep this case, to compare others with it'});
    this.seed = fieldFor({id: 'seed'}, {id: 'seed', inputMode: 'numeric'});
    const reset = button('Reset', () => app.obey({kind: 'reset'}), {id: 'reset'});
    this.undo = button('Undo', () => app.obey({kind: 'undo'}), {id: 'undo'});
    this.redo = button('Redo', () => app.obey({kind: 'redo'}), {id: 'redo'});
    const actions = el('.row.actions', {}, this.pin, reset, this.undo, this.redo);
    const seed = random && el('.row.seed', {}, el('label', {htmlFor: 'seed'}, 'Seed'), this.seed,
      button('Other runs', () => typeIn('seed', String(1 + Math.floor(999_999 * Math.random())))));
    const simple = mode === 'explorer' && !everything, more = 'More settings';
    this.marks = el('p.muted', {id: 'marks'});
    fill($('panel'), mode === 'explorer' && el('.row.wrap.presets', {}, this.presets, actions), guest && el('p.guest', {html: guest}),
      sections.filter((_, i) => !simple || !groups[i].advanced), this.marks,
      simple ? (seed || groups.some(group => group.advanced)) && el('details.group', {open: open.has(more)}, el('summary', {}, more), sections.filter((_, i) => groups[i].advanced), seed) : mode !== 'lesson' && seed,
      mode === 'chart' && actions);
    if (focused) $(focused)?.focus({preventScroll: true});
    // A click on a chart may have brought one more slider.
    const added = this.controls.filter(each => !before.has(each.dataset.id));
    if (added.length === 1) added[0].scrollIntoView({block: 'nearest'});
  },

  show(view) {
    this.controls.forEach(each => each.show(view.values));
    setHtml(this.marks, view.marks);
    this.presets.value = view.preset;
    this.pin.textContent = view.pinned ? 'Unpin' : 'Pin';
    this.undo.disabled = !view.canUndo;
    this.redo.hidden = !view.canRedo;
    this.seed.show(view.seed);
  },
};
