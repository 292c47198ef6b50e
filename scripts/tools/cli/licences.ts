import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { packageRoot } from './bundler.mjs';

const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)\b/i;
const MIT_TERMS = 'Permission is hereby granted';

const readText = async (...path: string[]): Promise<string> => (await readFile(join(...path), 'utf8')).trim();

/** Some packages ship no licence file, and give their notice only at the head of their code. */
async function noticeAtHead(files: readonly string[]): Promise<string | undefined> {
  for (const file of files) {
    const comment = /^\/\*[*!]*(.*?)\*\//s.exec(await readText(file))?.[1] ?? '';
    if (/copyright|\(c\)|©/i.test(comment)) return comment.replace(/@preserve|^[ \t]*\*?[ \t]*/gm, '').trim();
  }
}

async function noticeOf(folder: string, files: readonly string[], mitTerms: string): Promise<string> {
  const { name, version, license = 'not stated' } = JSON.parse(await readText(folder, 'package.json'));
  const entries = await readdir(folder, { withFileTypes: true });
  const shipped = entries.filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name));
  const texts = await Promise.all(shipped.map((entry) => readText(folder, entry.name)));
  const notice = texts.join('\n\n') || ((await noticeAtHead(files)) ?? 'The package gives no copyright notice.');
  const terms = license === 'MIT' && !notice.includes(MIT_TERMS) ? [mitTerms] : [];
  return [`${name} ${version}, licence: ${license}`, notice, ...terms].join('\n\n');
}

/** The text of `licences.txt`, for a site that was bundled from the files at these paths. */
export async function licencesFor(bundled: readonly string[]): Promise<string> {
  const own = await readText(packageRoot, 'LICENSE');
  const filesByPackage = new Map<string, string[]>();
  for (const file of new Set(bundled.toSorted())) {
    const folder = PACKAGE_FOLDER.exec(file)?.[0];
    if (folder && folder !== resolve(packageRoot))
      filesByPackage.set(folder, [...(filesByPackage.get(folder) ?? []), file]);
  }
  const mitTerms = own.slice(own.indexOf(MIT_TERMS));
  const sections = [
    `Endless Forest\n\n${own}`,
    `The stars and the Milky Way, from d3-celestial\n\n${await readText(packageRoot, 'scripts/tools/cli/star-data-licence.txt')}`,
    ...(await Promise.all([...filesByPackage].map(([folder, files]) => noticeOf(folder, files, mitTerms)))),
  ];
  return `${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
