import {
  Socket,
  useSocket,
  withSocket,
  type SocketOptions,
  type SocketValue,
} from '../../../recipes/socket';
import { Card } from '../../frame/parts';
import { CHAT_URL, restartChat } from '../samples/chat';

function Chat({ title, status, messages, send }: SocketValue & { title: string }) {
  const badge = <span className={status === 'open' ? 'pill good' : 'pill'}>{status}</span>;
  return (
    <Card title={title} aside={badge}>
      <div className="chat" role="log" aria-label={title} tabIndex={0}>
        <div>
          {messages.map((message, at) => (
            <p key={at}>{message}</p>
          ))}
        </div>
      </div>
      <form className="row" action={(form) => void send(String(form.get('text')))}>
        <input
          className="input"
          name="text"
          aria-label={`Message from ${title}`}
          placeholder="Message"
          autoComplete="off"
          required
        />
        <button className="button" disabled={status !== 'open'}>
          Send
        </button>
      </form>
    </Card>
  );
}

const HookChat = (options: SocketOptions) => <Chat title="Hook" {...useSocket(options)} />;
const HocChat = withSocket(Chat);

export function Demo(timing: Omit<SocketOptions, 'url'>) {
  const options = { url: CHAT_URL, ...timing };
  return (
    <>
      <div className="side-by-side">
        <HookChat {...options} />
        <HocChat title="HOC" {...options} />
        <Socket {...options}>{(socket) => <Chat title="Render prop" {...socket} />}</Socket>
      </div>
      <button className="button" onClick={restartChat}>
        Restart the sample server
      </button>
    </>
  );
}
