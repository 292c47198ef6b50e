import type { Ground, Solid } from './ground';

export type SolidSource = Pick<Ground, 'visitSolids'>;

/** All that a scene has placed in the player's way, from whichever features place it. */
export class SolidSources implements SolidSource {
  private readonly sources: SolidSource[] = [];

  add(source: SolidSource): void {
    this.sources.push(source);
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Readonly<Solid>) => void, exact?: boolean): void {
    const { sources } = this;
    for (let index = 0; index < sources.length; index++) sources[index].visitSolids(x, z, reach, visit, exact);
  }
}
