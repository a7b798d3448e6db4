type Validator = (...args: unknown[]) => unknown;

/** `prop-types` validates only for a caller who passes this. */
const VALIDATOR_PASS = 'SECRET_DO_NOT_PASS_THIS_OR_YOU_WILL_BE_FIRED';

const warned = /* @__PURE__ */ new Set<string>();

/** Up to React 18, React itself reports a required key that nothing provides. */
export function warnIfRequired(key: string, validator: unknown): void {
  if (typeof validator !== 'function' || warned.has(key)) return;
  if (!(validator as Validator)({}, key, 'getContext', 'context', null, VALIDATOR_PASS)) return;
  warned.add(key);
  console.error(
    `enfold: getContext requires "${key}", but no withContext above provides it. ` +
      'React 19 has no legacy context, so a provider written by hand or by a library is not seen.',
  );
}
