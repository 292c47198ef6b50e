// Runs in the page. Mesa's software driver can take minutes over a frame that is filtered anisotropically.
(() => {
  const { getExtension } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getExtension = function (name) {
    return name.includes('anisotropic') ? null : getExtension.call(this, name);
  };
})();
