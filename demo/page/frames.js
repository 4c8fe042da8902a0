/** Calls `listener` with each document that `iframe` loads, and with one that is already there. */
export function onFrameLoad(iframe, listener) {
  iframe.addEventListener('load', () => listener(iframe.contentDocument));
  const { readyState, URL } = iframe.contentDocument;
  if (readyState === 'complete' && URL !== 'about:blank') listener(iframe.contentDocument);
}
