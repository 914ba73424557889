import { Check, CircleCheck, Info, OctagonAlert, TriangleAlert, type LucideIcon } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'danger';

/** A raised surface. With an `aria-label` it is a landmark. */
export function Card({ className = '', ...native }: ComponentProps<'section'>) {
  return <section className={`card ${className}`} {...native} />;
}

interface SectionProps {
  title: string;
  description?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A titled card: what a Station panel is made of. */
export function Section({ title, description, actions, children }: SectionProps) {
  const id = useId();
  return (
    <section className="section" aria-labelledby={id}>
      <div className="section-heading">
        <div>
          <h2 id={id}>{title}</h2>
          {description && <p className="muted">{description}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

interface TonedProps {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', icon: Icon, children }: TonedProps) {
  return (
    <span className={`badge tone-${tone}`}>
      {Icon && <Icon size={15} strokeWidth={2.5} aria-hidden />}
      {children}
    </span>
  );
}

const TONE_ICONS = { neutral: Info, info: Info, good: CircleCheck, warn: TriangleAlert, danger: OctagonAlert };

export function Notice({ tone = 'info', icon, actions, children }: TonedProps & { actions?: ReactNode }) {
  const Icon = icon ?? TONE_ICONS[tone];
  return (
    <div className={`notice tone-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon size={20} aria-hidden />
      <div className="notice-text">{children}</div>
      {actions}
    </div>
  );
}

export function ProgressBar({ label, fraction }: { label: string; fraction: number }) {
  return <progress className="progress" aria-label={label} value={fraction} />;
}

interface ListRowProps {
  icon?: LucideIcon;
  title: string;
  detail?: ReactNode;
  trailing?: ReactNode;
  selected?: boolean;
  /** Makes the whole row a button. */
  onClick?: () => void;
}

/** One item of a `<ul>`. */
export function ListRow({ icon: Icon, title, detail, trailing, selected, onClick }: ListRowProps) {
  const content = (
    <>
      {Icon && <Icon size={22} aria-hidden />}
      <span className="list-row-text">
        <strong>{title}</strong> {detail && <small>{detail}</small>}
      </span>
      {trailing}
      {selected && <Check size={22} aria-hidden />}
    </>
  );
  return (
    <li>
      {onClick ? (
        <button type="button" className="list-row" aria-pressed={selected} onClick={onClick}>
          {content}
        </button>
      ) : (
        <div className="list-row">{content}</div>
      )}
    </li>
  );
}

/** Figures as tiles. */
export function Facts({ facts }: { facts: readonly (readonly [label: string, value: ReactNode])[] }) {
  return (
    <dl className="facts">
      {facts.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
