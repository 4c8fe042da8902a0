/** The elements of the host's shadow root, by the `data-view` names in its templates. */
export interface View {
  /** An empty box that changes size when the host's width or text direction changes. */
  probe: HTMLElement;
  bar: HTMLElement;
  /** Holds the list and its scroll buttons. */
  viewport: HTMLElement;
  /** Scrolls the track. */
  list: HTMLElement;
  /** Holds the tabs and the marker. */
  track: HTMLElement;
  /** Lays the tabs out. */
  tabs: HTMLElement;
  /**
   * The scroll buttons. `back` goes left or up, and `onward` right or down, whatever the text
   * direction.
   */
  back: HTMLElement;
  onward: HTMLElement;
  /** Covers the selected tab, and holds the indicator. */
  marker: HTMLElement;
  indicator: HTMLElement;
  /** Holds a frame for each attached panel. */
  panels: HTMLElement;
}
