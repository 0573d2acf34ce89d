// What the file carries: the module, the studies' files and the fonts, each gzipped and in base64.
function unpack(name) {
  const text = $(`cargo-${name}`).textContent;
  let bytes = Uint8Array.fromBase64?.(text);
  if (!bytes) {
    const letters = atob(text);
    bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  }
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
}

async function loadFont(name, weight) {
  document.fonts.add(await new FontFace('Inter', await unpack(name).arrayBuffer(), {weight}).load());
}

function canRun() {
  // The smallest module with a garbage-collected type: one empty struct.
  const probe = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 3, 1, 95, 0]);
  return Boolean(globalThis.WebAssembly?.validate(probe) && globalThis.DecompressionStream &&
    globalThis.Worker && CSS.supports('color', 'light-dark(red, blue)'));
}

/** What the module may call on the page's own thread. Some frames are refused all storage. */
function pageHost(files) {
  const storing = (action, refused = () => '') => (...values) => {
    try {
      return action(...values) ?? '';
    } catch (error) {
      return refused(error);
    }
  };
  return {
    file: path => files[path] ?? null,
    names: storing(() => Object.keys(localStorage).filter(name => /^fahan-\S+$/.test(name))
      .map(name => `${localStorage.getItem(name)?.length ?? 0} ${name}`).join('\n')),
    recall: storing(name => localStorage.getItem(name)),
    keep: storing((name, text) => localStorage.setItem(name, text), error => error.name),
    forget: storing(name => localStorage.removeItem(name)),
  };
}
