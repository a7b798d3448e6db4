import { compose, withToggle } from 'enfold';
import { withErrorBoundary, type FallbackProps } from '../../../recipes/error-boundary';
import { Card, Notice } from '../../frame/parts';

const Fallback = ({ error, reset }: FallbackProps) => (
  <Notice bad icon="alert" title={(error as Error).message}>
    <button className="button" onClick={reset}>
      Try again
    </button>
  </Notice>
);

// The toggle is inside the boundary, so a reset turns it off again.
const enhance = compose(withErrorBoundary({ fallback: Fallback }), withToggle);

const Report = enhance(({ toggledOn, show }) => {
  if (toggledOn) throw new Error('The report broke on purpose');
  return (
    <Notice icon="check" title="The report is fine">
      <button className="button" onClick={show}>
        Break it
      </button>
    </Notice>
  );
});

export const Demo = () => (
  <Card title="The rest of the page stays">
    <Report />
  </Card>
);
