import { SubmitButton } from '../../../recipes/submit-button';
import { Card } from '../../frame/parts';
import { delay } from '../../frame/delay';

export function Demo({ latency }: { latency: number }) {
  const succeed = () => delay(latency);
  const fail = () => delay(latency).then(() => Promise.reject(new Error('Refused')));
  return (
    <Card title="Two requests">
      <ul className="list">
        <li>
          <SubmitButton className="button primary" action={succeed} resetAfter={5000}>
            Save the draft
          </SubmitButton>
        </li>
        <li>
          <SubmitButton className="button" action={fail}>
            Publish, and fail
          </SubmitButton>
        </li>
      </ul>
    </Card>
  );
}
