import { type Assets, FILES_FOLDER, type FileType, type FileUse, type SiteFile } from '../core/assets';
import { type Attribute, text } from '../core/attributes';
import { quote } from '../core/nearest-name';
import type { Path, Refuse } from './merge';
import { type Data, type Rule, ruleFor, type ScriptDeclaration } from './rules';
import type { AssetSource } from './site-assets';

/** A longer recording is played as it arrives. It would take 8 MB decoded. */
const DECODED_SECONDS = 30;

/** Any rule may be marked as naming a file in `assets`, of this type or of any. */
export interface NamesFile {
  file?: FileType | 'any';
  onDemand?: FileUse;
  /** What is wrong with the file, given the values beside its name. */
  faultOf?(file: SiteFile, beside: Data): string | undefined;
}

/** A file's path under `assets`. The Editor writes a number instead, which is left out with a warning. */
export function assetFile(
  file: FileType | 'any',
  description: string,
  faultOf?: NamesFile['faultOf'],
): Rule & NamesFile {
  return { kind: 'anything', file, description, faultOf };
}

/** The path of a file that is checked as the site is built, and is not loaded with the scene. */
export function onDemandFile(onDemand: FileUse, description: string): Attribute<string> & NamesFile {
  return { ...text('', description), file: 'any', onDemand };
}

export function isStreamed({ type, seconds = Infinity }: SiteFile): boolean {
  return type === 'audio' && seconds > DECODED_SECONDS;
}

export function addressOfPath(path: string): string {
  return `${FILES_FOLDER}/${path.split('/').map(encodeURIComponent).join('/')}`;
}

/** The revision goes in the address, so no cache can answer with an older file. */
export function addressOfFile(name: string, { files }: Assets): string {
  const path = filePath(name);
  return `${addressOfPath(path)}?${files.get(path)?.revision ?? ''}`;
}

/** The path under `assets` that a scene or a script means by `name`. */
export function filePath(name: string): string {
  return name
    .normalize()
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)?(assets\/)?/, '');
}

const CALLED: Partial<Record<FileType, string>> = {
  audio: 'a sound',
  texture: 'a picture',
  container: 'a .glb or .gltf model',
  animstategraph: 'a state graph',
  font: 'a font',
};

/**
 * Finds the files that a merged scene names. One that a marked rule names must be there. Any other text in the
 * attributes of a user's script names a file if there is one of that path.
 */
export async function useFiles(
  merged: Data,
  format: Rule,
  own: readonly ScriptDeclaration[],
  source: AssetSource,
  refuse: Refuse,
): Promise<ReadonlyMap<string, SiteFile>> {
  const required: { name: string; type: FileType | 'any'; path: Path; rule: NamesFile; holder: Data }[] = [];
  const mentioned: string[] = [];
  const visit = (rule: Rule | undefined, holder: Data, path: Path): void => {
    for (const [key, value] of Object.entries(holder)) {
      const inner = rule?.kind === 'list' ? rule.item : rule && ruleFor(rule, key);
      const at = [...path, key];
      const type = (inner as NamesFile | undefined)?.file;
      const isOwn = path[3] === 'script' && own.some(({ sceneName }) => sceneName === path[5]);
      if (value === null || value === '') continue;
      if (type && typeof value === 'string')
        required.push({ name: filePath(value), type, path: at, rule: inner as NamesFile, holder });
      else if (type) {
        const advice = 'Put the file in the "assets" folder beside the scene, and give its path there in quotes.';
        if (typeof value !== 'number') refuse(at, `This must name a file. ${advice}`);
        else refuse(at, `${value} is an asset's number in the Editor, and is left out. ${advice}`, 'warning');
        delete holder[key];
      } else if (typeof value === 'object') visit(inner, value as Data, at);
      else if (isOwn && typeof value === 'string') mentioned.push(filePath(value));
    }
  };
  visit(format, merged, []);
  if (required.length === 0 && own.length === 0) return new Map();

  let fault: string | undefined;
  const names = required.flatMap(({ name, rule }) => (rule.onDemand ? [] : [name]));
  const onDemand = required.flatMap(({ name, rule }) => (rule.onDemand ? [{ path: name, use: rule.onDemand }] : []));
  const index = await source.files(names, mentioned, onDemand).catch((error: Error) => {
    fault = error.message;
  });
  const [files, faults] = [new Map(index?.files), new Map(index?.faults)];
  for (const { name, type, path, rule, holder } of required) {
    const file = files.get(name);
    const leftOut = `${quote(name)} was not in use when this site was built. Build it again.`;
    if (!file || faults.has(name)) refuse(path, fault ?? faults.get(name) ?? leftOut);
    else if (type !== 'any' && file.type !== type) refuse(path, `${quote(name)} is not ${CALLED[type] ?? type}.`);
    else for (const cause of [rule.faultOf?.(file, holder) ?? []].flat()) refuse(path, cause);
  }
  return files;
}
