import { act, fireEvent, render } from '@testing-library/react';
import { useFormStatus } from 'react-dom';
import { MODES } from '../support/forms.jsx';
import { FORMS } from './support.jsx';

const Pending = () => (useFormStatus().pending ? ', pending' : '');

function mountForm(form, wrapper, options) {
  const replies = [];
  const send = (_context, fields) =>
    new Promise((resolve) => replies.push(() => act(async () => resolve(fields.get('name')))));
  const Form = FORMS[form](send)(({ data, loading, fetch }) => (
    <form action={fetch}>
      <input name="name" defaultValue="typed" />
      {`${data}${loading ? ', loading' : ''}`}
      <Pending />
    </form>
  ));
  const { container } = render(<Form {...options} />, { wrapper });
  const submit = () => act(async () => void fireEvent.submit(container.firstChild));
  return { container, replies, submit };
}

describe.each(MODES)('%s', (_title, wrapper) => {
  test.each(Object.keys(FORMS))("as a form's action, the %s shows its progress", async (form) => {
    const optimistic = (_data, fields) => `${fields.get('name')}?`;
    const { container, replies, submit } = mountForm(form, wrapper, { optimistic });
    await submit();
    expect(container.textContent).toBe('typed?, loading, pending');
    await replies[0]();
    expect(container.textContent).toBe('typed');
  });
});

test('an overtaken submission that never answers does not keep the form pending', async () => {
  const { container, replies, submit } = mountForm('hook');
  await submit();
  await submit();
  await replies[1]();
  expect(container.textContent).toBe('typed');
});
