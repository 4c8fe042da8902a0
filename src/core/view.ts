/** The elements of the host's shadow root, by the `data-view` names in its templates. */
export interface View {
  /** Changes size with the host's width, and with its direction. */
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
  /** The scroll buttons, towards the left or top and away from there. */
  back: HTMLElement;
  onward: HTMLElement;
  /** Covers the selected tab, and holds the indicator. */
  marker: HTMLElement;
  indicator: HTMLElement;
  /** Holds a frame for each attached panel. */
  panels: HTMLElement;
}
