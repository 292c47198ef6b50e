import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where the benchmark keeps what is slow to make. It can be deleted at any time. */
export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'endless-forest', 'bench');
