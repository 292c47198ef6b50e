import type { Stage } from '../../core/stage';
import type { MenuEntry, MenuModel } from '../menu/sim';
import type { Placement } from '../player/sim';
import { freshStart } from '../player/sim';
import type { SavedWorld } from './sim/saved-world';

export const VISITING = 'You came here by a link, so your place is not being saved.';

/** So that a reload does not follow the link again. */
function dropPlaceFromAddress(): void {
  const address = new URL(location.href);
  for (const name of ['at', 'heading', 'pitch']) address.searchParams.delete(name);
  history.replaceState(null, '', address);
}

/** The two ways out of a visit by a link: home, or staying. */
export function visitEntries(stage: Stage, menu: MenuModel, world: () => SavedWorld | null): MenuEntry[] {
  const shown = (): boolean => world()?.visiting ?? false;
  const endVisit = (placement: Placement | null): void => {
    world()?.endVisit();
    stage.requests.placement = placement;
    menu.close();
    dropPlaceFromAddress();
  };
  return [
    { kind: 'note', label: '', text: () => `${VISITING} Orbs still count.`, shown },
    {
      kind: 'action',
      label: 'Back to my place',
      description: 'Takes you to where you left off in this world.',
      shown,
      run: () => endVisit(world()?.savedPlace ?? null),
    },
    {
      kind: 'action',
      label: 'Carry on from here',
      description: 'Saves your place again, starting with this one.',
      question: 'Forget where you left off in this world, and save this place instead?',
      shown,
      run: () => endVisit(null),
    },
  ];
}

export function startOverEntries(stage: Stage, menu: MenuModel, world: () => SavedWorld | null): MenuEntry[] {
  return [
    {
      kind: 'action',
      label: 'Start over',
      description: 'Begins this world again. Your settings and your other worlds are kept.',
      question: 'Forget your place, your score and the orbs that you have gathered in this world?',
      consequence: 'You can undo it on this page, until you next start over.',
      run: () => {
        world()?.startOver();
        stage.requests.placement = freshStart(stage);
        menu.close();
      },
    },
    {
      kind: 'action',
      label: 'Undo starting over',
      description: 'Brings back your place, score and orbs. What you have gathered since is kept.',
      shown: () => world()?.canUndoStartOver ?? false,
      run: () => {
        stage.requests.placement = world()?.undoStartOver() ?? null;
        menu.close();
      },
    },
  ];
}
