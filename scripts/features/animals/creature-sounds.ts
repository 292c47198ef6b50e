import { needs } from '../../core/conditions';
import { soundComponent } from '../sound';
import { CREATURES } from './sim/wildlife-state';
import { CREATURE_SOUND_ATTRIBUTES, CreatureScape } from './sound/creature-scape';

/** The bear's growl, the lion's snarl and the rambler's hello. */
export class CreatureSounds extends soundComponent('creatureSounds', CREATURE_SOUND_ATTRIBUTES, CreatureScape) {
  static readonly conditions = CREATURES.map((creature) =>
    needs(
      `${creature}Volume`,
      `the script "peekingCreatures", with "${creature}" among its "creatures"`,
      ({ cast }) => {
        const peeks = cast.of<{ peeking: boolean; creatures: string[] }>('peekingCreatures');
        return cast.hasOwn || Boolean(peeks?.peeking && peeks.creatures.includes(creature));
      },
    ),
  );
}
