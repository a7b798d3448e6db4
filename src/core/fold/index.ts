// All that the rest of the library sees of the engine. docs/architecture.md follows one render.
export { chainHook } from './chainHook.js';
export { classWrapper } from './classWrapper.js';
export { functionWrapper } from './functionWrapper.js';
export { beforeTag, foldsHooks, isForgetful, renderAlone } from './inside.js';
export { link } from './link.js';
export type { Step } from './render.js';
export { blockerStep, memoStep } from './steps/compare.js';
export { handlersStep } from './steps/handlers.js';
export type { Creators } from './steps/handlers.js';
export { hookStep } from './steps/hook.js';
export { addStep, branchStep, defaultsStep, mapStep } from './steps/map.js';
export { stateStep } from './steps/state.js';
