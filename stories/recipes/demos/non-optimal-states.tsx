import { useState } from 'react';
import { UserList } from '../../../recipes/non-optimal-states';
import { Card, Choice } from '../../frame/parts';

const REPLIES = ['users', 'empty', '401', '403', '500'];

export function Demo() {
  const [reply, setReply] = useState('users');
  return (
    <Card title="The server’s reply" aside={<span className="pill">Sample data</span>}>
      <Choice label="Reply" options={REPLIES} value={reply} onChange={setReply} />
      <div className="bare" style={{ minHeight: 118, justifyContent: 'center' }}>
        <UserList url={`/sample-api/${reply}`} />
      </div>
    </Card>
  );
}
