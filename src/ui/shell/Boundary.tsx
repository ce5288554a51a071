import { Component, type ReactNode } from 'react';
import { messageOf } from '../../model/basics/errors';
import { downloadPlan } from '../../state/download';
import { openDocument } from '../../state/plans';

/** Keeps a failure in one part of the page from blanking the rest, and leaves a way to save the plan. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="card" role="alert">
        <p>This part of the page could not be shown: {this.state.failure}</p>
        <div className="actions">
          <button onClick={() => downloadPlan(openDocument())}>Save my plan as a file</button>
          <button onClick={() => location.reload()}>Reload</button>
        </div>
      </div>
    );
  }
}
