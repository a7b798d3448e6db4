import { authHoc } from 'enfold';
import { AdminPanel, AdminsOnly, Checking, SignIn } from './view';

const forAdmins = authHoc({
  role: 'admin',
  pending: <Checking />,
  fallback: <SignIn />,
  forbidden: <AdminsOnly />,
});

export const Admin = forAdmins(AdminPanel);
