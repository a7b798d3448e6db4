import { useFetcher } from 'enfold';
import { People, type Props } from './view';

export function Results({ query, search, debounce }: Props) {
  const peopleFetcher = useFetcher(
    ({ signal }) => search(query, signal),
    {
      watch: [query],
      debounce,
      enabled: query !== '',
      keepData: false,
    },
  );

  return <People peopleFetcher={peopleFetcher} />;
}
