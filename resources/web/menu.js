// The page's menu: keeping what is on show, the theme, the lessons, earlier work, the glossary and the licences.
function openMenu() {
  const {mode, explorer} = app.view;
  const folded = (title, make) => {
    const node = el('details.group', {ontoggle: () => node.children.length > 1 || node.append(make())}, el('summary', {}, title));
    return node;
  };
  const theme = el('select', {id: 'theme', onchange() {
    liking.set('theme', theme.value);
    applyTheme(theme.value);
  }}, option('', 'As this device'), option('light', 'Light'), option('dark', 'Dark'));
  theme.value = app.theme;
  const lessonLink = ({id, name, minutes}) => el('li', {}, button(minutes ? `${name} (${minutes} min)` : name, () => {
    $('sheet').close();
    app.obey({kind: 'lesson', id});
  }, {id: `open-${id}`, className: 'flat link'}));
  clock.pause();
  address.flush();
  openSheet('Menu',
    mode !== 'start' && [
      el('label', {htmlFor: 'link'}, 'A link to these settings'),
      el('.row', {}, el('input', {id: 'link', type: 'text', readOnly: true, value: address.link(), onfocus: ({target}) => target.select()}),
        button('Copy', ({target}) => copyFrom($('link'), target), {id: 'copy-link'}),
        navigator.share && location.protocol !== 'file:' && button('Share', () => share({url: address.link()}), {id: 'share-link'})),
      location.protocol === 'file:' && el('p.warning', {id: 'link-warning'}, 'This link is to a file on this device, and works nowhere else. Post the page on a site to share links.'),
      el('.row.wrap', {},
        button('Save the scenario', () => download(app.page.model, 'fahan', `${app.ask({kind: 'scenario'})}\n`, 'application/octet-stream'), {id: 'save-scenario'}),
        el('span.muted', {}, 'Fahan on a computer opens it.'))],
    el('.row', {}, el('label', {htmlFor: 'theme'}, 'Theme'), theme),
    explorer && el('label.tick', {}, el('input', {id: 'everything', type: 'checkbox', checked: Boolean(liking.get('everything')), onchange({target}) {
      liking.set('everything', target.checked ? 'on' : '');
      app.obey({kind: 'everything', on: target.checked});
    }}), 'Show everything'),
    mode === 'explorer' && folded('Find a chart', () => el('ul.plain', {}, app.ask({kind: 'charts'}).map(({name, ...page}) => el('li', {}, button(name, () => {
      $('sheet').close();
      app.obey({kind: 'page', ...page});
    }, {className: 'flat link found'}))))),
    explorer && folded('Lessons', () => el('ul.plain', {}, app.ask({kind: 'lessons'}).map(lessonLink))),
    mode !== 'chart' && folded('Earlier work', earlierWork),
    folded('Glossary', () => el('dl', {id: 'glossary'},
      app.ask({kind: 'glossary'}).flatMap(term => [el('dt', {html: term.name}), el('dd', {html: term.meaning})]))),
    folded(`Made with Fahan ${host.file('version.txt').trim()}: licences`, () => el('pre', {}, host.file('licences.txt'))));
}

function earlierWork() {
  const states = app.ask({kind: 'earlier'});
  const row = ({time, title, details}, index) => el('li', {}, el('button.flat.earlier', {onclick() {
    $('sheet').close();
    app.obey({kind: 'earlier', index});
  }}, el('strong', {}, title), time && el('span.muted', {}, ` ${new Date(time).toLocaleString()}`), el('div', {}, details)));
  return el('', {id: 'earlier'}, el('p.muted', {}, states.length ? 'Choose one to bring it back. That erases nothing.' : 'There is no earlier work yet.'),
    el('ul.plain', {}, states.map(row)));
}
