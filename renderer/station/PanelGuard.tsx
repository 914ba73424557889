import { Component, type ReactNode } from 'react';
import { Button, Notice } from '../ui';

/** Without this, a fault in one panel would blank the whole window, and the cab screen with it. */
export class PanelGuard extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="station-page">
        <Notice tone="danger" actions={<Button onClick={() => this.setState({ failed: false })}>Try again</Button>}>
          This page could not be shown. What you have saved is safe, and the cab screen still works.
        </Notice>
      </div>
    );
  }
}
