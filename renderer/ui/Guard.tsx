import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/errors';
import { Button } from './buttons';
import { Notice } from './surfaces';

interface Props {
  /** Starts the sentence, such as "The map". */
  what: string;
  /** When this changes, a part that failed is tried again. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a fault in one part from blanking the whole window. React offers this only to classes. */
export class Guard extends Component<Props, { fault: string | null }> {
  override state = { fault: null };

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  override componentDidUpdate(before: Props) {
    if (this.state.fault !== null && before.resetKey !== this.props.resetKey) this.retry();
  }

  private readonly retry = () => this.setState({ fault: null });

  override render() {
    if (this.state.fault === null) return this.props.children;
    return (
      <Notice tone="danger" actions={<Button onClick={this.retry}>Try again</Button>}>
        {this.props.what} could not be shown. <span className="clamp">{this.state.fault}</span>
      </Notice>
    );
  }
}
