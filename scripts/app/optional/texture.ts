import { TextureHandler } from 'playcanvas';
import { addHandlers, type OptionalPart } from './part';

export const texture: OptionalPart = { install: (app) => addHandlers(app, new TextureHandler(app)) };
