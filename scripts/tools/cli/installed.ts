import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from './bundler.mjs';

/** Node's `require`, from this package: the command itself runs from a temporary folder. */
export const installed = createRequire(join(packageRoot, 'package.json'));
