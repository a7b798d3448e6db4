import type { Code } from './code.js';
import type { Output } from './Output.js';

/** The lines above a list of dependencies that differs from what the lint rule would ask for. */
export function onPurpose({ project }: Output, reason: string): Code {
  const directive = '\n// eslint-disable-next-line react-hooks/exhaustive-deps';
  return [`// On purpose, ${reason}.`, project.lacksHooksLint ? '' : directive];
}
