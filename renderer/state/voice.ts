import type { Announcement } from '../../shared/call-view';
import { useApp } from './app';
import { sound } from './tones';

/** Only a voice on this computer: the others need the internet, and would be told the address. */
export function offlineVoice(): SpeechSynthesisVoice | undefined {
  if (typeof speechSynthesis === 'undefined') return undefined;
  const voices = speechSynthesis.getVoices().filter((voice) => voice.localService && voice.lang.startsWith('en'));
  return voices.find((voice) => voice.default) ?? voices.find((voice) => /US$/.test(voice.lang)) ?? voices.at(0);
}

/** A voice that never reports its end must not hold up what follows. */
const LONGEST_SPEECH_MS = 20_000;

/** The first is being played. */
const queue: Announcement[] = [];

function speak(words: string): Promise<unknown> | undefined {
  const voice = offlineVoice();
  if (!voice) return undefined;
  return new Promise((done) => {
    const settings = { voice, lang: voice.lang, onend: done, onerror: done };
    speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(words), settings));
    setTimeout(done, LONGEST_SPEECH_MS);
  });
}

async function playQueue(): Promise<void> {
  while (queue.length > 0) {
    const { tone, words, evenIfMuted } = queue[0];
    try {
      if (tone) await sound(tone);
      if (words && (evenIfMuted || !useApp.getState().settings.gps.muted)) await speak(words);
    } catch (error) {
      console.error(error);
    }
    queue.shift();
  }
}

function dropSpeech(isDropped: (announcement: Announcement) => boolean): void {
  if (queue.length === 0) return;
  queue.splice(1, Infinity, ...queue.slice(1).filter((each) => !isDropped(each)));
  if (isDropped(queue[0]) && typeof speechSynthesis !== 'undefined') speechSynthesis.cancel();
}

export const hush = (): void => dropSpeech(() => true);

/** After whatever is being played. An interruption cuts off turns, but never a page. Mute leaves the tones on. */
export function play(announcement: Announcement): void {
  if (announcement.interrupts) dropSpeech(({ tone }) => tone === undefined);
  // A turn cannot wait behind a burst of updates, and the screen has those that are skipped.
  const updates = queue.slice(1).filter(({ tone }) => tone === 'update');
  // Nor behind the pages that came while Turnout was down.
  const calls = queue.slice(1).filter(({ tone }) => tone === 'call');
  const skipped = announcement.tone === 'update' ? updates : announcement.tone === 'call' ? calls.slice(0, -1) : [];
  for (const each of skipped) queue.splice(queue.indexOf(each), 1);
  const before = announcement.tone === 'update' ? undefined : updates.at(0);
  queue.splice(before ? queue.indexOf(before) : queue.length, 0, announcement);
  if (queue.length === 1) void playQueue();
}

/** Speaks even when muted. With no voice, it does nothing. */
export const say = (words: string): void => play({ words, evenIfMuted: true });

/** Speaks unless muted. */
export const announce = (words: string): void => play({ words });

/** The system lists its voices some time after it is first asked. */
export function watchVoices(onChange: () => void): () => void {
  if (typeof speechSynthesis === 'undefined') return () => {};
  speechSynthesis.addEventListener('voiceschanged', onChange);
  return () => speechSynthesis.removeEventListener('voiceschanged', onChange);
}
