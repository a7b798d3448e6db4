// What the swap changes in package.json, and in pnpm-workspace.yaml.
import { isAbsolute, posix } from 'node:path';
import type { Draft } from './draft.js';
import { edit, readSettings } from './edits.js';
import type { Edit } from './edits.js';
import { isObject, objectAt, valueAt } from './json.js';
import { manifestOf } from './project.js';
import type { Project } from './project.js';
import { PNPM_WORKSPACE } from './workspaces.js';

const ROOT = 'package.json';
const FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'];

// enfold's peers. Yarn 4 and pnpm make one copy of a package for each set of peers that it meets.
export const PEERS =
  '@emotion/react @types/react baconjs flyd kefir most react rx rxjs xstream'.split(' ');

export interface Declaration {
  folder: string;
  field: string;
  specifier: string;
}

/** Wherever the project's own packages depend on `name`, the root first. */
export function declarationsOf(name: string, project: Project, draft: Draft): Declaration[] {
  return project.folders.flatMap((folder) => {
    const manifest = readSettings(draft, manifestOf(folder));
    return FIELDS.flatMap((field) => {
      const specifier = valueAt(manifest, [field, name]);
      return typeof specifier === 'string' ? [{ folder, field, specifier }] : [];
    });
  });
}

/** The path, from the root, of a dependency that is a local file. */
export function fileOf({ folder, specifier }: Declaration): string | undefined {
  const path = /^(?:file:|(?=\.{0,2}\/))(.*)/.exec(specifier)?.[1]?.replace(/\\/g, '/');
  return path && (isAbsolute(path) ? path : posix.join(folder, path));
}

function specifierAtRoot(declaration: Declaration): string {
  const file = fileOf(declaration);
  return file ? `file:${file}` : declaration.specifier;
}

/** Where the manager looks for overrides. */
function overridesOf({ manager, major = 0 }: Project, draft: Draft): [string, string[]] {
  if (manager === 'npm') return [ROOT, ['overrides']];
  if (manager !== 'pnpm') return [ROOT, ['resolutions']];
  // Overrides in that file replace those of package.json, which pnpm 11 no longer reads.
  const inYaml = major >= 11 || 'overrides' in readSettings(draft, PNPM_WORKSPACE);
  return inYaml ? [PNPM_WORKSPACE, ['overrides']] : [ROOT, ['pnpm', 'overrides']];
}

// Such as `recompose@^0.26`, Yarn's `material-ui/recompose` and pnpm's `material-ui>recompose`.
const selectsRecompose = (key: string): boolean =>
  /(^|>|(?<!(^|[/>])@[^/]*)\/)recompose(@(?!.*(\/|[^\s@]>))[^]*)?$/.test(key);

/** The paths of the overrides that pick a version of recompose. npm nests them. */
function recomposeOverrides(overrides: unknown, path: string[]): string[][] {
  return Object.entries(objectAt(overrides, [])).flatMap(([key, value]) => {
    if (!selectsRecompose(key)) return recomposeOverrides(value, [...path, key]);
    return [isObject(value) ? [...path, key, '.'] : [...path, key]];
  });
}

function override(project: Project, draft: Draft, specifier: string): Edit[] {
  const [file, path] = overridesOf(project, draft);
  const overrides = objectAt(readSettings(draft, file), path);
  // A narrower override would win over ours, so those that exist get the same value.
  const paths = recomposeOverrides(overrides, path);
  if (!('recompose' in overrides)) paths.push([...path, 'recompose']);
  const value = project.manager === 'npm' ? '$recompose' : specifier;
  return paths.flatMap((each) => edit(draft, file, each, value));
}

/**
 * The stand-in of a package that does not declare enfold gets the root's. Where nothing is hoisted,
 * the root must then declare enfold too, with the peers that make it the app's own copy.
 */
function shareWithRoot(project: Project, draft: Draft, enfold: Declaration): Edit[] {
  const edits = ['enfold', ...PEERS].flatMap((name) => {
    const declarations = declarationsOf(name, project, draft);
    const beside = declarations.find(({ folder }) => folder === enfold.folder);
    if (!beside || declarations[0]?.folder === '.') return [];
    return edit(draft, ROOT, [beside.field, name], specifierAtRoot(beside));
  });
  // To Yarn, one file that two workspaces name is two packages.
  if (project.manager !== 'berry' || !fileOf(enfold)) return edits;
  return [...edits, ...edit(draft, ROOT, ['resolutions', 'enfold'], specifierAtRoot(enfold))];
}

/** Also removes a field that this leaves empty, as Yarn 4 would at its next install. */
function removeDependency(draft: Draft, name: string, { folder, field }: Declaration): Edit[] {
  const file = manifestOf(folder);
  const edits = edit(draft, file, [field, name], undefined);
  const isEmpty = !Object.keys(objectAt(readSettings(draft, file), [field])).length;
  return isEmpty ? [...edits, ...edit(draft, file, [field], undefined)] : edits;
}

/** An install that leaves out devDependencies must not give a stand-in without enfold. */
function moveToDependencies(draft: Draft, enfold: Declaration): Edit[] {
  return [
    ...removeDependency(draft, 'enfold', enfold),
    ...edit(draft, manifestOf(enfold.folder), ['dependencies', 'enfold'], enfold.specifier),
  ];
}

/** Points the project at the stand-in, which is the file `tarball`. */
export function editManifests(
  project: Project,
  draft: Draft,
  enfold: Declaration,
  tarball: string,
): Edit[] {
  const { manager } = project;
  const edits: Edit[] = [];
  const declared = declarationsOf('recompose', project, draft);
  const onlyForDevelopment =
    declared.length > 0 && declared.every(({ field }) => field === 'devDependencies');

  if (enfold.field === 'devDependencies' && !onlyForDevelopment) {
    edits.push(...moveToDependencies(draft, enfold));
  }
  if (enfold.folder !== '.' && (manager === 'berry' || manager === 'pnpm')) {
    edits.push(...shareWithRoot(project, draft, enfold));
  }

  // A workspace may be published, so it keeps its range if the override reaches it. npm's may not.
  const direct = declared.filter(({ folder }) => folder === '.' || manager === 'npm');
  // npm's override refers to the root's own dependency.
  if (manager === 'npm' && direct[0]?.folder !== '.') {
    const field = onlyForDevelopment ? 'devDependencies' : 'dependencies';
    direct.push({ folder: '.', field, specifier: '*' });
  }
  for (const { folder, field } of direct) {
    const specifier = `file:${posix.relative(`/${folder}`, `/${tarball}`)}`;
    edits.push(...edit(draft, manifestOf(folder), [field, 'recompose'], specifier));
  }
  edits.push(...override(project, draft, `file:${tarball}`));

  // While it is installed, it hides the types that the stand-in forwards.
  for (const types of declarationsOf('@types/recompose', project, draft)) {
    edits.push(...removeDependency(draft, '@types/recompose', types));
  }
  return edits;
}
