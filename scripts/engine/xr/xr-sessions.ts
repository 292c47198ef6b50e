import { XRSPACE_LOCAL, XRSPACE_LOCALFLOOR, type XrManager } from 'playcanvas';

/** The engine's private parts that are needed here. It has no hook between a session's grant and its first use. */
interface Starter {
  _spaceType: string;
  _onSessionStart(session: XRSession, spaceType: string, callback: unknown): void;
}

const INPUT_EVENTS = ['select', 'selectstart', 'selectend', 'squeeze', 'squeezestart', 'squeezeend'] as const;

/**
 * The headset's own menu takes the controllers away, and a button that was held is let go while they are gone. The
 * engine throws at an event from a source that it does not have, so this must listen before it does.
 */
function dropStrayInput(xr: XrManager, session: XRSession): void {
  const drop = (event: XRInputSourceEvent): void => {
    const known = xr.input.inputSources.some(({ inputSource }) => inputSource === event.inputSource);
    if (!known) event.stopImmediatePropagation();
  };
  for (const type of INPUT_EVENTS) session.addEventListener(type, drop);
}

/** Prepares each session before the engine takes it. One that asks for `local` gets `local-floor` if that is granted. */
export function prepareSessions(xr: XrManager): void {
  const engine = xr as unknown as Starter;
  const start = engine._onSessionStart.bind(xr);
  engine._onSessionStart = async (session, spaceType, callback) => {
    dropStrayInput(xr, session);
    const floor =
      spaceType === XRSPACE_LOCAL && (await session.requestReferenceSpace(XRSPACE_LOCALFLOOR).catch(() => null));
    if (floor) engine._spaceType = XRSPACE_LOCALFLOOR;
    start(session, engine._spaceType, callback);
  };
}
