import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

type Native = Omit<ComponentProps<'button'>, 'className'>;
type Variant = 'primary' | 'secondary' | 'quiet' | 'danger';

export function Button({
  variant = 'secondary',
  icon: Icon,
  children,
  ...native
}: Native & { variant?: Variant; icon?: LucideIcon }) {
  return (
    <button type="button" className={`button button-${variant}`} {...native}>
      {Icon && <Icon size={20} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ icon: Icon, label, ...native }: Native & { icon: LucideIcon; label: string }) {
  return (
    <button type="button" className="button button-icon" aria-label={label} {...native}>
      <Icon size={22} aria-hidden />
    </button>
  );
}

/** An icon over a word, for the dock. Give it `aria-pressed` to make it a toggle. */
export function ToolButton({ icon: Icon, children, ...native }: Native & { icon: LucideIcon }) {
  return (
    <button type="button" className="tool-button" {...native}>
      <Icon size={22} aria-hidden />
      {children}
    </button>
  );
}
