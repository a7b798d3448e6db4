/**
 * Catches errors in rendering, and shows a fallback that can reset.
 *
 * React runs no boundary on the server, nor for errors in event handlers and promises.
 */
'use client';
import { fromRenderProps, shallowEqual } from 'enfold';
import { Component } from 'react';
import type { ComponentType, ErrorInfo, ReactNode } from 'react';

export interface FallbackProps {
  error: unknown;
  /** Mounts the children afresh. */
  reset: () => void;
}

export interface ErrorBoundaryOptions {
  fallback?: ComponentType<FallbackProps>;
  onError?: (error: unknown, info: ErrorInfo) => void;
}

export interface ErrorBoundaryProps extends ErrorBoundaryOptions {
  /** A change in one of these values resets too: the current route, for example. */
  resetKeys?: readonly unknown[];
  children?: ReactNode;
}

const DefaultFallback = ({ reset }: FallbackProps) => (
  <p role="alert">
    Something went wrong.{' '}
    <button type="button" onClick={reset}>
      Try again
    </button>
  </p>
);

// The error is boxed because anything can be thrown, `null` included.
type State = { caught: { error: unknown } | null };

export class ErrorBoundary extends Component<ErrorBoundaryProps, State> {
  override state: State = { caught: null };

  static getDerivedStateFromError = (error: unknown): State => ({ caught: { error } });

  reset = () => this.setState({ caught: null });

  override componentDidCatch(error: unknown, info: ErrorInfo) {
    this.props.onError?.(error, info);
  }

  /** The keys of the last commit, if that showed the fallback. */
  private failedWith: { keys: readonly unknown[] | undefined } | null = null;

  // A hidden <Activity> reports no update. When it is shown again, it reports a mount.
  override componentDidMount() {
    this.componentDidUpdate();
  }

  override componentDidUpdate() {
    // The earlier commit, so that the change which caused an error does not also reset it.
    const before = this.failedWith;
    this.failedWith = this.state.caught && { keys: this.props.resetKeys };
    if (before && !shallowEqual(before.keys, this.props.resetKeys)) this.reset();
  }

  override render() {
    const { fallback: Fallback = DefaultFallback, children = null } = this.props;
    const { caught } = this.state;
    return caught ? <Fallback error={caught.error} reset={this.reset} /> : children;
  }
}

/** Puts a boundary around the base, and around the enhancers after this one. */
export function withErrorBoundary(options: ErrorBoundaryOptions = {}) {
  const Boundary = ({ children }: { children: () => ReactNode }) => (
    <ErrorBoundary {...options}>{children()}</ErrorBoundary>
  );
  return fromRenderProps(Boundary, () => ({}));
}
