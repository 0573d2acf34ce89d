// Making elements, messages and files.
const $ = id => document.getElementById(id);

/** Sets a handler. Were it to return false, as `a && b()` may, the browser would cancel the event. */
function on(node, type, handle) {
  node[`on${type}`] = event => void handle(event);
}

/** Only HTML that the module wrote, which escapes every user's text, may be given as `html`. */
function el(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split('.');
  const node = document.createElement(name || 'div');
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(properties)) {
    if (key === 'html') node.innerHTML = value;
    else if (key.startsWith('on')) on(node, key.slice(2), value);
    else if (key.includes('-') || key === 'role') node.setAttribute(key, value);
    else node[key] = value;
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

const button = (text, onclick, properties = {}) => el('button', {onclick, ...properties}, text);
const option = (value, text) => el('option', {value}, text);

function fill(node, ...children) {
  node.replaceChildren(...children.flat().filter(Boolean));
}

/** Leaves the node alone if it has this HTML already, so that the focus stays in it. */
function setHtml(node, html) {
  if (node.shownHtml !== html) node.innerHTML = node.shownHtml = html;
}

/** How the reader likes the page. Where the browser keeps nothing, it lasts for this visit. */
const liking = {
  get: name => pageHost({}).recall(`fahan-likes-${name}`),
  set: (name, value) => pageHost({}).keep(`fahan-likes-${name}`, value),
};

function tell(text) {
  if ($('sheet').open) return $('sheet-body').prepend(el('p.warning', {role: 'alert'}, text));
  if ([...$('messages').children].some(line => line.firstChild.textContent === text)) return;
  const line = el('.message', {}, el('p', {}, text), button('OK', () => line.remove()));
  $('messages').append(line);
}

const complain = error => tell(error.message);

function openSheet(title, ...children) {
  $('sheet-title').textContent = title;
  fill($('sheet-body'), ...children);
  if (!$('sheet').open) $('sheet').showModal();
}

const fileName = (name, ending) => `${(name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['fahan']).join('-').slice(0, 100)}.${ending}`;

/** Copies a field's text, and says on the button whether it did. A frame may allow only the old way, or neither. */
async function copyFrom(field, button) {
  field.select();
  const done = await (navigator.clipboard?.writeText(field.value) ?? Promise.reject()).then(() => true, () => document.execCommand('copy'));
  button.textContent = done ? 'Copied' : 'Copy it by hand';
  if (done) button.focus();
}

/** The system's share sheet. Closing it is no failure. */
const share = data => navigator.share(data).catch(error => error.name === 'AbortError' || tell('This browser would not share it. Copy it instead.'));

function download(name, ending, content, type) {
  const href = URL.createObjectURL(new Blob([content], {type}));
  el('a', {href, download: fileName(name, ending)}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
