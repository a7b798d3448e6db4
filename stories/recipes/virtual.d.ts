/** See .storybook/registry.ts. */
declare module 'virtual:recipes' {
  const recipes: { name: string; description: string; dependencies: string[] }[];
  export default recipes;
}
