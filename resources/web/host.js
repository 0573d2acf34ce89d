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

const canRun = () => Boolean(globalThis.DecompressionStream && CanvasRenderingContext2D.prototype.roundRect && CSS.supports('height', '1dvh'));

/** Whether this browser takes the WebAssembly module. Others get the slower JavaScript. */
function hasNewWasm() {
  // The smallest modules with a garbage-collected type, and with try_table.
  const probes = [[1, 3, 1, 95, 0], [1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 8, 1, 6, 0, 31, 64, 0, 11, 11]];
  return probes.every(probe => globalThis.WebAssembly?.validate(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, ...probe])));
}

/** For a preview, and under a course system, where a shared computer must not offer the last student's answers. */
function passingHost(files) {
  const shelf = new Map();
  return {
    file: path => files[path] ?? null,
    names: () => [...shelf].map(([name, text]) => `${text.length} ${name}`).join('\n'),
    recall: name => shelf.get(name) ?? '',
    keep: (name, text) => shelf.set(name, text) && '',
    forget: name => void shelf.delete(name),
  };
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
