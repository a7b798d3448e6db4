import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { oracle, ours } from '../../recompose/support/worlds.js';

/** recompose on React 19, with stand-ins for the two features that React has dropped. */
function loadOn19() {
  const { React, h } = ours;
  const react = { ...React, createFactory: (type) => h.bind(null, type) };
  const lib = {};
  const file = require.resolve('recompose');
  const requireBeside = createRequire(file);
  compileFunction(readFileSync(file, 'utf8'), ['exports', 'require'])(lib, (name) =>
    name === 'react' ? react : requireBeside(name),
  );
  // Only a class still has its defaultProps applied.
  const defaultProps = (defaults) => (Base) =>
    class extends React.Component {
      static defaultProps = defaults;
      render = () => h(Base, this.props);
    };
  return { ...ours, lib: { ...lib, defaultProps } };
}

const strictOracle = REACT_MAJOR >= 19 ? loadOn19() : oracle;

/** The usual oracle of React 19 runs on 18, whose StrictMode rehearses other things. */
export const oracleFor = ({ isStrict }) => (isStrict ? strictOracle : oracle);
