// Small pieces that the demos share.
import type { ReactNode } from 'react';
import { Icon } from './Icon';
import type { IconName } from './Icon';

interface CardProps {
  title: ReactNode;
  /** Stands opposite the title. */
  aside?: ReactNode;
  children?: ReactNode;
}

export const Card = ({ title, aside, children }: CardProps) => (
  <div className="card">
    <div className="row spread card-head">
      <strong>{title}</strong>
      {aside}
    </div>
    {children}
  </div>
);

interface ChoiceProps<T> {
  label: string;
  options: readonly T[];
  value: T;
  onChange: (value: T) => void;
}

export function Choice<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  return (
    <div className="choice" role="group" aria-label={label}>
      {options.map((option) => (
        <button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {option}
        </button>
      ))}
    </div>
  );
}

interface NoticeProps {
  icon: IconName;
  title: string;
  /** Marks it as a failure. */
  bad?: boolean;
  children?: ReactNode;
}

/** What stands in for content that is empty, refused or broken. */
export const Notice = ({ icon, title, bad, children }: NoticeProps) => (
  <div className="notice" role={bad ? 'alert' : undefined}>
    <span className={bad ? 'tile bad' : 'tile'}>
      <Icon name={icon} />
    </span>
    <strong>{title}</strong>
    {children}
  </div>
);

export const Spinner = ({ label }: { label: string }) => (
  <div className="notice muted" role="status">
    <span className="spinner" />
    {label}
  </div>
);

export const Person = ({ name, detail }: { name: string; detail: string }) => (
  <span className="row">
    <span className="tile round" aria-hidden>
      {name.match(/\b\w/g)}
    </span>
    <span>
      {name}
      <small>{detail}</small>
    </span>
  </span>
);
