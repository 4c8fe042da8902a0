// A router in a few lines. It never touches the tabs: they follow the address by themselves.
import { showCode } from '../shared/highlight.js';

const outlet = document.querySelector('article');

function showPage() {
  const name = new URLSearchParams(location.search).get('page');
  const page = document.getElementById(`${name}-page`) ?? document.getElementById('install-page');
  outlet.replaceChildren(document.importNode(page.content, true));
  for (const code of outlet.querySelectorAll('code')) showCode(code, code.textContent);
}

addEventListener('click', (event) => {
  const link = event.target.closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (link.href !== location.href) {
    history.pushState(null, '', link.href);
    showPage();
  }
  scrollTo(0, 0);
});
addEventListener('popstate', showPage);
showPage();
