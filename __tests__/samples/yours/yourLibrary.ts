export declare function useYourLibrary(): {
  user?: { id: string; name: string; roles: string[] };
  isLoading: boolean;
  error?: Error;
  login: () => Promise<void>;
  logout: () => Promise<void>;
};
