/** Ways to work the emulated Quest of an open game. */
export function wear(game) {
  const { run } = game;

  /** Poses `headset`, or a part of it such as `controllers.left`. Angles are degrees: clockwise, up, and rolled. */
  const pose = (path, { at, turn = 0, pitch = 0, roll = 0 }) =>
    run(
      ([path, at, angles]) => {
        const part = path.split('.').reduce((owner, name) => owner[name], window);
        const { x, y, z, w } = forest.app.root
          .getLocalRotation()
          .clone()
          .setFromEulerAngles(angles[1], angles[0], 0)
          .mul(forest.app.root.getLocalRotation().clone().setFromEulerAngles(0, 0, angles[2]));
        part.quaternion.set(x, y, z, w);
        if (at) part.position.set(...at);
      },
      [path, at, [-turn, pitch, roll]],
    );

  /** `ahead` is positive away from the player, the opposite of the gamepad's own axis. */
  const stick = (side, right, ahead) =>
    run(([side, x, y]) => headset.controllers[side].updateAxes('thumbstick', x, y), [side, right, -ahead]);
  const button = (side, name, value) =>
    run(([side, name, value]) => headset.controllers[side].updateButtonValue(name, value), [side, name, value]);

  async function setDevice(name, value) {
    await run(([name, value]) => void Object.assign(headset, { [name]: value }), [name, value]);
    await game.frames(3);
  }

  return {
    pose,
    stick,
    button,
    useHands: (hands) => setDevice('primaryInputMode', hands ? 'hand' : 'controller'),

    async pinch(side, value) {
      await run(([side, value]) => headset.hands[side].updatePinchValue(value), [side, value]);
      await game.frames(3);
    },

    /** Holds a stick over for a while, lets go, and says where the player went. */
    push: (side, right, ahead, seconds) =>
      game.travel(async () => {
        await stick(side, right, ahead);
        await game.seconds(seconds);
        await stick(side, 0, 0);
        await game.frames(2);
      }),

    async setVisibility(state) {
      await run((value) => headset.updateVisibilityState(value), state);
      await game.frames(3);
    },

    async leave() {
      await run(() => void headset.activeSession.end());
      await game.until(() => !forest.state().inVr);
    },

    /** Stands the player in the middle of the room, with nothing pressed. */
    async relax() {
      await run(() => {
        headset.primaryInputMode = 'controller';
        for (const controller of Object.values(headset.controllers)) {
          controller.updateAxes('thumbstick', 0, 0);
          for (const entry of controller.gamepadConfig.buttons) if (entry) controller.updateButtonValue(entry.id, 0);
        }
      });
      await pose('headset', { at: [0, 1.6, 0] });
      for (const kind of ['controllers', 'hands']) {
        await pose(`headset.${kind}.left`, { at: [-0.2, 1.3, -0.3] });
        await pose(`headset.${kind}.right`, { at: [0.2, 1.3, -0.3] });
      }
      await game.seconds(0.35);
    },
  };
}
