import { useEffect, useState } from 'react';
import { useSolved } from '../../state/solving';

/** In milliseconds. Someone who has just had an answer is likely to move a slider again. */
const LEISURE = 5000;

/**
 * For a costly chart down the page: whether its work is held back, and a ref for its figure. The work starts when
 * that comes into view, or when the answer has stood for a while.
 */
export function useLeisure(): [held: boolean, ref: (element: HTMLElement | null) => void] {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [seen, setSeen] = useState(false);
  const [stood, setStood] = useState<number>();
  const answer = useSolved(({ busy, revision }) => (busy ? undefined : revision));
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setSeen(entries[entries.length - 1].isIntersecting),
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  useEffect(() => {
    const timer = setTimeout(() => setStood(answer), LEISURE);
    return () => clearTimeout(timer);
  }, [answer]);
  return [!seen && (answer === undefined || stood !== answer), setElement];
}
