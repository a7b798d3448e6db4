import { withFetcher } from 'enfold';
import { People, type Props } from './view';

const withPeople = withFetcher(
  'people',
  ({ query, search }: Props, { signal }) => search(query, signal),
  ({ query, debounce }) => ({
    watch: [query],
    debounce,
    enabled: query !== '',
    keepData: false,
  }),
);

export const Results = withPeople(People);
