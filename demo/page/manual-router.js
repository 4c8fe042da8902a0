// The least router: keeps an example's links in its frame, and adds nothing to the reader's history.
function go(url) {
  history.replaceState(null, '', url);
}

const host = document.querySelector('tab-host');
await customElements.whenDefined('tab-host');
await host.updateComplete;
go(host.querySelector('a').href);

addEventListener('click', (event) => {
  const link = event.target.closest('a');
  if (!link || event.defaultPrevented) return;
  event.preventDefault();
  go(link.href);
});
host.addEventListener('tab-navigate', (event) => {
  event.preventDefault();
  go(event.detail.url);
});
