// What the buttons of EveryForm say, for a signed-in user who has stored the dark mode.
const PATTERNS = ['state', 'toggle', 'fetcher', 'theme', 'history', 'auth', 'style'];

const inThreeForms = (...texts) =>
  PATTERNS.flatMap((name, at) => Array(3).fill(`${name}: ${texts[at]}`));

exports.SERVED = inThreeForms(1, false, 'loading', 'light', 0, 'Sample User', '#18181b');
exports.HYDRATED = inThreeForms(1, false, 'loaded', 'dark', 0, 'Sample User', '#fafafa');
exports.CLICKED = inThreeForms(2, true, 'loaded', 'light', 1, 'Sample User', '#18181b');

/** Also runs inside a browser's page, so it may use nothing from this file. */
exports.readButtons = (root) =>
  [...root.querySelectorAll('[data-pattern]')].map(
    (button) => `${button.dataset.pattern}: ${button.textContent}`,
  );
