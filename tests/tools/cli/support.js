import { execFile, spawn } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packageRoot } from '../../../scripts/tools/cli/bundler.mjs';

const BIN = join(packageRoot, 'scripts/tools/cli/bin.mjs');

/** A user's folder, with a space and an accent in its path, that lasts as long as the test. */
export async function userFolder(files = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'ma forêt '));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const options = { cwd: folder, env: { ...process.env, XDG_CACHE_HOME: join(folder, 'cache') } };
  const user = {
    folder,
    async write(path, content) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(
        join(folder, path),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    },
    run: (...args) =>
      new Promise((resolve) => {
        execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
          resolve({ code: error?.code ?? 0, stdout, stderr }),
        );
      }),
    /** Starts the server on a free port, and resolves with its address on loopback. */
    serve(...args) {
      const child = spawn(process.execPath, [BIN, ...args, '--port', '0'], options);
      const ended = new Promise((resolve) => child.once('close', resolve));
      onTestFinished(() => child.kill() && ended);
      return new Promise((resolve, reject) => {
        let output = '';
        child.stderr.on('data', (text) => {
          output += text;
        });
        child.stdout.on('data', (text) =>
          resolve({ url: /https?:\/\/127\.0\.0\.1:\d+\//.exec(text)[0], printed: String(text) }),
        );
        ended.then(() => reject(new Error(output)));
      });
    },
  };
  for (const [path, content] of Object.entries(files)) await user.write(path, content);
  return user;
}
