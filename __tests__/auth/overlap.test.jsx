// The model for calls that overlap. model.test.jsx has the one for calls that run to their end.
import { Auth, authHoc, useAuth } from 'enfold';
import fc from 'fast-check';
import { MODES } from '../support/forms.jsx';
import { mountSource, showPage, SOURCES, start } from './sources.jsx';
import { ADMIN, deferred } from './support.jsx';

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom('signIn', 'signOut', 'succeed', 'succeed', 'fail', 'restore'),
    pick: fc.nat(),
  }),
  { size: 'medium', maxLength: 14 },
);

const show = ({ signingIn }) => `${signingIn},`;
const Hook = () => show(useAuth());
const Hoc = authHoc({ name: 'auth', fallback: <Hook /> })(({ auth }) => show(auth));

describe.each(MODES)('%s', (_title, Root) => {
  test.each(Object.keys(SOURCES))(
    'with %s, in any order of calls and replies, all forms are signingIn while a call is open',
    (source) =>
      fc.assert(
        fc.asyncProperty(steps, async (sequence) => {
          let open = [];
          const call = (kind) => () => {
            open.push({ kind, ...deferred() });
            return open.at(-1).promise;
          };
          const isOpen = (kind) => open.some((each) => each.kind === kind);
          const forms = (
            <>
              <Hook />
              <Hoc />
              <Auth>{show}</Auth>
            </>
          );
          const config = { user: null, signIn: call('signIn'), signOut: call('signOut') };
          const view = await mountSource(source, config, forms, Root);
          for (const { kind, pick } of sequence) {
            if (kind === 'restore') {
              open = [];
              await showPage(true);
            } else if (kind in config) {
              await start(view.auth()[kind]);
            } else if (open.length > 0) {
              const [{ resolve, reject }] = open.splice(pick % open.length, 1);
              await start(() => (kind === 'fail' ? reject('refused') : resolve(ADMIN)));
            }
            expect(view.text()).toBe(`${isOpen('signIn')},`.repeat(3));
          }
          view.unmount();
        }),
      ),
  );

  test.each(Object.keys(SOURCES))(
    'with %s, however sign-outs overlap, each guard is denied once, after the last',
    (source) =>
      fc.assert(
        fc.asyncProperty(
          fc.scheduler({ act: start }),
          fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }),
          async (scheduler, outcomes) => {
            const openAtDenials = [];
            const onDenied = () => openAtDenials.push(scheduler.count());
            const Guarded = authHoc({ onDenied })(() => null);
            const left = [...outcomes];
            const signOut = async () => {
              const works = left.pop();
              await scheduler.schedule(Promise.resolve());
              if (!works) throw new Error('Offline');
            };
            const guards = (
              <>
                <Guarded />
                <Auth onDenied={onDenied}>secret</Auth>
              </>
            );
            const view = await mountSource(source, { user: ADMIN, signOut }, guards, Root);
            await start(() => outcomes.forEach(() => view.auth().signOut()));
            await scheduler.waitIdle();
            expect(openAtDenials).toEqual([0, 0]);
            view.unmount();
          },
        ),
      ),
  );
});
