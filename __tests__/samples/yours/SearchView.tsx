interface SearchViewProps {
  query: string;
  setQuery: (query: string) => void;
  clear: () => void;
  matches: string[];
}

export const SearchView = ({ query, setQuery, clear, matches }: SearchViewProps) => (
  <>
    <input
      value={query}
      onChange={(event) => setQuery(event.target.value)}
      title={matches.join()}
    />
    <button onClick={clear}>Clear</button>
  </>
);
