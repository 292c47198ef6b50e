import type { Span } from '../../core/attributes';
import { needsAny } from '../../core/conditions';
import { needsNight } from '../sky/sim';
import { soundComponent } from '../sound';
import { CRICKET_SOUND_ATTRIBUTES, CricketScape } from './sound/cricket-scape';

/** Crickets, from dusk to dawn. */
export class CricketSounds extends soundComponent('cricketSounds', CRICKET_SOUND_ATTRIBUTES, CricketScape) {
  static readonly conditions = [
    needsNight<{ sunHeight: Span }>(
      'volume chorusVolume voices pitchHz pulsesPerSecond gapSeconds fadeSeconds',
      ({ sunHeight }) => sunHeight[0],
    ),
    needsAny('volume pulsesPerSecond gapSeconds', 'voices'),
    needsAny('pulsesPerSecond gapSeconds', 'volume'),
    needsAny('pitchHz sunHeight fadeSeconds', 'volume', 'chorusVolume'),
  ];
}
