import type { Creature } from '../../state/wildlife-state';
import type { Puppet } from '../puppet';
import { bear } from './bear';
import { lion } from './lion';
import { rambler } from './rambler';

export const PUPPETS: Record<Creature, () => Puppet> = { bear, lion, rambler };
