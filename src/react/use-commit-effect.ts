import { useEffect, useLayoutEffect } from 'react';

/**
 * A layout effect, which runs before the element's next update. On a server it is `useEffect`,
 * because React 18 warns about `useLayoutEffect` there.
 */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
