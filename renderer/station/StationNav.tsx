import { showStation } from '../state/app';
import { GROUPS } from './panels';

/** Two abreast, so that every panel is in view on a small screen and still takes a gloved touch. */
export function StationNav({ openId }: { openId: string }) {
  return (
    <nav className="station-nav scroll" aria-label="Station">
      {GROUPS.map(({ heading, panels }) => (
        <div key={heading} role="group" aria-label={heading}>
          <p className="eyebrow" aria-hidden>
            {heading}
          </p>
          {panels.map(({ id, title, icon: Icon }) => (
            <button key={id} type="button" aria-current={id === openId && 'page'} onClick={() => showStation(id)}>
              <Icon size={20} aria-hidden />
              {title}
            </button>
          ))}
        </div>
      ))}
    </nav>
  );
}
