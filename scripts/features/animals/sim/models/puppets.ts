import type { Puppet } from '../puppet';
import type { Creature } from '../wildlife-state';
import { bear } from './bear';
import { lion } from './lion';
import { rambler } from './rambler';

export const PUPPETS: Record<Creature, () => Puppet> = { bear, lion, rambler };
