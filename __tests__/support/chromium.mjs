import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Starts the machine's own Chromium, from `CHROME_PATH` or the PATH. `options` go to Playwright. */
export function launchChromium(args = [], options = {}) {
  const executablePath =
    process.env.CHROME_PATH ??
    process.env.PATH.split(path.delimiter)
      .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
      .find(existsSync);
  if (!executablePath) throw new Error('No Chromium found. Install it, or set CHROME_PATH.');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', ...args],
    ...options,
  });
}
