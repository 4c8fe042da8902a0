import { readFileSync } from 'node:fs';

/** The code blocks in one language on a page of the manual, or under one of its headings. */
export function snippetsOf(path, language, heading) {
  const page = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const text = heading ? page.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`)) : page;
  return [...text.matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}
