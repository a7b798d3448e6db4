export const Spinner = () => <progress />;
