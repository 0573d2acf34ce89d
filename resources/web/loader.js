// Follows TeaVM's loader, on the page and in each worker. A module is WebAssembly's bytes, or JavaScript's text.
async function loadModule(module) {
  if (typeof module === 'string') {
    const exports = {};
    new Function('exports', module)(exports);
    return {exports};
  }
  return TeaVM.wasmGC.load(module, {
    installImports({teavm}) {
      // Java allows a weak reference to null, and JavaScript does not.
      const create = teavm.createWeakRef;
      teavm.createWeakRef = (value, ...rest) => value === null ? {deref: () => null} : create(value, ...rest);
    },
  });
}
