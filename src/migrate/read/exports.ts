// What a file exports, and what it asks of the exports of others.
import type { NodePath } from '@babel/traverse';
import { getOuterBindingIdentifiers } from '@babel/types';
import type { Reliance } from '../types.js';
import { origin } from './imports.js';
import type { Imported } from './imports.js';
import { readFile } from './parse.js';
import { hasFunctionDefaults } from './react19.js';
import { findUses, sourcesOf } from './reliance.js';
import type { Use } from './reliance.js';
import { child, children, isMember, keyOf, subtree, valueOf, variableName } from './syntax.js';

/** Like an import, an export that is the default or the whole module is called `*`. */
const exportName = (name: string | undefined): string => (!name || name === 'default' ? '*' : name);

const textOf = ({ node }: NodePath): string | undefined =>
  node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : undefined;

const isExportsObject = (path: NodePath): boolean =>
  variableName(path) === 'exports' ||
  (isMember(path) && keyOf(path) === 'exports' && variableName(child(path, 'object')) === 'module');

function exportsAt(path: NodePath): [string, NodePath][] {
  if (path.isExportDefaultDeclaration()) return [['*', child(path, 'declaration')]];
  if (path.isExportNamedDeclaration() && !path.node.source) {
    const { declaration } = path.node;
    const ids = Object.values(declaration ? getOuterBindingIdentifiers(declaration) : {});
    const declared = subtree(path).filter(({ node }) => ids.some((id) => id === node));
    return [
      ...declared.map((id): [string, NodePath] => [exportName(textOf(id)), id]),
      ...children(path, 'specifiers').map((each): [string, NodePath] => [
        exportName(textOf(child(each, 'exported'))),
        child(each, 'local'),
      ]),
    ];
  }
  if (!path.isAssignmentExpression()) return [];
  const [target, value] = [child(path, 'left'), child(path, 'right')];
  if (isExportsObject(target)) {
    const properties = value.isObjectExpression() ? children(value, 'properties') : [];
    const named = properties.map((each): [string, NodePath] => [
      exportName(keyOf(each)),
      valueOf(each),
    ]);
    return [['*', value], ...named];
  }
  const isField = isMember(target) && isExportsObject(child(target, 'object'));
  return isField ? [[exportName(keyOf(target)), value]] : [];
}

/** The expressions that the file exports under that name. */
export const exported = (program: NodePath, name: string): NodePath[] =>
  subtree(program)
    .flatMap(exportsAt)
    .flatMap(([each, value]) => (each === name ? [value] : []));

/** What `export ... from` passes on under that name. */
function passedOn(statement: NodePath, name: string): Imported[] {
  if (statement.isExportAllDeclaration()) {
    return name === '*' ? [] : [{ module: statement.node.source.value, name }];
  }
  if (!statement.isExportNamedDeclaration() || !statement.node.source) return [];
  const module = statement.node.source.value;
  return children(statement, 'specifiers')
    .filter((each) => exportName(textOf(child(each, 'exported'))) === name)
    .map((each) => ({
      module,
      name: exportName(each.isExportSpecifier() ? textOf(child(each, 'local')) : undefined),
    }));
}

export function importsBehind(use: Use): Imported[] {
  return sourcesOf(use).flatMap((path) => {
    const isLazy = path.isCallExpression() && path.node.callee.type === 'Import';
    const source = isLazy ? child(path, 'arguments.0') : undefined;
    if (source?.isStringLiteral()) return [{ module: source.node.value, name: '*' }];
    return origin(path) ?? [];
  });
}

/** An import that is more than rendered. */
export interface ReliedImport extends Imported {
  reliance: Reliance;
  line: number;
}

/** How a file ties into the others. */
export interface ModuleLinks {
  relied: ReliedImport[];
  /** The imports that an export may be, or be made by. */
  behind: (name: string, reliance: Reliance) => Imported[];
  /** Whether an export is a function with `defaultProps`. */
  hasDefaults: (name: string) => boolean;
}

/** Throws a `SyntaxError` if the text does not parse. */
export function readModuleLinks(text: string, fileName: string): ModuleLinks {
  const { program } = readFile(text, fileName);
  return {
    relied: findUses(program).flatMap((use) =>
      importsBehind(use).map((imported) => ({
        ...imported,
        reliance: use.reliance,
        line: use.component.node.loc?.start.line ?? 1,
      })),
    ),
    hasDefaults: (name) =>
      exported(program, name)
        .flatMap((component) => sourcesOf({ component, reliance: 'reads-defaults' }))
        .some(hasFunctionDefaults),
    behind: (name, reliance) => [
      ...exported(program, name).flatMap((component) => importsBehind({ component, reliance })),
      ...children(program, 'body').flatMap((statement) => passedOn(statement, name)),
    ],
  };
}

const RELIES =
  /(\br|\wR)ef\s*[=:]|\bref\s*[,}]|\bextends\s+(?!(React\.)?(Pure)?Component\b)|\.defaultProps\b(?!\s*[=(])|\brender\w*=\{[\w.]+\}/;

/** A quick look, which spares most files the cost of `readModuleLinks`. */
export function mayRelyOnImport(text: string): boolean {
  if (RELIES.test(text)) return true;
  const imports = String(text.match(/^import\s[^'"]*|^.*(?=require\()/gm));
  const called = text.match(/(?<![\w.]|new )[A-Z]\w*(?=\()/g) ?? [];
  return [...new Set(called)].some((name) => new RegExp(`\\b${name}\\b`).test(imports));
}
