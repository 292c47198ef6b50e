// Runs in the page after the emulator's own script, and puts a Quest 3 on.
window.headset = new window.IWER.XRDevice(window.IWER.metaQuest3, { stereoEnabled: true, fovy: (96 * Math.PI) / 180 });
window.headset.installRuntime({ forceInstall: true });

// The emulator stamps its frames with the wall clock.
const { requestAnimationFrame: requestHeadsetFrame } = XRSession.prototype;
XRSession.prototype.requestAnimationFrame = function (callback) {
  return requestHeadsetFrame.call(this, (_stamp, frame) => callback(window.clock.elapsedMs, frame));
};
