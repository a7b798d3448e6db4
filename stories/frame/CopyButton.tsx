import { useFetcher } from 'enfold';
import { useEffect } from 'react';
import { Icon } from './Icon';

export function CopyButton({ text, what }: { text: string; what: string }) {
  const { data, error, fetch, setData } = useFetcher(() =>
    navigator.clipboard.writeText(text).then(() => 'Copied'),
  );
  const outcome = error ? 'Select it to copy' : data;
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setData(null), 2000);
    return () => clearTimeout(timer);
  }, [outcome, setData]);

  return (
    <button className="copy" onClick={() => fetch()}>
      <Icon name={data ? 'check' : 'copy'} />
      <span aria-live="polite">{outcome ?? 'Copy'}</span>
      <span className="visually-hidden"> {what}</span>
    </button>
  );
}
