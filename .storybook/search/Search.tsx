// Storybook's search box knows only titles, and no addon can give it more. So this listens to the
// box, and draws results from the manual's text where Storybook's own would be.
import React, { useEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { API } from 'storybook/manager-api';
import { goTo } from '../address';
import { createFinder } from './find';
import { LIST_ID, optionId, Results } from './Results';
import './search.css';

const BOX = 'storybook-explorer-searchfield';
const MENU = 'storybook-explorer-menu';
const PLACEHOLDER = 'Search the manual';

type Finder = ReturnType<typeof createFinder>;

const searchBox = () => document.querySelector<HTMLInputElement>(`#${BOX}`);

/** What is in the box, or nothing while it is closed. React shows both in attributes. */
function useTyped(): string | undefined {
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    const observer = new MutationObserver(() => {
      const box = searchBox();
      if (box && box.placeholder !== PLACEHOLDER) box.placeholder = PLACEHOLDER;
      setTyped(box?.closest('[aria-expanded=true]') ? box.value.trim() : undefined);
    });
    const attributeFilter = ['value', 'aria-expanded', 'placeholder'];
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter });
    return () => observer.disconnect();
  }, []);
  return typed;
}

/** Loads the index whenever the box opens, so that it is fresh in `storybook dev` too. */
function useFinder(isSearching: boolean): Finder | undefined {
  const [places, setPlaces] = useState<string>();
  useEffect(() => {
    if (!isSearching) return;
    fetch('./manual/search.json')
      .then((response) => (response.ok ? response.text() : Promise.reject(response.status)))
      .then(setPlaces, (error) => console.warn('Only titles can be searched:', error));
  }, [isSearching]);
  return useMemo(() => (places ? createFinder(JSON.parse(places)) : undefined), [places]);
}

function Search({ api }: { api: API }) {
  const typed = useTyped();
  const find = useFinder(typed !== undefined);
  const hits = useMemo(() => (find && typed ? find(typed) : []), [find, typed]);
  const [choice, choose] = useState({ hits, at: 0 });
  const active = choice.hits === hits ? choice.at : 0;
  const isShown = find && typed;

  function open(at: number) {
    const place = hits[at]?.place;
    if (!place) return;
    choose({ hits, at });
    goTo(api, place);
    api.setMobileNavigation(false);
  }

  useEffect(() => {
    const box = searchBox();
    if (!isShown || !box) return;
    function onKeyDown(event: KeyboardEvent) {
      const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
      if (step === undefined || event.isComposing) return;
      // Storybook would act on its own list, which is hidden.
      event.stopPropagation();
      event.preventDefault();
      if (event.key === 'Enter') return open(active);
      const at = (active + step + hits.length) % hits.length;
      choose({ hits, at });
      document.getElementById(optionId(at))?.scrollIntoView({ block: 'nearest' });
    }
    box.addEventListener('keydown', onKeyDown);
    box.setAttribute('aria-controls', LIST_ID);
    if (hits.length > 0) box.setAttribute('aria-activedescendant', optionId(active));
    return () => {
      box.removeEventListener('keydown', onKeyDown);
      box.removeAttribute('aria-activedescendant');
    };
  });

  const menu = document.getElementById(MENU);
  if (!isShown || !menu) return null;
  return createPortal(
    <div className="manual-search" data-query={typed}>
      <p role="status">{hits.length > 0 ? 'In the manual' : `The manual has no “${typed}”.`}</p>
      <Results hits={hits} active={active} onOpen={open} />
    </div>,
    menu,
  );
}

export function startSearch(api: API): void {
  createRoot(document.createElement('div')).render(<Search api={api} />);
}
