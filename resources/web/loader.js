// Follows TeaVM's loader, on the page and in each worker.
function loadModule(bytes) {
  return TeaVM.wasmGC.load(bytes, {
    installImports({teavm}) {
      // Java allows a weak reference to null, and JavaScript does not.
      const create = teavm.createWeakRef;
      teavm.createWeakRef = (value, ...rest) => value === null ? {deref: () => null} : create(value, ...rest);
    },
  });
}
