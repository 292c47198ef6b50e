import { component } from '../../core/component';
import { needsFlag, needsTrees } from '../../core/conditions';
import { seededRandom } from '../../core/math/random';
import { RADIANS_PER_DEGREE } from '../../core/math/scalar';
import { graphicsOf } from '../../engine/graphics';
import { ContactShadow } from './render/contact-shadow';
import { CreatureModel } from './render/creature-model';
import { PUPPETS } from './sim/models/puppets';
import { PeekPose } from './sim/peek-pose';
import { Peeks, peekAttributes } from './sim/peeks';
import type { Puppet } from './sim/puppet';
import { CREATURES, type Creature } from './sim/wildlife-state';

const REHEARSALS = 12;

/** Now and then a bear, a mountain lion or the rambler looks out from behind a tree. */
export class PeekingCreatures extends component('peekingCreatures', peekAttributes) {
  static readonly conditions = [
    needsTrees('*'),
    needsFlag(
      'creatures waitSeconds distance emergeSeconds watchSeconds withdrawSeconds shyDistance eyeShine',
      'peeking',
    ),
  ];

  private peeks!: Peeks;
  private shadow!: ContactShadow;
  private readonly cast = {} as Record<Creature, { puppet: Puppet; pose: PeekPose; model: CreatureModel }>;

  override postInitialize(): void {
    const graphics = graphicsOf(this);
    const { ground, sky } = this.stage;
    this.peeks = new Peeks(this.stage, this, seededRandom(ground.seed + Math.floor(sky.timeMs / 60_000)));
    this.shadow = this.own(new ContactShadow(graphics, true));
    for (const name of CREATURES) {
      const puppet = PUPPETS[name]();
      const model = this.own(new CreatureModel(graphics, name, puppet));
      this.cast[name] = { puppet, pose: new PeekPose(puppet), model };
    }
    this.stage.loading.doLast(() => this.rehearse());
    this.on('disable', this.hide, this);
  }

  override postUpdate(dt: number): void {
    const { peeks } = this;
    this.hide();
    peeks.advance(dt);
    if (peeks.phase !== 'waiting') this.show();
  }

  /** Code is slowest the first times that it runs, and that would be just as a creature appears. */
  private rehearse(): void {
    if (!this.enabled) return;
    for (let run = 0; run < REHEARSALS; run++) this.show();
    this.hide();
  }

  private show(): void {
    const { peeks } = this;
    const { puppet, pose, model } = this.cast[peeks.creature];
    pose.update(this.stage, peeks);
    model.show(pose, peeks.place, this.eyeShine);
    this.shadow.show(pose.position, pose.slope, pose.headingDegrees * RADIANS_PER_DEGREE, puppet.footprint);
    this.shadow.keepBehind(peeks.place);
  }

  private hide(): void {
    for (let index = 0; index < CREATURES.length; index++) this.cast[CREATURES[index]].model.hide();
    this.shadow.visible = false;
  }
}
