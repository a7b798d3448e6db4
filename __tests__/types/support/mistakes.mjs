import { readFileSync } from 'node:fs';
import path from 'node:path';

/** Each `// names: text` comment of `file`, with the place of the line after it. */
export function mistakesIn(app, file) {
  const lines = readFileSync(path.join(app, file), 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    const text = line.match(/^\/\/ names: (.+)/)?.[1];
    return text ? [{ text, code: lines[index + 1], place: `${file}(${index + 2},` }] : [];
  });
}

/** Splits what tsc printed: an error's later lines are indented. */
export const errorsIn = (output) => output.split(/\n(?=\S)/).filter(Boolean);
