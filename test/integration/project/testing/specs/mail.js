import 'tab-host';

export function showMail() {
  document.body.innerHTML = `
    <tab-host label="Mail" overflow="more" max-tabs="3" reorderable>
      <tab-item>Inbox</tab-item>
      <tab-item closable>Drafts</tab-item>
      <tab-item>Sent</tab-item>
      <tab-item>Spam</tab-item>
      <p slot="Inbox">Two new messages.</p>
      <p slot="Drafts">No drafts.</p>
      <p slot="Spam">No spam.</p>
    </tab-host>`;
  const host = document.querySelector('tab-host');
  host.addEventListener('tab-close', ({ detail }) => {
    [...host.children].find((tab) => tab.value === detail.value).remove();
  });
  return host;
}
