/** All that the package uses of React DOM. */
declare module 'react-dom' {
  export function flushSync(update: () => void): void;
}
