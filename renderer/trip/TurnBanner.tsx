import type { Route } from '../../shared/route';
import { formatDistance } from '../../shared/units';
import { useUnits } from '../state/app';
import { useTrip } from '../state/trip';
import { ManeuverIcon } from './ManeuverIcon';
import { actionOf, PRIVILEGE_WORDS } from './step-words';

/** The next turn, or the one that the crew touched in the list. */
export function TurnBanner({ route: { steps } }: { route: Route }) {
  const units = useUnits();
  const progress = useTrip((trip) => trip.progress);
  const shownStep = useTrip((trip) => trip.shownStep);
  const next = Math.min(progress?.nextStep ?? 1, steps.length - 1);
  // With a live position the banner never leaves the turn that is really next.
  const index = progress ? next : (shownStep ?? next);
  const step = steps[index];
  if (!step) return null;
  const distanceM = progress?.toNextM ?? steps[index - 1]?.distanceM;
  const notes = [
    index !== next && `Step ${index + 1} of ${steps.length}`,
    step.afterStreet && `after ${step.afterStreet}`,
    ...(step.privileges ?? []).map((privilege) => PRIVILEGE_WORDS[privilege]),
  ].filter(Boolean);

  return (
    <section className="turn-banner" aria-label="Next turn">
      <ManeuverIcon step={step} />
      <p className="turn-banner-lead">
        {distanceM !== undefined && <strong>{formatDistance(distanceM, units)}</strong>} <span>{actionOf(step)}</span>
      </p>
      <p className="turn-banner-street" aria-live="polite">
        {step.headline}
      </p>
      {notes.length > 0 && <p className="turn-banner-notes">{notes.join(' · ')}</p>}
    </section>
  );
}
