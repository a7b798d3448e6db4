import { useAuth } from 'enfold';
import { useRef } from 'react';
import type { SubmitEvent } from 'react';
import { Notice } from '../../frame/parts';

export function SignIn() {
  const { signIn, signingIn, error } = useAuth();
  const dialog = useRef<HTMLDialogElement>(null);

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    signIn(form.get('user'), form.get('password'));
  }

  return (
    <>
      <Notice icon="lock" title="Sign in to see the admin panel">
        <button className="button primary" onClick={() => dialog.current?.showModal()}>
          Sign in
        </button>
      </Notice>
      <dialog ref={dialog} className="sign-in" aria-label="Sign in">
        <form className="card" onSubmit={submit}>
          <div>
            <strong>Sign in</strong>
            <small>Try admin or viewer, with the password enfold.</small>
          </div>
          <label className="field">
            User name
            <input className="input" name="user" autoComplete="off" required />
          </label>
          <label className="field">
            Password
            <input className="input" name="password" type="password" autoComplete="off" required />
          </label>
          {error && (
            <p className="bad" role="alert">
              {error.message}
            </p>
          )}
          <div className="row spread">
            <button className="button quiet" type="button" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button className="button primary" disabled={signingIn}>
              {signingIn ? 'Signing in…' : 'Continue'}
            </button>
          </div>
        </form>
      </dialog>
    </>
  );
}
