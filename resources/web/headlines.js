// The headline numbers, a row of them for each pin, the sentence and any warnings.
const headlines = {
  clear() {
    this.last = null;
    setHtml($('headlines'), '');
    setHtml($('sentence'), 'Computing…');
    setHtml($('warnings'), '');
  },

  show(summary) {
    this.last = summary;
    const {pins, mode} = app.view;
    const cells = make => summary.headlines.map(make).join('');
    const corner = pins.length ? '<td></td>' : '';
    const pinned = pins.map((pin, i) => `<tr class="pin"><th scope="row"><span class="mark"></span>${pin.name}${
      mode === 'lesson' ? '' : `<button class="flat small" data-pin="${i}" aria-label="Remove pin ${i + 1}">×</button>`
    }</th>${cells(each => `<td>${each.pinned[i] ?? '…'}</td>`)}</tr>`);
    setHtml($('headlines'), !summary.headlines.length && !pins.length ? '' :
      `<table class="${pins.length ? 'pinned' : ''}"><tr class="values">${pins.length ? '<th scope="row">Now</th>' : ''}${
        cells(each => `<td>${each.text}</td>`)}</tr>${pinned.join('')}<tr class="labels">${corner}${
        cells(each => `<th scope="col">${each.label}</th>`)}</tr></table>`);
    $('headlines').querySelectorAll('.mark').forEach((mark, i) => mark.style.background = pins[i].colour);
    $('headlines').querySelectorAll('.values td').forEach((cell, i) => cell.title = summary.headlines[i].remark);
    on($('headlines'), 'click', ({target}) => target.dataset.pin && app.obey({kind: 'unpin', index: Number(target.dataset.pin)}));
    setHtml($('sentence'), summary.sentence);
    setHtml($('warnings'), summary.warnings.map(each => `<li class="warning">${each}</li>`).join(''));
    // Were it to shrink again, the charts would jump up and down during a drag.
    const box = $('words');
    if (!jobs.dragging) box.style.minHeight = '';
    else box.style.minHeight = `${box.getBoundingClientRect().height}px`;
  },
};
