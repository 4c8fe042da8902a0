import { useContext, useSyncExternalStore } from 'react';
import { AlivePanelsContext } from './alive-panels.js';

const neverChanges = () => (): void => {};

/** The attribute by which `cloak.css` knows the selected tab and its panel. */
export function useMark(value: string): { 'data-selected'?: '' } {
  const panels = useContext(AlivePanelsContext);
  const isSelected = useSyncExternalStore(
    panels?.subscribe ?? neverChanges,
    () => panels?.isSelected(value),
    () => panels?.first === value,
  );
  return value && isSelected ? { 'data-selected': '' } : {};
}
