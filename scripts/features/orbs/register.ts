import { registerState } from '../../core/stage';
import { createScoreState, type ScoreState } from './sim/score-state';

declare module '../../core/stage' {
  interface Stage {
    readonly score: ScoreState;
  }
}

registerState(() => ({ score: createScoreState() }));
