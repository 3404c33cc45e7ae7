import { Component, type ReactNode } from 'react';
import { causeOf } from '../../causes.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';

interface State {
  readonly cause?: string;
}

/** Mostly met when the server has stopped before a scenario was first loaded. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { cause: causeOf(error) };
  }

  override render(): ReactNode {
    if (this.state.cause === undefined) return this.props.children;
    return (
      <Notice tone="error" title="This scenario cannot be shown" detail={this.state.cause}>
        <p>
          Check that <code>patterns serve</code> is still running.
        </p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </Notice>
    );
  }
}
