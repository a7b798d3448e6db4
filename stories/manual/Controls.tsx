import { DocsContext } from '@storybook/addon-docs/blocks';
import type { Args, ArgTypes } from '@storybook/react-vite';
import { useContext, useId, useState } from 'react';
import { UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import type { PreparedStory } from 'storybook/internal/types';
import { Choice } from '../frame/parts';
import './controls.css';

interface ControlProps {
  name: string;
  argType: ArgTypes[string];
  value: unknown;
  onChange: (value: unknown) => void;
}

function Input({ id, name, argType, value, onChange }: ControlProps & { id: string }) {
  if (argType.options) {
    return <Choice label={name} options={argType.options} value={value} onChange={onChange} />;
  }
  if (typeof value === 'boolean') {
    return <input id={id} type="checkbox" checked={value} onChange={() => onChange(!value)} />;
  }
  if (typeof value === 'number') {
    const { min, max, step } = argType.control as Record<string, number>;
    const range = { id, min, max, step, value };
    return (
      <>
        <input type="range" {...range} onChange={({ target }) => onChange(target.valueAsNumber)} />
        <span aria-hidden>{value}</span>
      </>
    );
  }
  return (
    <input
      id={id}
      className="input"
      value={`${value}`}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

function Control(props: ControlProps) {
  const id = useId();
  return (
    <div className="control">
      <label htmlFor={props.argType.options ? undefined : id}>
        <code>{props.name}</code> <small>{props.argType.description}</small>
      </label>
      <div className="row">
        <Input id={id} {...props} />
      </div>
    </div>
  );
}

/** One set of controls for all the forms of a demo. Storybook's own block drives only one story. */
export function Controls({ stories }: { stories: [PreparedStory, ...PreparedStory[]] }) {
  const docs = useContext(DocsContext);
  const [first] = stories;
  const [args, setArgs] = useState<Args>(() => docs.getStoryContext(first).args);

  function update(updatedArgs: Args) {
    setArgs(updatedArgs);
    for (const { id } of stories) {
      docs.channel.emit(UPDATE_STORY_ARGS, { storyId: id, updatedArgs });
    }
  }

  return (
    <div className="controls" role="group" aria-label="Controls">
      {Object.entries(first.argTypes).map(([name, argType]) => (
        <Control
          key={name}
          name={name}
          argType={argType}
          value={args[name]}
          onChange={(value) => update({ ...args, [name]: value })}
        />
      ))}
      <button className="button quiet" onClick={() => update(first.initialArgs)}>
        Reset controls
      </button>
    </div>
  );
}
