// Runs in the page, and lets a benchmark stop the audio thread while another page has its turn.
(() => {
  const devices = new Set();
  const { resume } = AudioContext.prototype;
  let held = false;

  // The game starts its device again whenever it finds it stopped.
  AudioContext.prototype.resume = function () {
    devices.add(this);
    return held ? Promise.resolve() : resume.call(this);
  };

  window.holdAudio = (hold) => {
    held = hold;
    return Promise.all([...devices].map((device) => (hold ? device.suspend() : device.resume())));
  };
})();
