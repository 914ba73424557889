import { useEffect, useRef } from 'react';
import type { SearchResult } from '../../../shared/place';
import { takePasted } from '../../state/pages';
import { act, goTo, useCall } from '../../state/call';
import { PlaceSearch } from '../../map/search/PlaceSearch';
import { isOnTheRoad, momentOf } from '../moment';

const isField = (target: EventTarget | null) => target instanceof Element && target.matches('input, textarea, select');

function startsTyping(event: KeyboardEvent): boolean {
  if (isField(event.target)) return false;
  if (event.ctrlKey || event.metaKey) return event.key.toLowerCase() === 'v';
  // Space presses buttons, and plus and minus zoom the map.
  return !event.altKey && /^[\p{L}\p{N}]$/u.test(event.key);
}

/** The cab's search box. While `active` it has the focus, and takes it back when the crew types anywhere. */
export function DestinationSearch({ active }: { active: boolean }) {
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (!active) return undefined;
    input.current?.focus();
    const onKeyDown = (event: KeyboardEvent) => {
      if (!startsTyping(event)) return;
      // Leaflet would take some digits as zoom keys.
      event.stopPropagation();
      input.current?.focus();
      // Text left from an abandoned search gives way to the new.
      input.current?.select();
    };
    // Paste from the menu comes with no key press to move the focus.
    const onPaste = ({ target, clipboardData }: ClipboardEvent) => {
      if (!isField(target)) void takePasted(clipboardData?.getData('text/plain') ?? '', { surely: true });
    };
    window.addEventListener('keydown', onKeyDown, true);
    window.addEventListener('paste', onPaste);
    return () => {
      window.removeEventListener('keydown', onKeyDown, true);
      window.removeEventListener('paste', onPaste);
    };
  }, [active]);

  // A page that comes while the crew types must not take the place that was meant for another call.
  const typedFor = useRef<string | null>(undefined);
  useEffect(() => {
    const box = input.current;
    const onBeforeInput = () => {
      if (box?.selectionStart === 0 && box.selectionEnd === box.value.length)
        typedFor.current = useCall.getState().placingId;
    };
    box?.addEventListener('beforeinput', onBeforeInput);
    return () => box?.removeEventListener('beforeinput', onBeforeInput);
  }, []);
  async function pick(destination: SearchResult, asTyped: string): Promise<void> {
    const { placingId, waiting } = useCall.getState();
    const id = typedFor.current === undefined ? placingId : typedFor.current;
    if (id !== null && waiting.some((each) => each.id === id)) return act({ type: 'accept', id, place: destination });
    if (placingId !== null && id !== placingId) await act({ type: 'place', id: null });
    await goTo({ destination, asTyped });
  }

  const isPlacing = useCall(({ placingId }) => placingId !== null);
  /** On the road the box lies over the call, so it folds away once its work is done. */
  const fold = () => isOnTheRoad(momentOf(useCall.getState())) && input.current?.blur();
  async function takeText(text: string): Promise<boolean> {
    const isTaken = await takePasted(text);
    if (isTaken || text.trim() === '') fold();
    return isTaken;
  }

  return (
    <PlaceSearch
      label="Destination"
      placeholder={isPlacing ? 'Place for the waiting call' : 'Address or intersection'}
      inputRef={input}
      takeText={takeText}
      onPick={(destination, asTyped) => pick(destination, asTyped).then(fold)}
    />
  );
}
