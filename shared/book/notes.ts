import type { RouteCard } from '../contract/book';
import type { EditOf } from '../overlay/edit';

/** The department's notes on the places at a call. Those of a place that is only near it say so. */
export function notesOnPlaces(places: { place: EditOf<'place'>; nearby: boolean }[]): RouteCard['notes'] {
  return places.flatMap(({ place: { name, address, hazards, keyBox, notes }, nearby }) => {
    if (!hazards && !keyBox && !notes) return [];
    const title = [name, address].filter(Boolean).join(', ') || 'Unnamed place';
    return [
      { text: nearby ? `Nearby, and perhaps not this address: ${title}` : title },
      ...(hazards ? [{ text: `Hazards: ${hazards}`, hazard: true }] : []),
      ...(keyBox ? [{ text: `Gate and key box: ${keyBox}` }] : []),
      ...(notes ? [{ text: notes }] : []),
    ];
  });
}
