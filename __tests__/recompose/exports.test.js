import { readdirSync } from 'node:fs';
import path from 'node:path';
import * as enfold from 'enfold';
import * as recompose from 'recompose';

const folder = path.dirname(require.resolve('recompose/compose'));
const paths = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => path.basename(file, '.js'));
const isConfig = (name) => /.ObservableConfig$/.test(name) && !name.startsWith('set');
const namesOf = (module) =>
  Object.keys(module)
    .filter((key) => key !== '__esModule')
    .sort();

test('every export of recompose is a function here', () => {
  const names = Object.keys(recompose).filter((name) => name !== 'default');
  expect(names).toHaveLength(43);
  expect(names.filter((name) => typeof enfold[name] !== 'function')).toEqual([]);
});

test.each(paths.filter((name) => name !== 'index' && !isConfig(name)))(
  'enfold/%s exports what recompose has at that path',
  (name) => {
    const ours = require(`enfold/${name}`);
    expect(namesOf(ours)).toEqual(namesOf(require(`recompose/${name}`)));
    expect(ours.default).toBe(enfold[name]);
  },
);

test.each(paths.filter(isConfig))('enfold/%s is a config', (name) => {
  expect(require(`enfold/${name}`).default).toEqual({
    fromESObservable: expect.any(Function),
    toESObservable: expect.any(Function),
  });
});
