// The tabs, and a tab's pages: buttons and small menus on a wide screen, and lists on a phone.
const navigation = {
  tabs(tabs) {
    const open = id => app.obey({kind: 'tab', id});
    this.tabList = el('select', {id: 'tab-list', 'aria-label': 'Model', onchange: () => open(this.tabList.value)},
      tabs.map(tab => option(tab.id, tab.name)));
    fill($('tabs'), tabs.map(tab => button(tab.name, () => open(tab.id), {id: `tab-${tab.id}`, className: 'flat tab'})), this.tabList);
  },

  show({stops, model, id, tab}) {
    const key = stop => `${stop.model}/${stop.id}`, here = key({model, id});
    const open = chosen => app.obey({kind: 'page', ...stops.find(stop => key(stop) === chosen)});
    const menus = [...new Set(stops.map(stop => stop.menu))].filter(Boolean);
    const options = test => stops.filter(test).map(stop => option(key(stop), stop.name));
    const link = stop => button(stop.name, () => open(key(stop)),
      {id: `page-${stop.model}-${stop.id}`, className: 'flat tab', 'aria-current': key(stop) === here});
    const menu = (name, index) => {
      const list = el('select.tab', {id: `pages-${index}`, 'aria-label': name, onchange: () => open(list.value)},
        el('option', {value: '', disabled: true}, name), options(stop => stop.menu === name));
      list.value = stops.some(stop => stop.menu === name && key(stop) === here) ? here : '';
      list.classList.toggle('current', Boolean(list.value));
      return list;
    };
    const focused = document.activeElement.id;
    fill($('pages'), stops.filter(stop => !stop.menu && !stop.about).map(link), menus.map(menu), stops.filter(stop => stop.about).map(link));
    const list = $('page-list');
    fill(list, options(stop => !stop.menu && !stop.about),
      menus.map(label => el('optgroup', {label}, options(stop => stop.menu === label))), options(stop => stop.about));
    Object.assign(list, {value: here, onchange: () => open(list.value)});
    if (focused) $(focused)?.focus();
    $('tabs').querySelectorAll('button').forEach(each => each.setAttribute('aria-current', each.id === `tab-${tab}`));
    if (this.tabList) this.tabList.value = tab;
  },
};
