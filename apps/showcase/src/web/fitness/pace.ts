/**
 * Calls `step` with how many steps have come due, until the returned function is called. It goes by the clock,
 * since a timer is late whenever the page is busy drawing, but makes up for a second at most, as after sleep.
 */
export function pace(stepsASecond: number, step: (count: number) => void): () => void {
  const start = performance.now();
  let taken = 0;
  const timer = setInterval(() => {
    const due = Math.round(((performance.now() - start) * stepsASecond) / 1000);
    const count = Math.min(due - taken, stepsASecond);
    taken = due;
    if (count > 0) step(count);
  }, 1000 / stepsASecond);
  return () => clearInterval(timer);
}
