// Edits JSON as text, so that all but the edited member keeps its bytes.

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const lineEnd = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export function parseJson(file: string, text: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    const message = `${file} is not valid JSON: ${(cause as Error).message}`;
    throw Object.assign(new Error(message), { cause });
  }
  if (!isObject(value)) throw new Error(`${file} must hold a JSON object.`);
  return value;
}

export const valueAt = (root: unknown, path: string[]): unknown =>
  path.reduce((value, key) => (isObject(value) ? value[key] : undefined), root);

/** The object at `path`, or an empty one. */
export function objectAt(root: unknown, path: string[]): JsonObject {
  const value = valueAt(root, path);
  return isObject(value) ? value : {};
}

interface Member {
  key: string;
  start: number;
  keyEnd: number;
  valueStart: number;
  end: number;
}

interface ObjectText {
  open: number;
  close: number;
  members: Member[];
}

/** Finds the members of the object whose brace is at `open`, in text known to be valid. */
function scanObject(text: string, open: number): ObjectText {
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s{}[\]:,"]+/g;
  tokens.lastIndex = open + 1;
  const next = (): RegExpExecArray => tokens.exec(text)!;
  const depthOf = ([token]: RegExpExecArray): number =>
    Number(token === '{' || token === '[') - Number(token === '}' || token === ']');

  const members: Member[] = [];
  let key = next();
  for (; key[0] !== '}'; key = next()) {
    const keyEnd = tokens.lastIndex;
    const value = next();
    let depth = depthOf(value);
    while (depth > 0) depth += depthOf(next());
    const end = tokens.lastIndex;
    members.push({
      key: JSON.parse(key[0]),
      start: key.index,
      keyEnd,
      valueStart: value.index,
      end,
    });
  }
  return { open, close: key.index, members };
}

// Of two members with one key, the later counts.
const indexOf = ({ members }: ObjectText, key: string): number =>
  members.map((member) => member.key).lastIndexOf(key);

const splice = (text: string, start: number, end: number, insert = ''): string =>
  text.slice(0, start) + insert + text.slice(end);

function remove(text: string, { open, close, members }: ObjectText, index: number): string {
  const [previous, member, following] = [members[index - 1], members[index]!, members[index + 1]];
  if (previous) return splice(text, previous.end, member.end);
  if (following) return splice(text, member.start, following.start);
  return splice(text, open + 1, close);
}

/** The white space that starts a line at, or one level inside, the object that is edited. */
type Margin = (levelsInside: number) => string;

function insert(text: string, object: ObjectText, index: number, member: string, margin: Margin) {
  const { open, close, members } = object;
  const [first, second] = members;
  if (!first) return splice(text, open + 1, close, margin(1) + member + margin(0));

  const comma = second
    ? text.slice(first.end, second.start)
    : `,${text.slice(open + 1, first.start)}`;
  const previous = members[Math.min(index, members.length) - 1];
  if (previous) return splice(text, previous.end, previous.end, comma + member);
  return splice(text, first.start, first.start, member + comma);
}

/**
 * Sets the member at `path`, whose parents must exist. `undefined` removes it.
 * A new member becomes the one at `position`.
 */
export function setJson(text: string, path: string[], value: unknown, position: number): string {
  const root = scanObject(text, text.indexOf('{'));
  const parents = path.slice(0, -1);
  const key = path[parents.length]!;
  const object = parents.reduce(
    (outer, name) => scanObject(text, outer.members[indexOf(outer, name)]!.valueStart),
    root,
  );

  const index = indexOf(object, key);
  const existing = object.members[index];
  if (value === undefined) return existing ? remove(text, object, index) : text;
  if (existing) return splice(text, existing.valueStart, existing.end, JSON.stringify(value));

  const [model] = root.members;
  const colon = model ? text.slice(model.keyEnd, model.valueStart) : ': ';
  const indent = /[\r\n]([ \t]*)$/.exec(text.slice(root.open, model?.start))?.[1];
  const margin: Margin = (levelsInside) =>
    indent === undefined ? '' : lineEnd(text) + indent.repeat(parents.length + levelsInside);
  return insert(
    text,
    object,
    position,
    JSON.stringify(key) + colon + JSON.stringify(value),
    margin,
  );
}
