// Tells a browser that cannot run the page so. Written in ES5, which such a browser can still read.
(function () {
  function hasModuleWorkers() {
    var asked = false;
    // Only a browser that knows worker types reads this option; throwing keeps the worker from being made.
    var options = Object.defineProperty({}, "type", {
      get: function () {
        asked = true;
        throw new Error("only asking");
      }
    });
    try {
      new Worker("", options).terminate();
    } catch (_expected) {}
    return asked;
  }

  var hasWasmExceptions = typeof WebAssembly === "object" && "Tag" in WebAssembly;
  if (hasWasmExceptions && "DecompressionStream" in window && hasModuleWorkers()) return;

  var opening = document.getElementById("opening");
  var message = document.getElementById("too-old");
  if (!opening || !message) return;
  var catalogues = JSON.parse(opening.textContent || "").catalogues;
  var inLink = /[#&]lang=([a-z]+)/.exec(location.hash);
  var language = [inLink ? inLink[1] : "", (navigator.language || "").slice(0, 2), "en"].filter(function (code) {
    return Object.keys(catalogues).indexOf(code) >= 0;
  })[0];
  message.textContent = catalogues[language]["page.too_old"];
  message.lang = language;
  message.removeAttribute("hidden");
})();
