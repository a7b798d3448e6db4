'use client';
// All seven patterns in all three forms, each as a button. The Next.js app renders this file too.
import { Auth, authHoc, css, Fetcher, History, State, Style, styleHoc, Theme } from 'enfold';
import { Toggle, useAuth, useFetcher, useHistory, useStateValue, useStyle } from 'enfold';
import { useTheme, useToggle, withFetcher, withHistory, withState } from 'enfold';
import { withTheme, withToggle } from 'enfold';

const button = (name, text, props) => (
  <button data-pattern={name} {...props}>
    {String(text)}
  </button>
);

const state = ({ value, setValue }) => button('state', value, { onClick: () => setValue(2) });
const toggle = ({ on, toggle }) => button('toggle', on, { onClick: toggle });
const fetcher = ({ data, loading }) => button('fetcher', loading ? 'loading' : data);
const auth = ({ user }) => button('auth', user?.name);
const style = ({ style }) => button('style', style.color, { style });
const theme = ({ resolvedMode, setMode }) =>
  button('theme', resolvedMode, { onClick: () => setMode('light') });
const history = ({ index, pushHistory }) =>
  button('history', index, { onClick: () => pushHistory({ n: 1 }) });

const load = async () => 'loaded';
const styles = {
  default: css`
    color: ${({ theme }) => theme.color.text};
  `,
};

const StateHoc = withState('value', 'setValue', 1)(state);
const ToggleHoc = withToggle(({ toggledOn, ...rest }) => toggle({ on: toggledOn, ...rest }));
const FetcherHoc = withFetcher('it', load, { fetchOnMount: true })((p) => fetcher(p.itFetcher));
const ThemeHoc = withTheme(theme);
const HistoryHoc = withHistory({ n: 0 })(history);
const AuthHoc = authHoc({ pending: auth({}) })(auth);
const StyleHoc = styleHoc(styles)(style);

export function EveryForm() {
  return (
    <main>
      {state(useStateValue(1))}
      <StateHoc />
      <State initial={1} render={state} />

      {toggle(useToggle())}
      <ToggleHoc />
      <Toggle render={toggle} />

      {fetcher(useFetcher(load, { fetchOnMount: true }))}
      <FetcherHoc />
      <Fetcher fetch={load} fetchOnMount render={fetcher} />

      {theme(useTheme())}
      <ThemeHoc />
      <Theme render={theme} />

      {history(useHistory({ n: 0 }))}
      <HistoryHoc />
      <History initial={{ n: 0 }} render={history} />

      {auth(useAuth())}
      <AuthHoc />
      <Auth render={auth} />

      {style({ style: useStyle(styles) })}
      <StyleHoc />
      <Style styles={styles} render={style} />
    </main>
  );
}
