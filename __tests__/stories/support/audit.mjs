// These run in the page.

/** What axe finds. An animation that ends is put at its end, where its colours can be judged. */
export async function violations() {
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }

  // Highlighted code is most of a page's elements, in a handful of colours. So axe reads only the
  // lines that bring a kind of token which the page has not shown yet.
  const kinds = new Set();
  const repeats = [...document.querySelectorAll('.source pre > div')].filter((line) => {
    const known = kinds.size;
    for (const token of line.children) kinds.add(token.className);
    return kinds.size === known && line.previousSibling;
  });

  const { violations } = await window.axe.run(
    { exclude: repeats },
    { resultTypes: ['violations'] },
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `violation: ${id}: ${html}\n${failureSummary}`),
  );
}

/** What is too wide. A bench clips what is too wide for it, so the stages are measured too. */
export async function overflows() {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  return [document.documentElement, ...document.querySelectorAll('.demo, .stage, .card, .source')]
    .filter((element) => element.scrollWidth > element.clientWidth + 1)
    .map(
      ({ localName, className, scrollWidth, clientWidth }) =>
        `overflow: <${localName} class="${className}"> needs ${scrollWidth} of ${clientWidth} px`,
    );
}

/** A docs page is ready when its stories have rendered and loaded. */
export function isReady(type) {
  const { faults, docsRendered, finished } = window.record;
  if (faults.length > 0) return true;
  if (type === 'story') return finished > 0;
  const stories = document.querySelectorAll('.sb-story').length;
  const benches = document.querySelectorAll('.sb-story .bench').length;
  return (
    docsRendered &&
    benches === stories &&
    finished >= stories &&
    !document.querySelector('.spinner')
  );
}
