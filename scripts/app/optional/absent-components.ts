import { Entity } from 'playcanvas';
import { quote } from '../../core/nearest-name';
import { showNotice } from '../../engine/page/notices';
import { whyAbsent } from '../../scene/engine-components';
import type { OptionalPart } from './part';

/** The engine's `addComponent` does nothing, in silence, if the app has no such system. */
export const absent: OptionalPart = {
  install(app) {
    const { addComponent } = Entity.prototype;
    Entity.prototype.addComponent = function (this: Entity, type: 'render', data: object) {
      if (!app.systems[type]) {
        const message = `A script added a component to ${quote(this.name)}. ${whyAbsent(type)}`;
        console.warn(message);
        showNotice(message);
      }
      return addComponent.call(this, type, data);
    } as typeof addComponent;
  },
};
