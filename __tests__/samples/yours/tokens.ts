export declare function readRefreshToken(): Promise<string>;
