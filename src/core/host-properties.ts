import type { LitElement } from 'lit';
import type { TabLabels } from '../model/labels.js';
import type {
  TabActivation,
  TabIndicator,
  TabJustify,
  TabOverflow,
  TabPlacement,
  TabPrint,
  TabScroller,
  TabTransition,
} from './keywords.js';

/** `<tab-host>` as its controllers see it. The class itself documents each member. */
export interface Host extends LitElement {
  readonly value: string;
  readonly label: string;
  readonly labels: TabLabels;
  readonly maxPanels: number;
  readonly activation: TabActivation;
  readonly placement: TabPlacement;
  readonly scroller: TabScroller;
  readonly justify: TabJustify;
  readonly indicator: TabIndicator;
  readonly transition: TabTransition;
  readonly overflow: TabOverflow;
  readonly maxTabs: number;
  readonly reorderable: boolean;
  readonly customizable: boolean;
  readonly persist: string;
  readonly urlParam: string;
  readonly navigation: boolean;
  readonly remember: boolean;
  readonly sync: string;
  readonly sticky: boolean;
  readonly minimize: boolean;
  readonly print: TabPrint;
  readonly swipe: boolean;
  readonly haptics: boolean;
  readonly barHidden: boolean;
  readonly hiddenTabs: string[];
  order: string[];
  reset(): void;
}
