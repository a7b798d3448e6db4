import { useAuth } from 'enfold';
import { AdminPanel, AdminsOnly, Checking, SignIn } from './view';

export function Admin() {
  const { status, allowed } = useAuth({ role: 'admin' });

  if (status === 'loading') return <Checking />;
  if (status !== 'signedIn') return <SignIn />;
  return allowed ? <AdminPanel /> : <AdminsOnly />;
}
