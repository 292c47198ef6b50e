/** Each of these works from what those before it have written in the same frame. */
const IN_TURN = `savedGame qualityGovernor headset playerInput playerController orbitCamera cameraRig hands teleporter
  comfortVignette weatherDriver windDriver skyController precipitation`.split(/\s+/);

/**
 * The order of one entity's scripts: those in `order` first, and the rest as `written`. Among those, the ones that
 * depend on each other swap places as they must, since a scene that extends another can only add at the end.
 */
export function runOrder(order: readonly string[], written: readonly string[]): string[] {
  const rest = written.filter((name) => !order.includes(name));
  const inTurn = IN_TURN.filter((name) => rest.includes(name));
  const first = [...new Set(order)].filter((name) => written.includes(name));
  return [...first, ...rest.map((name) => (IN_TURN.includes(name) ? (inTurn.shift() as string) : name))];
}
