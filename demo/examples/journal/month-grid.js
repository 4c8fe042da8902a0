class MonthGrid extends HTMLElement {
  connectedCallback() {
    const length = Number(this.getAttribute('days'));
    const written = Number(this.getAttribute('written'));
    const days = Array.from({ length }, (_, index) => {
      const day = document.createElement(index < written ? 'mark' : 'span');
      day.textContent = index + 1;
      return day;
    });
    this.role = 'img';
    this.ariaLabel = `Entries on the first ${written} of ${length} days`;
    this.replaceChildren(...days);
  }
}

customElements.define('month-grid', MonthGrid);
