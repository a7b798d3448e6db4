import { Auth } from 'enfold';
import { AdminPanel, AdminsOnly, Checking, SignIn } from './view';

export const Admin = () => (
  <Auth role="admin">
    {({ status, allowed }) => {
      if (status === 'loading') return <Checking />;
      if (status !== 'signedIn') return <SignIn />;
      return allowed ? <AdminPanel /> : <AdminsOnly />;
    }}
  </Auth>
);
