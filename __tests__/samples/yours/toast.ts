export declare function toast(message: string): void;
