// The control of one parameter. Each is an element with a method `show(value)`.
const typeIn = (id, text) => app.obey({kind: 'type', id, text});

function fieldFor(about, properties) {
  const field = el('input.field', {type: 'text', autocomplete: 'off', spellcheck: false, ...properties,
    oninput: () => field.typing = true,
    onchange() {
      field.typing = false;
      typeIn(about.id, field.value.trim());
    }});
  field.show = text => {
    if (!field.typing) field.value = text;
    field.style.setProperty('--digits', Math.min(14, text.length));
  };
  return field;
}

/** Shows how much of a slider is left of its thumb. */
function shade(slider) {
  slider.style.setProperty('--share', (slider.value - slider.min) / (slider.max - slider.min || 1));
}

const CONTROLS = {
  slider(about, id) {
    const {min, max, step} = about;
    const field = fieldFor(about, {id: `${id}-typed`, 'aria-label': `${about.name}, typed`});
    const slider = el('input', {type: 'range', id, name: about.id, min, max, step,
      oninput: () => jobs.move({kind: 'slide', id: about.id, value: slider.valueAsNumber}),
      onchange: () => jobs.release()});
    const follow = about.follows && button('↺', () => typeIn(about.id, ''),
      {className: 'flat small', title: 'Follow its default again', 'aria-label': `Let ${about.name} follow its default again`});
    return {beside: [follow, field], below: track(slider), inputs: [field, slider], show(value) {
      field.show(value.shown);
      // A word, such as "never", stands past the end.
      slider.value = isNaN(value.text) ? slider.max : value.text;
      slider.setAttribute('aria-valuetext', value.shown);
      shade(slider);
      if (follow) follow.hidden = !value.set;
    }};
  },
  field(about, id) {
    const field = fieldFor(about, {id});
    return {beside: field, inputs: [field], show: value => field.show(value.shown)};
  },
  text(about, id) {
    const field = fieldFor(about, {id});
    return {below: field, inputs: [field], show: value => field.show(value.text)};
  },
  choice(about, id) {
    const list = el('select', {id, name: about.id, onchange: () => typeIn(about.id, list.value)},
      about.options.map(each => option(each.id, each.name)), el('option', {value: '', hidden: true, disabled: true}, about.unused));
    return {below: list, inputs: [list], show: value => list.value = value.applies ? value.text : ''};
  },
  switch(about, id) {
    const box = el('input', {type: 'checkbox', id, name: about.id, onchange: () => typeIn(about.id, String(box.checked))});
    return {beside: box, inputs: [box], show: value => box.checked = value.text === 'true'};
  },
  file(about, id) {
    const name = el('output.muted', {id});
    return {below: name, inputs: [], show: value => name.textContent = value.shown};
  },
};

function control(about, place) {
  const id = `${place}-${about.id}`;
  const made = CONTROLS[about.kind](about, id), badge = el('span.badge');
  const node = el(`.control.${about.kind}-control`, {'data-id': about.id},
    el('.line', {},
      el('.name', {},
        el('label', {htmlFor: id, html: about.title + (about.unit && ` <span class="unit">(${about.unit})</span>`)}),
        badge),
      el('button.flat.help', {'data-meaning': about.help, 'aria-label': `About ${about.name}`}, el('span', {}, '?')),
      made.beside),
    made.below);
  node.show = values => {
    const value = values[about.id];
    made.show(value);
    Object.assign(badge, {textContent: value.badge, hidden: !value.badge});
    made.inputs.forEach(input => input.disabled = !value.applies);
    node.classList.toggle('idle', !value.applies);
  };
  return node;
}
