// `npm run reference`: writes the attribute reference and the JSON Schema from the declarations.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { importSource, packageRoot } from './bundler.mjs';

const { referenceFiles } = await importSource('tools/cli/reference.ts');
for (const [path, content] of Object.entries(await referenceFiles())) {
  await writeFile(join(packageRoot, path), content);
  console.log(`Wrote ${path}.`);
}
