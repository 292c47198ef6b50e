import { type Script, type ScriptComponent, ScriptComponentSystem } from 'playcanvas';
import { Component, SCHEDULE, type Schedule } from '../core/component';

type Phase = 'update' | 'postUpdate';
type Phases = Partial<Record<Phase, (dt: number) => void>>;

interface Call {
  script: Script;
  run: (dt: number) => void;
  schedule: Schedule;
  skippedSeconds: number;
}

/** A resting script is called in one frame of this many, and its neighbours in the others. */
const REST_FRAMES = 4;

function callOf(script: Script & Phases, phase: Phase): Call[] {
  const method = script[phase];
  if (!method || !script.enabled) return [];
  if (script instanceof Component)
    return [{ script, run: method.bind(script), schedule: script[SCHEDULE], skippedSeconds: 0 }];
  // The engine lets a script replace its own methods, which ours never do.
  return [{ script, run: (dt) => script[phase]?.(dt), schedule: { resting: false }, skippedSeconds: 0 }];
}

/**
 * The engine asks each script twice a frame whether it is enabled, and looks its method up by name. With every script
 * of another class, that is about a twentieth of a frame. This lists the calls, and again only when a script changes.
 */
export class ListedScriptSystem extends ScriptComponentSystem {
  private calls: Record<Phase, Call[]> | null = null;

  override initializeComponentData(component: ScriptComponent, data: unknown): void {
    for (const change of ['state', 'destroy', 'move']) component.on(change, this.forget, this);
    for (const arrival of ['create', 'swap']) component.on(arrival, this.follow, this);
    super.initializeComponentData(component, data);
  }

  override _onUpdate(dt: number): void {
    this.run('update', dt);
  }

  override _onPostUpdate(dt: number): void {
    this.run('postUpdate', dt);
  }

  private forget(): void {
    this.calls = null;
  }

  private follow(_name: string, script: Script): void {
    script.on('state', this.forget, this);
    this.forget();
  }

  private list(phase: Phase): Call[] {
    if (!this.calls) {
      const scripts = (this._enabledComponents.items as ScriptComponent[]).flatMap(({ scripts }) => scripts);
      this.calls = {
        update: scripts.flatMap((script) => callOf(script, 'update')),
        postUpdate: scripts.flatMap((script) => callOf(script, 'postUpdate')),
      };
    }
    return this.calls[phase];
  }

  private run(phase: Phase, dt: number): void {
    let calls = this.list(phase);
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index];
      const seconds = call.skippedSeconds + dt;
      const skipped = call.schedule.resting && (this.app.frame + index) % REST_FRAMES !== 0;
      call.skippedSeconds = skipped ? seconds : 0;
      if (skipped) continue;
      call.schedule.resting = false;
      call.run(seconds);
      if (this.calls) continue;
      // That script added, removed or switched another, so the rest of the list no longer holds.
      const done = calls.slice(0, index + 1);
      const called = new Set(done.map(({ script }) => script));
      calls = [...done, ...this.list(phase).filter(({ script }) => !called.has(script))];
    }
  }
}
