import { useEffect, useLayoutEffect } from 'react';

/** Runs before the element's next update. On a server, React 18 warns of `useLayoutEffect`. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
