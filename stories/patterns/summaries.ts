/** What each pattern is for, on its card in the introduction and at the top of its page. */
export const summaries = {
  State: 'One value and its setter, controlled or not.',
  Toggle: 'On and off, with handlers that go straight into `onClick`.',
  Fetcher: 'A request with its data, error and loading state. Only the latest one counts.',
  Theme: 'Live tokens and a colour mode, for plain CSS, Emotion and Material UI.',
  History: 'Undo, redo and a timeline for any value.',
  Auth: 'Who is signed in, and guards that mount nothing until it is allowed.',
  Style: 'Inline styles from variants, props and the theme.',
};
