import { createLocks } from '../../../core/locks';
import type { ScriptDeclaration } from '../../../scene/rules';
import type { Scene } from '../../../scene/scene-format';
import type { SettingValue } from './menu-entries';
import { type FileValue, fileValues } from './stand-ins';

const NOTE_PREFIX = 'file:';

/**
 * What the player has chosen, in this visit or an earlier one. Beside a choice that stands in for an attribute is a note
 * of what the scene file said at the time. When the file says something else, it is the later, and the choice is forgotten.
 */
export class Choices {
  /** By `saveAs`. */
  readonly remembered = new Map<string, SettingValue>();
  /** The names that have changed, or been forgotten, since they were last saved. */
  readonly unsaved = new Set<string>();
  private sceneName = '';
  private fileSays = new Map<string, FileValue>();
  private recalled = false;

  constructor(readonly locks = createLocks()) {}

  remember(name: string, value: SettingValue): void {
    this.dropNotesOn(name);
    this.put(name, value);
    const said = this.fileSays.get(name)?.said;
    if (said) this.put(this.noteOn(name), said);
  }

  forget(name: string): void {
    this.dropNotesOn(name);
    this.drop(name);
  }

  /** Call with the scene before its scripts start, and before they take up each edit. */
  followScene(scene: Scene, sceneName: string, scripts: readonly ScriptDeclaration[]): void {
    this.takeNotes();
    this.sceneName = sceneName;
    this.fileSays = fileValues(scene, sceneName, scripts);
    this.giveWay();
  }

  /** Takes in all that is saved, and returns the names whose values are new. */
  protected takeIn(values: Readonly<Record<string, SettingValue>>): string[] {
    const { remembered, unsaved } = this;
    for (const name of remembered.keys())
      if (!Object.hasOwn(values, name) && !unsaved.has(name)) remembered.delete(name);
    const news = Object.keys(values).filter((name) => !unsaved.has(name) && remembered.get(name) !== values[name]);
    for (const name of news) remembered.set(name, values[name]);
    // What comes after the first time is from another tab, whose copy of the file may be the newer.
    if (!this.recalled) this.giveWay();
    this.recalled = true;
    return news;
  }

  private giveWay(): void {
    this.takeNotes();
    for (const [name, { said, keeps }] of this.fileSays) {
      const chosen = this.remembered.get(name);
      if (chosen === undefined || this.remembered.get(this.noteOn(name)) === said) continue;
      if (chosen !== keeps) this.forget(name);
    }
  }

  /** A choice with no note was made in another scene, or saved without one. It stands. */
  private takeNotes(): void {
    for (const [name, { said }] of this.fileSays) {
      if (this.remembered.has(name) && !this.remembered.has(this.noteOn(name))) this.put(this.noteOn(name), said);
    }
  }

  private noteOn(name: string): string {
    return `${NOTE_PREFIX}${encodeURIComponent(this.sceneName)}:${name}`;
  }

  private dropNotesOn(name: string): void {
    for (const note of this.remembered.keys())
      if (note.startsWith(NOTE_PREFIX) && note.endsWith(`:${name}`)) this.drop(note);
  }

  private put(name: string, value: SettingValue): void {
    this.remembered.set(name, value);
    this.unsaved.add(name);
  }

  private drop(name: string): void {
    if (this.remembered.delete(name)) this.unsaved.add(name);
  }
}
