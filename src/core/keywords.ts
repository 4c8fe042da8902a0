export type TabActivation = 'auto' | 'manual';
export type TabPlacement = 'top' | 'bottom' | 'start' | 'end' | 'adaptive';
export type TabScroller = 'page' | 'panel';
export type TabJustify = 'start' | 'center' | 'end' | 'stretch';
export type TabIndicator = 'line' | 'pill' | 'dot' | 'none';
export type TabTransition = 'none' | 'fade' | 'slide';
export type TabPrint = 'selected' | 'all';
export type TabOverflow = 'scroll' | 'more';
