// A reading can't be taken between two given tasks, so this adds up the tasks in a trace.

const CATEGORIES = ['toplevel', 'blink.user_timing'];
const TASK = 'ThreadControllerImpl::RunTask';

/** Runs in the page. An observer names the frame that shows the panel, and forces no layout. */
function markPressAndPaint(selector) {
  addEventListener('pointerdown', () => performance.mark('press'), { capture: true, once: true });
  const observer = new IntersectionObserver((entries) => {
    const shown = entries.find(({ isIntersecting }) => isIntersecting);
    if (!shown) return;
    performance.mark('paint', { startTime: shown.time });
    observer.disconnect();
  });
  observer.observe(document.querySelector(selector));
}

/** Main-thread CPU from a press of the mouse to the end of the first frame that shows `selector`. */
export async function measureToPaint({ entrant, meter, mouse, page }, selector) {
  const browser = page.context().browser();
  await page.evaluate(markPressAndPaint, selector);
  await browser.startTracing(page, { categories: CATEGORIES });
  await meter.rest();
  await meter.measure(() => mouse.click());
  const { traceEvents } = JSON.parse(await browser.stopTracing());

  const [press, paint] = ['press', 'paint'].map((mark) =>
    traceEvents.find(({ name }) => name === mark),
  );
  if (!press || !paint) throw new Error(`${entrant.name} didn't show ${selector} on a click.`);
  const tasks = traceEvents
    .filter(({ name, pid, tid }) => name === TASK && pid === press.pid && tid === press.tid)
    .filter(({ ts, dur }) => ts + dur >= press.ts && ts <= paint.ts);
  const total = tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;
  if (!total) throw new Error("This browser's trace has no thread times for its tasks.");
  return { total };
}
