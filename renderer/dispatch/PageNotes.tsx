import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import type { Page } from '../../shared/dispatch/page';
import './dispatch.css';

/** The nature and the start of the notes. A touch shows the whole page, as it came. */
export function PageNotes({ page }: { page: Page }) {
  const [open, setOpen] = useState(false);
  const Chevron = open ? ChevronUp : ChevronDown;
  return (
    <button type="button" className="page-notes" aria-expanded={open} onClick={() => setOpen(!open)}>
      {open ? (
        <span className="page-text">{page.text}</span>
      ) : (
        <span className="page-notes-summary">
          {page.nature && <strong>{page.nature}</strong>} {page.notes ?? (!page.nature && 'Whole page')}
        </span>
      )}
      <Chevron size={20} aria-hidden />
    </button>
  );
}
