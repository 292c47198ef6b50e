// Runs in the page, and gives tests a way in to what `window.forest` keeps to itself.
(() => {
  const scripts = () => window.forest?.app?.root.findComponents('script') ?? [];
  window.script = (name) => scripts().find((component) => component.has(name))?.[name];
  Object.defineProperty(window, 'stage', {
    get: () =>
      scripts()
        .flatMap((component) => component.scripts)
        .find((script) => script.stage)?.stage,
  });
})();
