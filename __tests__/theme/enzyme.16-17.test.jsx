import { css, Style, styleHoc, Theme, ThemeProvider, withTheme } from 'enfold';
import { mount, shallow } from '../support/enzyme.js';

const Base = ({ setMode }) => <button onClick={() => setMode('dark')} />;
const Themed = withTheme(Base);
const styles = {
  default: css`
    color: ${({ theme }) => theme.color.text};
  `,
  wide: { width: 9 },
};
const Styled = styleHoc(styles)(Base);

test('mount finds the bases, and follows the mode', () => {
  const wrapper = mount(
    <ThemeProvider darkTheme={{ color: { text: 'white' } }}>
      <Themed />
      <Styled />
    </ThemeProvider>,
  );
  wrapper.find('withTheme(Base)').find('button').simulate('click');
  expect(wrapper.find(Themed).find(Base).prop('mode')).toBe('dark');
  expect(wrapper.find(Styled).find(Base).prop('style')).toEqual({ color: 'white' });
  wrapper.unmount();
});

test('shallow renders each HOC down to its base', () => {
  const propsOfBase = (element) => shallow(element).find(Base).props();
  expect(propsOfBase(<Themed id="a" />)).toMatchObject({ id: 'a', mode: 'light' });
  expect(propsOfBase(<Styled wide />).style).toEqual({ color: '#18181b', width: 9 });
});

test('shallow renders the render-prop components and the provider', () => {
  const base = (props) => <Base {...props} />;
  expect(shallow(<Theme render={base} />).prop('mode')).toBe('light');
  expect(shallow(<Style styles={styles} wide render={base} />).prop('style').width).toBe(9);
  expect(shallow(<ThemeProvider>{base()}</ThemeProvider>).find(Base)).toHaveLength(1);
});
