import type { NodePath } from '@babel/traverse';
import type { Boundary } from '../plan/step.js';
import { rangeOf } from '../read/syntax.js';
import { call, code, note, object } from './code.js';
import type { Code } from './code.js';
import type { Surroundings } from './component.js';
import { copy } from './copy.js';
import { isWord } from './words.js';

/** `Component.name = value`. `isFunction` says that the component is a function declaration. */
export function writeStatic(
  { output, hoists, chain }: Surroundings,
  { link, name, value }: Boundary & { kind: 'static' },
  component: Code,
  isFunction: boolean,
): Code {
  const given = (path: NodePath, hint: string): Code =>
    chain.base ? copy(output, path) : hoists.once(hint, path);
  const key =
    name === undefined ? code`[${given(link.args[0] ?? value, 'staticName')}]` : output.key(name);
  const assigned = given(value, name ?? 'staticValue');
  const target = name === undefined ? [component, key] : output.member(component, name);
  // TypeScript lets only a declared function take new properties.
  const line =
    output.file.isTypeScript && !(isFunction && name !== undefined && isWord(name))
      ? call('Object.assign', component, object([[key, ': ', assigned]]))
      : [target, ' = ', assigned];
  return note(rangeOf(link.path), output.statement(line));
}
