// What lies behind a chart's button: its description, its table, its image and how it is seen.
function openDetails(card) {
  const {about, lane, picture = {labels: []}} = card;
  const tick = (html, checked, command) => el('label.tick', {},
    el('input', {type: 'checkbox', checked, onchange: ({target}) => app.obey({id: about.id, on: target.checked, ...command})}),
    el('span', {html}));
  const closing = action => () => {
    $('sheet').close();
    action();
  };
  const table = el('', {}, el('p.muted', {}, 'Computing…'));
  clock.pause();
  openSheet(about.name,
    el('p', {id: 'description'}, picture.spoken),
    el('.row.wrap', {},
      button('Save as an image', () => saveImage(card), {id: 'save-image'}),
      button('Save as CSV', () => lane.ask({kind: 'cases', scenario: app.view.scenario, chart: about.id})
        .then(text => download(`${card.model} chart ${about.id}`, 'csv', text, 'text/csv'), complain), {id: 'save-table'}),
      stage.cards.length > 1 && !stage.chips.hasChildNodes() && button(stage.enlarged ? 'Show all charts' : 'Show it alone',
        closing(() => stage.enlarge(stage.enlarged ? null : card)), {id: 'enlarge'}),
      picture.zoomed && button('Fit the axes', closing(() => app.obey({kind: 'fit', id: about.id})))),
    el('.row.wrap', {},
      app.view.pins.length && el('select', {id: 'layout', 'aria-label': 'How cases are compared', onchange: ({target}) => app.obey({kind: 'layout', index: target.selectedIndex})},
        app.view.layouts.map((name, i) => el('option', {selected: i === app.view.layout}, name))),
      picture.offersLog && tick('Logarithmic scale', picture.log, {kind: 'log'}),
      picture.labels.map(each => tick(each.name, each.shown, {kind: 'label', label: each.label}))),
    table);
  askTable(lane, 'table', `chart:${about.id}`, {topic: 'details'})
    .then(answer => answer && fill(table, tableNode(answer, about.name)), error => fill(table, el('p.warning', {}, error.message)));
  jobs.report();
}

function saveImage({about, lane, model}) {
  const scenario = app.ask({kind: 'scenario'});
  const hear = figure => replay(el('canvas'), figure).toBlob(async png =>
    download(`${model} ${about.id}`, 'png', withScenario(await png.arrayBuffer(), scenario), 'image/png'));
  lane.ask({kind: 'figure', scenario: app.view.scenario, chart: about.id}, {hear}).catch(complain);
}

/** As on the desktop, a figure holds its settings in an iTXt chunk, and Fahan opens it again. */
function withScenario(png, scenario) {
  const afterHeader = 33;
  const chunk = new TextEncoder().encode(`iTXtfahan-scenario\0\0\0\0\0${scenario}`);
  let crc = -1;
  for (const byte of chunk) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 0xedb88320 : 0);
  }
  const word = number => new Uint8Array([number >>> 24, number >>> 16, number >>> 8, number]);
  return new Blob([png.slice(0, afterHeader), word(chunk.length - 4), chunk, word(~crc), png.slice(afterHeader)]);
}
