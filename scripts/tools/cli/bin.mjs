#!/usr/bin/env node
import { importSource } from './bundler.mjs';

// `npm start` moves to the package's folder, but paths on its command line start from where the user stands.
if (process.env.npm_lifecycle_event === 'start' && process.env.npm_package_name === 'endless-forest') {
  process.chdir(process.env.INIT_CWD ?? '.');
}

const { runCommand } = await importSource('tools/cli/command.ts');
process.exitCode = await runCommand(process.argv.slice(2));
