// Reads what an export takes from its declared types.
import path from 'node:path';
import ts from 'typescript';

const root = path.join(__dirname, '../..');
const entry = path.join(root, 'src/index.ts');
const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
const program = ts.createProgram([entry], { ...options, types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(entry)),
);

/** The fields of any member of a union. Those that only forbid a value, as `call?: never`, are none. */
function fieldsOf(type) {
  const resolved = checker.getBaseConstraintOfType(type) ?? type;
  if (resolved.isUnionOrIntersection()) return resolved.types.flatMap(fieldsOf);
  if (checker.isTupleType(resolved)) return checker.getTypeArguments(resolved).flatMap(fieldsOf);
  const takesValue = (field) =>
    !(checker.getNonNullableType(checker.getTypeOfSymbol(field)).flags & ts.TypeFlags.Never);
  return resolved
    .getProperties()
    .filter(takesValue)
    .map(({ name }) => name);
}

/** Whether a rest parameter only steers TypeScript's errors, as one of type `[] | [never]` does. */
function takesNothing(parameter) {
  if (!parameter.valueDeclaration.dotDotDotToken) return false;
  const type = checker.getBaseConstraintOfType(checker.getTypeOfSymbol(parameter));
  const element = type?.getNumberIndexType();
  return !!element && !!(element.flags & ts.TypeFlags.Never);
}

/** A parameter that holds options stands for its fields, and any other for itself. */
function namesOf(parameter, isComponent) {
  const holdsOptions =
    isComponent ||
    ['options', 'props'].includes(parameter.name) ||
    !ts.isIdentifier(parameter.valueDeclaration.name);
  return holdsOptions ? fieldsOf(checker.getTypeOfSymbol(parameter)) : [parameter.name];
}

/** The arguments, options and props of the export `name`, over all its overloads. */
export function optionsOf(name) {
  const symbol = checker.getAliasedSymbol(exported.find((each) => each.name === name));
  return checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .flatMap(({ parameters }) => parameters)
    .filter((parameter) => !takesNothing(parameter))
    .flatMap((parameter) => namesOf(parameter, /^[A-Z]/.test(name)));
}
