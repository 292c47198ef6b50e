/** What a build of the site consists of. */
export interface BuildRecord {
  version: 1;
  /** A hash of everything in `files`. */
  build: string;
  /** Each file's path in the site, with the SHA-256 of its bytes. */
  files: Record<string, string>;
}
