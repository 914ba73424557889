import { MessageSquareText, X } from 'lucide-react';
import { useState } from 'react';
import type { Message } from '../../../shared/call';
import { clockTime } from '../../../shared/clock-time';
import { call } from '../../bridge';
import { notifyError } from '../../state/notices';
import { act, useCall } from '../../state/call';
import { Button, Card, IconButton } from '../../ui';

const CANCELED: Record<Message['about'], string> = {
  'ended-call': 'A call that you ended is canceled',
  'other-call': 'Cancellation that does not match your call',
  unknown: 'Cancellation that may be yours: check with dispatch',
};

function titleOf({ kind, about }: Message, isOnCall: boolean): string {
  if (kind === 'cancel') return isOnCall || about === 'ended-call' ? CANCELED[about] : 'Cancellation';
  return { close: 'Closing report', notice: 'Notice, not a call', unreadable: 'Page not opened' }[kind];
}

/** The latest page that starts nothing. A cancellation or a fault is not hidden by a notice, which can wait for the rig to stop. */
export function Messages({ onlyUrgent }: { onlyUrgent: boolean }) {
  const messages = useCall((state) => state.messages);
  const isOnCall = useCall(({ phase }) => phase === 'responding' || phase === 'on-scene');
  const isDriving = useCall(({ underway, phase }) => underway && phase !== 'on-scene');
  const [openId, setOpenId] = useState<string>();
  const isUrgent = ({ kind, about }: Message) =>
    kind === 'unreadable' || (kind === 'cancel' && about !== 'ended-call' && (isOnCall || onlyUrgent));
  const message = messages.find(isUrgent) ?? (onlyUrgent || isDriving ? undefined : messages.at(0));
  if (!message) return null;
  const { id, at, text, kind } = message;
  const isOpen = openId === id;
  const takeAsCall = () => call('dispatch.takeAsCall', { text }).then(() => act({ type: 'dismiss', id }), notifyError);
  return (
    <Card className="page-message" aria-label="Message" data-urgent={isUrgent(message)}>
      <button
        type="button"
        className="scroll"
        aria-expanded={isOpen}
        onClick={() => setOpenId(isOpen ? undefined : id)}
      >
        <MessageSquareText size={20} aria-hidden />
        <span className={isOpen ? 'page-text' : 'clamp'} role="status">
          <strong>{titleOf(message, isOnCall)}</strong> {clockTime(at)}
          {messages.length > 1 && ` (${messages.length - 1} more)`} · {text}
        </span>
      </button>
      {isOpen && kind !== 'unreadable' && <Button onClick={takeAsCall}>It is a call</Button>}
      <IconButton icon={X} label="Dismiss" onClick={() => act({ type: 'dismiss', id })} />
    </Card>
  );
}
