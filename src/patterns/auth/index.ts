export { Auth } from './Auth.js';
export type { AuthProps } from './Auth.js';
export { authHoc, authHoc as withAuth } from './authHoc.js';
export type { AuthHocOptions } from './authHoc.js';
export { AuthProvider } from './AuthProvider.js';
export type { AuthProviderProps } from './AuthProvider.js';
export { createAuth } from './createAuth.js';
export { safeReturnTo } from './safeReturnTo.js';
export type {
  AuthConfig,
  AuthOptions,
  AuthState,
  AuthStatus,
  AuthStore,
  AuthUser,
  AuthValue,
} from './types.js';
export { useAuth } from './useAuth.js';
