// A page opened from a file cannot start a worker from another file, but it can from that file's text.
if (location.protocol === "file:") {
  const script = document.createElement("script");
  script.src = new URL("../search/worker.js", document.currentScript.src);
  const loaded = new Promise((resolve) => script.addEventListener("load", resolve));
  document.head.append(script);

  const NativeWorker = Worker;
  window.Worker = class extends EventTarget {
    #worker = loaded.then(() => {
      const worker = new NativeWorker(URL.createObjectURL(new Blob([__searchWorker], { type: "text/javascript" })));
      worker.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent("message", { data }));
      return worker;
    });

    postMessage(message) {
      this.#worker.then((worker) => worker.postMessage(message));
    }
  };
}
