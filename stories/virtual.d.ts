/** See .storybook/registry.ts. */
declare module 'virtual:recipes' {
  const recipes: { name: string; description: string; dependencies: string[] }[];
  export default recipes;
}

/** For each title of stories, the page of the manual that draws them. See .storybook/manual/site.ts. */
declare module 'virtual:homes' {
  const homes: Record<string, { title: string; href: string }>;
  export default homes;
}
