import { useLayoutEffect, useRef, useState } from 'react';

export interface Padding {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Measures how far the element given `ref`, the part of the map that no panel covers, lies from the window's edges. */
export function useOpenArea() {
  const ref = useRef<HTMLDivElement>(null);
  const [padding, setPadding] = useState<Padding>();

  useLayoutEffect(() => {
    const area = ref.current;
    if (!area) return undefined;
    const observer = new ResizeObserver(() => {
      const { top, right, bottom, left } = area.getBoundingClientRect();
      setPadding({ top, left, right: innerWidth - right, bottom: innerHeight - bottom });
    });
    observer.observe(area);
    return () => observer.disconnect();
  }, []);

  return { ref, padding };
}
