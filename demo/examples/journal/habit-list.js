/** Shows on its own tab how many habits are left. It asks the host which tab that is. */
class HabitList extends HTMLElement {
  #tab;

  constructor() {
    super();
    this.addEventListener('change', () => this.#count());
  }

  connectedCallback() {
    // The context protocol needs no import. With Lit: `@consume({ context: tabContext })`.
    const request = Object.assign(new Event('context-request', { bubbles: true, composed: true }), {
      context: 'tab-host/tab',
      contextTarget: this,
      callback: (tab) => {
        this.#tab = tab;
        this.#count();
      },
    });
    this.dispatchEvent(request);
  }

  #count() {
    if (this.#tab) this.#tab.item.badge = this.querySelectorAll('input:not(:checked)').length;
  }
}

customElements.define('habit-list', HabitList);
