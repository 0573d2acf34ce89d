// A worker. Its first message brings the module and the files, and each later one is a request.
let loading;

onmessage = async ({data}) => {
  try {
    if (loading) return (await loading).exports.work(data);
    globalThis.host = {
      file: path => data.files[path] ?? null,
      send: (json, numbers) => postMessage({json, numbers}, [numbers.buffer]),
    };
    loading = loadModule(data.module);
  } catch (error) {
    console.error(error);
    postMessage({json: JSON.stringify({kind: 'done', fault: String(error)})});
  }
};
