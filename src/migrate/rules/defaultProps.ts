import type { Rule } from '../plan/step.js';
import { children, valueOf } from '../read/syntax.js';
import { takeIn } from '../read/takeIn.js';
import { literalKeys, resolve } from '../read/values.js';
import type { NodePath } from '@babel/traverse';
import { Bag } from '../write/Bag.js';
import { code } from '../write/code.js';
import type { Code } from '../write/code.js';
import { copyOperand } from '../write/copy.js';
import { capitalise } from '../write/words.js';
import { argument, checkKeys, unknownArgument } from './arguments.js';

export const defaultProps: Rule = (link) => {
  const declarations: NodePath[] = [];
  const defaults = takeIn(argument(link, 0), declarations);
  const keys = literalKeys(resolve(defaults));
  if (!keys) throw unknownArgument(link, 'defaults');
  checkKeys(link, keys);
  const properties = defaults.isObjectExpression() ? children(defaults, 'properties') : [];

  return {
    kind: 'step',
    link,
    role: 'Defaults',
    uses: [],
    declarations,
    provides: [],
    changes: keys,
    ensures: keys,
    write(body) {
      const { output, hoists, props } = body;
      keys.forEach((key, index) => {
        const property = properties[index];
        // An object keeps one identity, which a default in a pattern would not.
        const value: Code = property
          ? hoists.once(`default${capitalise(key)}`, valueOf(property))
          : output.member(copyOperand(output, defaults), key);
        const place = props.locate(key);
        const variable = body.variable(key, `${key}OrDefault`);
        if (place instanceof Bag && place.isDeclared) {
          if (hoists.typing.isTyped) place.expect(key);
          place.extras.push({
            code: [output.property(key, variable), ' = ', value],
            variables: [variable],
          });
        } else {
          const given = props.read(key);
          given.isPassedOn = true;
          body.declare(variable, code`${given} === undefined ? ${value} : ${given}`, property);
        }
        props.set(key, variable);
      });
    },
  };
};
