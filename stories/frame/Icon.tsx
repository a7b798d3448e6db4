const PATHS = {
  alert: 'M12 4 2.5 20h19ZM12 10v4m0 3v.01',
  check: 'm5 12.5 4.5 4.5L19 7',
  chevron: 'm6 9 6 6 6-6',
  copy: 'M9 9h11v11H9ZM5 15H4V4h11v1',
  file: 'M6 3h8l5 5v13H6ZM14 3v5h5M9.5 13h6m-6 4h6',
  info: 'M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18Zm0-10v5m0-8v.01',
  lock: 'M5 11h14v10H5Zm3 0V7a4 4 0 0 1 8 0v4',
  minus: 'M5 12h14',
  play: 'M7 4.5v15l12-7.5Z',
  plus: 'M5 12h14M12 5v14',
  redo: 'm15 4 5 5-5 5m5-5H10a5.5 5.5 0 0 0 0 11h3',
  refresh: 'M20 4v5h-5m4.5 0A8 8 0 1 0 20 13',
  undo: 'M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3',
  users:
    'M9 11a4 4 0 1 0 0-8 4 4 0 0 0 0 8Zm-7 10a7 7 0 0 1 14 0m0-17a4 4 0 0 1 0 7m3 4a7 7 0 0 1 3 6',
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 24 24" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);
