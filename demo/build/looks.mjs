import { readFileSync } from 'node:fs';

export const looksStyle = () => `<style>${readFileSync('dist/looks.css', 'utf8')}</style>`;
