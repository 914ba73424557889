import type { Role } from './fields';
import { roleOf, spacedLabel } from './labels';
import { markupIn, type Element } from './markup';

interface Line {
  label: string;
  value: string;
}

/** Whatever lies inside one of these is about someone or somewhere else. */
const OWNER =
  /^(?:caller|calling party|reporting party|reporter|rp|complainant|contact|patient|person|owner|key ?holder|alarm company|ali|destination|hydrant|prior|previous|history|related|unit|apparatus|responder|resource|agency|station|sender|cross)/i;
const RIGS = /^(?:unit|apparatus|responder|resource)/i;
/** These say which form of its parent a value is, and not what it is. */
const FORM_OF_VALUE =
  /^(?:value|text|name|label|code|desc|description|display(?: name)?|full|formatted|content|item|string|entry)$/i;

/** The label that a form would give to a value that lies under these names. */
function labelOf(parents: string[], key: string): string {
  const parent = parents.at(-1) ?? '';
  const owner = parents.find((name) => OWNER.test(name));
  if (owner && RIGS.test(owner) && /^(?:(?:unit|apparatus) ?)?(?:id|name|number|code|call ?sign)?$/i.test(key))
    return 'Units';
  if (owner && /^cross/i.test(owner)) return /street \w/i.test(key) ? `Cross ${key}` : 'Cross Street';
  if (owner) return `${owner.split(' ')[0].replace(/(?<!u)s$/, '')} ${key}`;
  const [both, role] = [`${parent} ${key}`.trim(), roleOf(parent)];
  if (roleOf(both) !== 'other' || /^street$/i.test(parent)) return both;
  if (
    /^(?:address )?(?:line ?2|secondary unit)$/i.test(key) ||
    (role === 'location' && /^unit(?: number)?$/i.test(key))
  )
    return 'Apt';
  if (/^line ?1$/i.test(key)) return 'Address';
  if (role === 'id' || !parent) return key;
  if (FORM_OF_VALUE.test(key) && (role !== 'other' || roleOf(key) !== 'notes')) return parent;
  if (role === 'other') return key;
  return ['nature', 'status', 'id'].includes(roleOf(key)) || role === 'notes' ? both : key;
}

/** `<Field name="Address">…</Field>` and `{"key": "Address", "value": "…"}` say what `<Address>` does. */
function asNamed(element: Element): Element {
  const child = (pattern: RegExp) => element.children.find(({ name }) => pattern.test(name));
  const [key, value] = [child(/^(?:name|key|label|field|id)$/i), child(/^value$/i) ?? element];
  const isPair = key && value.text.trim() && /^\p{L}[\p{L} _]*\d?$/u.test(key.text) && roleOf(element.name) === 'other';
  return isPair ? { name: key.text, text: value.text, children: [] } : element;
}

function linesOf(given: Element, parents: string[] = []): Line[] {
  const { name, text, children } = asNamed(given);
  // The national exchange standard ends each name so: <StreetNumberText>.
  const key = spacedLabel(name).replace(/^Is | Text$/g, '');
  const own = text.trim() ? [{ label: labelOf(parents, key), value: text.trim() }] : [];
  return [...own, ...children.flatMap((child) => linesOf(child, key ? [...parents, key] : parents))];
}

const has = (element: Element, role: Role) => linesOf(element).some(({ label }) => roleOf(label) === role);

/** A call, and the whole tree less the other calls that it lists. */
interface Listed {
  call: Element;
  tree: Element;
}

function callsIn(tree: Element): Listed[] {
  const placed = new Set(tree.children.filter((child) => has({ ...tree, children: [child] }, 'location')));
  const [first] = placed;
  const areCalls = [...placed].every((child) => child.name === first.name && has(child, 'nature'));
  const listed = areCalls ? [...placed].flatMap(callsIn) : [];
  if (listed.length < 2) return [{ call: tree, tree }];
  const shared = tree.children.filter((child) => !placed.has(child));
  return listed.map((each) => ({ call: each.call, tree: { ...tree, children: [...shared, each.tree] } }));
}

/** A list's items share one line. Only a narrative keeps its own line breaks. */
function written(lines: Line[]): string {
  return lines
    .map(({ label, value }, i) => {
      const role = roleOf(label);
      const words = role === 'notes' || !label ? value : value.replace(/\s+/g, ' ');
      const joint = { responding: ' ', cross: ' / ', notes: '\n' }[role as string];
      if (joint && lines[i - 1]?.label === label) return joint + words;
      return `\n${label && `${label}: `}${words}`;
    })
    .join('')
    .trim();
}

function pageOf(call: Element): string {
  const [wrapper, ...others] = call.children.flatMap((child) => (child.name ? child : child.children));
  // The outermost name may be all that says what the page is: <CallCanceled>.
  const isHeading = others.length === 0 && wrapper?.children.length > 0 && spacedLabel(wrapper.name).includes(' ');
  return written([
    ...(isHeading ? [{ label: 'Message Type', value: spacedLabel(wrapper.name) }] : []),
    ...linesOf(call),
  ]);
}

/** A stretch of plain text, or one call in JSON or XML as labeled lines. */
export interface Part {
  text: string;
  /** Of a call: its own lines, which stay the same while the list around it changes. */
  own?: string;
}

export function partsOf(text: string): Part[] {
  const markup = markupIn(text).filter(({ root }) => linesOf(root).some(({ label }) => roleOf(label) !== 'other'));
  if (markup.length === 0) return [{ text }];
  return [
    ...markup.flatMap(({ start, root }, i) => [
      { text: text.slice(markup[i - 1]?.end ?? 0, start) },
      ...callsIn(root).map(({ call, tree }) => ({ text: pageOf(tree), own: written(linesOf(call)) })),
    ]),
    { text: text.slice(markup.at(-1)?.end) },
  ].filter((part) => /[\p{L}\d]/u.test(part.text));
}
