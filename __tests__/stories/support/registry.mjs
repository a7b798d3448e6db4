import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { checkout } from '../../support/project.mjs';

export const read = (...parts) => readFileSync(path.join(checkout, ...parts), 'utf8');

export const RECIPES = readdirSync(path.join(checkout, 'recipes'))
  .filter((file) => file.endsWith('.tsx'))
  .map((file) => path.basename(file, '.tsx'));

/** Asserts that the Storybook at `url` serves each recipe's file as a shadcn item. */
export async function assertRegistry(url) {
  assert.equal(RECIPES.length, 16);
  for (const name of RECIPES) {
    const { type, files } = await (await fetch(`${url}/r/${name}.json`)).json();
    assert.equal(type, 'registry:item');
    assert.equal(files[0].content, read('recipes', `${name}.tsx`));
  }
}
