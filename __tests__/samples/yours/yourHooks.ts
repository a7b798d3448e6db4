export declare function useFirst(): { first: string };
export declare function useSecond(): { second: string };
