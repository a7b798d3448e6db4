import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const { registryItems, writeRegistry } = createRequire(import.meta.url)(
  '../scripts/build-registry.js',
);

export const recipes: { name: string; description: string }[] = registryItems();

/** Writes the recipes as shadcn registry items, and returns their folder. */
export function registryFolder(): string {
  const folder = fileURLToPath(new URL('../node_modules/.cache/enfold-registry', import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  writeRegistry(folder);
  return folder;
}

const ID = 'virtual:recipes';

/** Lets the stories import the same items, for each recipe's description and packages. */
export const recipesModule = (): Plugin => ({
  name: ID,
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(recipes)}` : undefined),
});
