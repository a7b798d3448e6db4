import { useState } from 'react';
import {
  DoneTasks,
  HelpLink,
  HomeLink,
  OpenTasks,
  type Task,
} from '../../../recipes/preconfigured';
import { Card } from '../../frame/parts';

const TITLES = ['Sketch the page', 'Write the copy', 'Check the contrast', 'Publish'];

export function Demo() {
  const [done, setDone] = useState(1);
  const tasks = TITLES.map((title, id): Task => ({
    id,
    title,
    status: id < done ? 'done' : 'open',
  }));
  const next = (
    <button className="button" onClick={() => setDone((done + 1) % (TITLES.length + 1))}>
      {done < TITLES.length ? 'Finish one' : 'Start over'}
    </button>
  );
  return (
    <>
      <div className="side-by-side">
        <Card title="Open" aside={next}>
          <div className="bare">
            <OpenTasks tasks={tasks} />
          </div>
        </Card>
        <Card title="Done">
          <div className="bare">
            <DoneTasks tasks={tasks} />
          </div>
        </Card>
      </div>
      {/* This site has no such pages to go to. */}
      <nav className="row" onClick={(event) => event.preventDefault()}>
        <HomeLink>Home</HomeLink>
        <HelpLink>Help</HelpLink>
      </nav>
    </>
  );
}
