// A table to read or to save: behind a chart, and on the Data page.
const askTable = (lane, kind, table, options) => lane.ask({kind, table, scenario: app.view.scenario}, options);

function tableNode({columns, rows, count}, name) {
  return [el('p.muted', {}, count),
    el('.table', {tabIndex: 0, role: 'region', 'aria-label': `Table: ${name}`}, el('table', {},
      el('thead', {}, el('tr', {}, columns.map(each => el(each ? 'th' : 'td', {scope: 'col'}, each)))),
      el('tbody', {}, rows.map(row => el('tr', {}, row.map(cell => el('td', {}, cell)))))))];
}

function saveTable(lane, id) {
  const name = `${app.page.model} ${id}`;
  askTable(lane, 'csv', id).then(text => download(name, 'csv', text, 'text/csv'), complain);
}

function dataPage(tables) {
  const chosen = () => tables[list.selectedIndex];
  const place = el('.data-table');
  const list = el('select', {id: 'table', 'aria-label': 'Table', onchange: () => node.refresh()},
    tables.map(each => option(each.id, each.name)));
  const node = el('.data', {}, el('.row', {}, list, button('Save as CSV', () => saveTable(jobs.of(chosen()), chosen().id))), place);
  node.refresh = () => {
    const table = chosen(), turn = node.turn = {};
    place.classList.add('stale');
    const show = parts => {
      if (turn !== node.turn) return;
      place.classList.remove('stale');
      fill(place, parts);
    };
    askTable(jobs.of(table), 'table', table.id, {topic: 'table', stops: job => job.topic === 'table'})
      .then(answer => answer && show(tableNode(answer, table.name)), error => show(el('p.warning', {}, error.message)));
    jobs.report();
  };
  return node;
}
