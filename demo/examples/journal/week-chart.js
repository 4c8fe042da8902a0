const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

class WeekChart extends HTMLElement {
  connectedCallback() {
    const values = this.getAttribute('values').split(' ').map(Number);
    const bars = values.map((value, index) => {
      const bar = document.createElement('span');
      bar.dataset.value = value;
      bar.style.setProperty('--share', value / Math.max(...values));
      bar.textContent = DAYS[index];
      return bar;
    });
    this.role = 'img';
    this.ariaLabel = `Monday to Sunday: ${values.join(', ')} ${this.getAttribute('unit')}`;
    this.replaceChildren(...bars);
  }
}

customElements.define('week-chart', WeekChart);
