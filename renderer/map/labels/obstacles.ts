import { boxesOverlap, boxOfRect } from '../../../shared/labels/boxes';
import { grow, rectContains, type Rect } from '../../../shared/labels/plane';
import type { Stage } from '../stage';

/** Less than the smallest touch target, so that no panel is missed. */
const PROBE_EVERY_PX = 46;

/** What covers the map, in its container's pixels: markers, controls, and the panels that float in its padding. */
export function obstaclesOn(stage: Stage): Rect[] {
  const container = stage.map.getContainer();
  const { x, y, width, height } = container.getBoundingClientRect();
  const rectOf = (element: Element): Rect => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return grow([left - x, top - y, right - x, bottom - y], 2);
  };
  const free = stage.freeArea();
  const panels: Rect[] = [];
  for (let down = PROBE_EVERY_PX / 2; down < height; down += PROBE_EVERY_PX) {
    for (let across = PROBE_EVERY_PX / 2; across < width; across += PROBE_EVERY_PX) {
      if ([free, ...panels].some((rect) => rectContains(rect, [across, down]))) continue;
      const panel = panelAround(document.elementFromPoint(x + across, y + down), container);
      if (panel) panels.push(rectOf(panel));
    }
  }
  // Whatever reaches into the free area is passing, such as a menu, and the names must be there when it goes.
  const lasting = panels.filter((rect) => !boxesOverlap(boxOfRect(rect), boxOfRect(grow(free, -8))));
  const marks = [...stage.obstacles].flatMap((element) => [element, ...element.querySelectorAll('[data-obstacle]')]);
  return [...lasting, ...marks.map(rectOf)];
}

/** The outermost element around a hit that takes touches and does not hold the map. */
function panelAround(hit: Element | null, container: Element): Element | undefined {
  if (container.contains(hit)) return undefined;
  let panel: Element | undefined;
  for (let element = hit; element && !element.contains(container); element = element.parentElement) {
    if (getComputedStyle(element).pointerEvents === 'none') break;
    panel = element;
  }
  return panel;
}
