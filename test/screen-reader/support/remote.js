// Runs the test's expressions in the page. Keys never come this way.
const evaluate = async (expression) => (0, eval)(expression);

const commands = new EventSource('/commands');
addEventListener('pagehide', () => commands.close());
commands.onmessage = async ({ data }) => {
  const expression = JSON.parse(data);
  const answer = await evaluate(expression).then(
    (value) => ({ value }),
    (error) => ({ error: `${error}` }),
  );
  // An answer from a page that is leaving could pass for the next page's.
  if (expression.startsWith('location.')) return;
  await fetch('/answer', { method: 'POST', body: JSON.stringify(answer) });
};

/** Whether the features that the page asks for have arrived and been drawn. */
window.isAtRest = () =>
  [...document.querySelectorAll('tab-host')].every(
    (host) => !host.isUpdatePending && !host.shadowRoot.querySelector('.pending'),
  );
