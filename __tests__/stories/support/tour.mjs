import axe from 'axe-core';
import { isReady, overflows, violations } from './audit.mjs';
import { DESKTOP, openTab, PHONE } from './tab.mjs';

/** One tab that shows story after story, as Storybook's frame does for a visitor. */
export function startTour(browser, url) {
  let tab;
  let theme = 'light';
  let faults;

  /** Does `act`, waits until Storybook has drawn the outcome, and returns the record of it. */
  async function step(type, act) {
    await act();
    await tab.page.waitForFunction(isReady, type, { polling: 50 });
    const record = await tab.page.evaluate(() => {
      const { record } = window;
      window.newRecord();
      return record;
    });
    faults.push(...record.faults);
    return { ...record, broken: record.faults.length > 0 };
  }

  const emit = (...event) =>
    tab.page.evaluate((args) => window.__STORYBOOK_ADDONS_CHANNEL__.emit(...args), event);

  async function show({ id, type }) {
    if (tab) {
      await tab.page.evaluate('newRecord()');
      return emit('setCurrentStory', { storyId: id, viewMode: type });
    }
    tab = await openTab(browser, url);
    // The accessibility addon stands back: axe runs below, for docs pages too.
    const globals = `theme:${theme};a11y.manual:!true`;
    await tab.page.goto(
      `${url}/iframe.html?id=${id}&viewMode=${type}&globals=${globals}&instrument=true`,
    );
    await tab.page.evaluate(axe.source);
  }

  async function audit() {
    const shown = await tab.page.getAttribute('html', 'data-theme');
    if (shown !== theme) faults.push(`mode: ${shown}`);
    const found = await tab.page.evaluate(violations);
    faults.push(...found.map((violation) => violation.replace(':', ` in ${theme}:`)));
  }

  async function check(entry, inspect) {
    const { type } = entry;
    const opened = await step(type, () => show(entry));
    if (opened.broken) return;
    if (opened.actions.length > 0) faults.push(`unasked: ${opened.actions.join(', ')}`);

    if (type === 'story') {
      const play = tab.page.locator('.heading button', { hasText: 'Play' });
      const played = await step(type, () => play.click());
      if (played.broken) return;
      if (await play.isDisabled()) faults.push('no play function that waits for Play');
      else if (played.assertions === 0) faults.push('no assertion');
    }

    await audit();
    theme = theme === 'light' ? 'dark' : 'light';
    const switched = await step(type, () => emit('updateGlobals', { globals: { theme } }));
    if (switched.broken) return;
    await audit();

    await inspect?.(tab.page);
    await tab.page.setViewportSize(PHONE);
    faults.push(...(await tab.page.evaluate(overflows)));
    await tab.page.setViewportSize(DESKTOP);
  }

  async function close() {
    await tab?.close();
    tab = undefined;
  }

  /**
   * Opens a story or a docs page, presses Play, and returns all that is wrong with it in light and
   * in dark. Each line starts with its kind of fault. The mode that it plays in alternates.
   */
  async function faultsOf(entry, inspect) {
    faults = [];
    try {
      await check(entry, inspect);
    } catch (error) {
      faults.push(`check: ${error.message}`);
    }
    faults.push(...(tab?.faults.splice(0) ?? []));
    // What a failure leaves behind must not fail the next story too.
    if (faults.some((fault) => /^(check|exception: story)/.test(fault))) await close();
    return faults;
  }

  return { faultsOf, close };
}
