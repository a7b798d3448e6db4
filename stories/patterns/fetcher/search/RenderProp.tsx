import { Fetcher } from 'enfold';
import { People, type Props } from './view';

export const Results = ({ query, search, debounce }: Props) => (
  <Fetcher
    fetch={({ signal }) => search(query, signal)}
    watch={[query]}
    debounce={debounce}
    enabled={query !== ''}
    keepData={false}
  >
    {(peopleFetcher) => <People peopleFetcher={peopleFetcher} />}
  </Fetcher>
);
