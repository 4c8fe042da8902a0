import { useContext, useSyncExternalStore } from 'react';
import { AlivePanelsContext } from './alive-panels.js';

const neverChanges = () => (): void => {};

/** Returns `data-selected` for the selected tab and its panel. `cloak.css` styles them by it. */
export function useSelectedAttribute(value: string): { 'data-selected'?: '' } {
  const panels = useContext(AlivePanelsContext);
  const isSelected = useSyncExternalStore(
    panels?.subscribe ?? neverChanges,
    () => panels?.isSelected(value),
    () => panels?.first === value,
  );
  return value && isSelected ? { 'data-selected': '' } : {};
}
