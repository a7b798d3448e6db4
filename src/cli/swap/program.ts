import { spawn } from 'node:child_process';

export interface Result {
  ok: boolean;
  stdout: string;
  /** Both streams, as a terminal would show them. */
  output: string;
}

/** Runs a program to its end, or until `signal` aborts. */
export function runProgram(
  [name, ...args]: [string, ...string[]],
  cwd: string,
  signal?: AbortSignal,
): Promise<Result> {
  // What `npx --workspace` tells its child would limit the install to that workspace.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^npm_config_workspaces?$/i.test(key)),
  );
  // On Windows a package manager is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && name !== process.execPath;
  const words = shell ? args.map((word) => `"${word}"`) : args;

  return new Promise((resolve, reject) => {
    const child = spawn(name, words, {
      cwd,
      env,
      shell,
      signal,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let stdout = '';
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      stdout += text;
      output += text;
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      output += text;
    });
    child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      // An aborted program may still be writing, so that waits for `close`.
      if (code === 'ABORT_ERR') return;
      reject(
        new Error(code === 'ENOENT' ? `${name} is not installed, or not on the PATH.` : message),
      );
    });
    child.on('close', (code) => {
      if (signal?.aborted) reject(new Error('Interrupted.'));
      else resolve({ ok: code === 0, stdout, output });
    });
  });
}

/** A program's output without its warnings. Of a long one, the start and the end say the most. */
export function cause({ output }: Result): string {
  const lines = output
    .split(/\r?\n/)
    .filter((line) => /\S/.test(line) && !/^(npm )?warn/i.test(line));
  const shown = lines.length > 30 ? [...lines.slice(0, 10), '...', ...lines.slice(-20)] : lines;
  return shown.map((line) => `  ${line}`).join('\n');
}
